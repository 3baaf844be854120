"""Lays out a session from the files that a laboratory saved."""

__all__: list[str] = []
