"""The standards editor's tools."""

__all__: list[str] = []
