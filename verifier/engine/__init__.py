"""Evaluates a checked pack on a session."""

__all__: list[str] = []
