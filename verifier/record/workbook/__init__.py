"""A record as an XLSX workbook: what its cells mean, and reading it. `lab_tools` writes it."""

__all__: list[str] = []
