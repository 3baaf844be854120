"""The three commands."""

__all__: list[str] = []
