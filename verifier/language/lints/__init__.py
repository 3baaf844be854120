"""Warnings for rules that are sound, and probably do not say what their editor meant."""

__all__: list[str] = []
