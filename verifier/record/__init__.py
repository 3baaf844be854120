"""The session record: its models, and reading it with the files it names."""

__all__: list[str] = []
