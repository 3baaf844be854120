"""The lab engineer's tools: new records and calculators."""

__all__: list[str] = []
