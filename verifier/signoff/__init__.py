"""A person's decisions on the findings that need one."""

__all__: list[str] = []
