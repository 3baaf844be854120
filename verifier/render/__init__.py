"""Reports made from an audit."""

__all__: list[str] = []
