"""Between offsets in a rule text and an editor's lines and columns."""

import re
from bisect import bisect_right

from lsprotocol import types
from pygls.workspace import PositionCodec

_BYTE_ORDER_MARK = "\ufeff"


def as_checked(text: str) -> str:
    """An editor's text as the checker reads it from a file."""
    return re.sub(r"\r\n?", "\n", text.lstrip(_BYTE_ORDER_MARK))


class Positions:
    """pygls would also end a line at a form feed or U+2028, which no editor does."""

    def __init__(self, text: str, codec: PositionCodec) -> None:
        self.text, self.codec = as_checked(text), codec
        self._starts = [0, *(found.end() for found in re.finditer("\n", self.text))]
        self._mark_width = codec.client_num_units(_BYTE_ORDER_MARK) if text.startswith(_BYTE_ORDER_MARK) else 0

    def position(self, offset: int) -> types.Position:
        line = bisect_right(self._starts, offset) - 1
        column = self.codec.client_num_units(self.text[self._starts[line] : offset])
        return types.Position(line, column + (self._mark_width if line == 0 else 0))

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(self.position(start), self.position(end))

    def offset(self, position: types.Position) -> int:
        if position.line >= len(self._starts):
            return len(self.text)
        offset = self._starts[position.line]
        left = position.character - (self._mark_width if position.line == 0 else 0)
        while left > 0 and self.text[offset : offset + 1] not in ("", "\n"):
            left -= self.codec.client_num_units(self.text[offset])
            offset += 1
        return offset
