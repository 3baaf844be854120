"""The rule language: from rule text to a checked pack."""

__all__: list[str] = []
