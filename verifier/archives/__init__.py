"""Finds and audits many records at once."""

__all__: list[str] = []
