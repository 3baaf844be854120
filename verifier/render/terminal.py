"""Wrapping and colour for a terminal. No text passes through here with its control characters."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from verifier.basics.message_text import printable

_COLOURS = {
    **dict.fromkeys(("fail", "non_compliant", "emission", "procedure", "error"), "1;31"),
    **dict.fromkeys(("missing", "review", "incomplete", "indicative", "out_of_scope"), "1;33"),
    **dict.fromkeys(("pass", "compliant"), "32"),
    "warning": "33",
    "not_applicable": "2",
}


@dataclass(frozen=True)
class Terminal:
    width: int = 80
    colour: bool = False

    def styled(self, text: str, kind: str = "") -> str:
        return f"\x1b[{_COLOURS.get(kind, '1')}m{text}\x1b[0m" if self.colour else text

    def wrapped(self, text: str, first: str = "", rest: str | None = None) -> list[str]:
        indent = " " * len(first) if rest is None else rest
        # Paths and hashes stay whole, so that they can be copied.
        return textwrap.wrap(
            printable(text),
            self.width - 1,
            initial_indent=first,
            subsequent_indent=indent,
            break_on_hyphens=False,
            break_long_words=False,
        )


def aligned(rows: Sequence[Sequence[str]], numeric: Sequence[bool] = ()) -> list[str]:
    cleaned = [list(map(printable, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*cleaned, strict=True)]
    sides = [">" if index < len(numeric) and numeric[index] else "<" for index in range(len(widths))]
    return [
        "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)).rstrip()
        for row in cleaned
    ]
