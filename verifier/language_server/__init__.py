"""`j551-rules lsp`: the checker's knowledge of a pack, served to text editors."""

__all__: list[str] = []
