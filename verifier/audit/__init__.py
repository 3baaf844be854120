"""The result of an audit, and its verdict."""

__all__: list[str] = []
