"""Traces and correction tables as instruments and spreadsheets save them."""

__all__: list[str] = []
