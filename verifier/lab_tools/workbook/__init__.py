"""Writes a record as a workbook to fill in. `record/workbook` says what its cells mean, and reads them."""

__all__: list[str] = []
