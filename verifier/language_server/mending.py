"""Makes a file with half-written lines parse, so that the rest of their clauses can still be asked about."""

from collections.abc import Iterator

from verifier.language.parser import parse
from verifier.language.syntax import LEFT_MARGIN, Source

_MOST_FAULTS = 5


def declaration_bounds(text: str, offset: int) -> tuple[int, int]:
    """From the left margin at or before the offset to the next."""
    margins = [found.start() for found in LEFT_MARGIN.finditer(text)]
    start = max((margin for margin in margins if margin <= offset), default=0)
    return start, min((margin for margin in margins if margin > offset), default=len(text))


def parses(text: str) -> bool:
    declarations, faults = parse(Source("", "", text))
    return bool(declarations) and not faults


def mended(text: str, fault_offsets: list[int]) -> str:
    """The text with blanks in place of what does not parse. All that is left keeps its offset."""
    for offset in fault_offsets[:_MOST_FAULTS]:
        start, end = declaration_bounds(text, offset)
        sound = next(filter(parses, _shortened(text[start:end], offset - start)), text[start:end])
        text = text[:start] + sound + text[end:]
    return text


def _shortened(declaration: str, fault: int) -> Iterator[str]:
    """Each leaves out more than the one before. The parser may stumble a line after the one that is unfinished."""
    line_start = declaration.rfind("\n", 0, fault) + 1
    line_end = f"{declaration}\n".index("\n", fault)
    line_before = declaration.rfind("\n", 0, len(declaration[:line_start].rstrip())) + 1
    yield _blanked(declaration, fault, line_end)
    if line_before > 0:
        yield _blanked(declaration, line_before, line_start)
    if line_start > 0:
        yield _blanked(declaration, line_start, line_end)
        yield _blanked(declaration, line_start, len(declaration))
    if line_before > 0:
        yield _blanked(declaration, line_before, len(declaration))


def _blanked(text: str, start: int, end: int) -> str:
    return text[:start] + "".join(sign if sign == "\n" else " " for sign in text[start:end]) + text[end:]
