"""One module for each family of export layouts."""

__all__: list[str] = []
