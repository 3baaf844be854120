"""Opens XLS, XLSX, XLSB and ODS files. python-calamine reads the values, and a survey finds what it cannot tell."""

__all__: list[str] = []
