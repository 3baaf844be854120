"""What every layer shares: errors, units, files and the spelling of words."""

__all__: list[str] = []
