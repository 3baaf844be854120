"""Changes to the text of files."""

from collections.abc import Iterable
from typing import NamedTuple


class Edit(NamedTuple):
    path: str
    # Offsets in the text as the checker reads it, with plain line ends.
    start: int
    end: int
    text: str


class CannotRename(Exception):
    """Its text tells the user why."""


def applied(text: str, edits: Iterable[Edit]) -> str:
    for edit in sorted(edits, reverse=True):
        text = text[: edit.start] + edit.text + text[edit.end :]
    return text


def whole_word(word: str) -> str:
    """A pattern. Behind a dot the word is a field."""
    return rf"(?<![\w.]){word}(?!\w)"
