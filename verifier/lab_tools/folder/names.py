"""What the name of a file, and those of its folders, say about it. Where they say two things, they say nothing."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import PurePath
from typing import NamedTuple

from verifier.lab_tools.folder.name_words import DENYING_AFTER, DENYING_BEFORE, LEFT_OUT, NO_CLUES, NUMBERED, WORDS

Phrase = tuple[str, ...]

# Their letters would count as a side or a polarization.
_UNITS_AND_MAKERS = re.compile(
    r"db[ _(]*[uµμ]v|km[ _/-]?h(?![a-z])|(?<![a-z])r ?& ?s(?![a-z])|\d ?kv(?![a-z])"
    r"|(rh[ _]?)?\d+ ?%|ambient[ _]?\d+ ?°?c(?![a-z])",
    re.IGNORECASE,
)
_WITHOUT = re.compile(r"\bw[ /_-]o(?![a-z])", re.IGNORECASE)
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Chinese, Japanese and Korean, where no space need part the words.
_UNSPACED = re.compile("[\u3040-\ud7af]")
_PAIR = re.compile(r"\d*([lr])\d?([hv])\d*")
_LONGEST_PHRASE = 4
# With fewer scans, a word that they all have may well be true of them all.
_LEAST_TO_COMPARE = 4


class Clue(NamedTuple):
    kind: str
    value: str
    is_weak: bool = False


@dataclass
class Name:
    clues: list[Clue] = field(default_factory=list)
    # The words that are no clue, such as an antenna's model.
    others: list[str] = field(default_factory=list)

    @property
    def found(self) -> dict[str, set[str]]:
        """The values for each kind of clue. More than one is a contradiction. A weak word yields to any other."""
        found: dict[str, set[str]] = {}
        for clue in self.clues:
            if not (clue.is_weak and self.is_sure_of(clue.kind)):
                found.setdefault(clue.kind, set()).add(clue.value)
        return found

    def is_sure_of(self, kind: str) -> bool:
        return any(clue.kind == kind and not clue.is_weak for clue in self.clues)

    def says(self, kind: str) -> str | None:
        values = self.found.get(kind, set())
        return next(iter(values)) if len(values) == 1 else None

    def joined(self, other: "Name") -> "Name":
        return Name(self.clues + other.clues, self.others + other.others)


def read_name(path: PurePath, modes: Iterable[str] = ()) -> Name:
    """`modes` are the pack's words for a run's mode."""
    return read_titles([*path.parent.parts, path.stem], modes)


def read_titles(titles: Iterable[str], modes: Iterable[str] = ()) -> Name:
    """A title is the name of a folder, file, sheet or column."""
    meanings = _meanings(tuple(modes))
    name = Name()
    for title in titles:
        words = _take_numbered(_words_in(title), name)
        _take_words([part for word in words for part in _parted(word, meanings)], meanings, name)
    pairs = [pair for word in name.others if (pair := _PAIR.fullmatch(word))]
    name.others = [word for word in name.others if not _PAIR.fullmatch(word)]
    # Beside a polarization, LH and RH are the left and the right hand.
    is_polarized = "polarization" in name.found or any(pair[2] == "v" for pair in pairs)
    for pair in pairs:
        name.clues.append(Clue("side", "left" if pair[1] == "l" else "right"))
        if pair[2] == "v":
            name.clues.append(Clue("polarization", "vertical"))
        elif not is_polarized:
            name.clues.append(Clue("polarization", "horizontal", is_weak=True))
    if "side" in name.found:
        # Only a run has a side, and a vehicle has a floor too.
        name.clues = [clue for clue in name.clues if not (clue.kind == "list" and clue.is_weak)]
    return name


def compare_names(names: list[Name]) -> None:
    """Settles the weak words of a session's runs by what the other names say."""
    if len(names) >= _LEAST_TO_COMPARE:
        # A weak word in every name tells none from another, as in 'Golf R' or 'Audi S3'.
        # A mode stays: without it, the scans would stand in for runs that were never made.
        shared = Counter(clue for clue in names[0].clues if clue.is_weak and clue.kind != "mode")
        for name in names:
            shared &= Counter(name.clues)
        for name in names:
            name.clues = list((Counter(name.clues) - shared).elements())
    unnamed = {"combustion", "electric"} - {name.says("drive") for name in names}
    for name in names:
        if name.says("drive") == "either":
            name.clues = [clue for clue in name.clues if clue.kind != "drive"]
            name.clues += [Clue("drive", drive) for drive in unnamed]


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFKD", text))).lower()


@cache
def _meanings(modes: tuple[str, ...]) -> dict[Phrase, Clue | None]:
    meanings: dict[Phrase, Clue | None] = {tuple(phrase.split()): None for phrase in NO_CLUES.split(", ")}
    for kind, values in WORDS.items():
        for value, spellings in values.items():
            for spelling in spellings.split(", "):
                meanings[tuple(_plain(spelling).removesuffix("?").split())] = Clue(kind, value, spelling.endswith("?"))
    return meanings | {tuple(mode.split("_")): Clue("mode", mode) for mode in modes}


@cache
def _unspaced_words() -> re.Pattern[str]:
    words = [phrase[0] for phrase in _meanings(()) if _UNSPACED.match(phrase[0])]
    return re.compile("|".join([*sorted(words, key=len, reverse=True), _UNSPACED.pattern]))


def _words_in(title: str) -> list[str]:
    text = _UNITS_AND_MAKERS.sub(" ", _WITHOUT.sub("without", title))
    text = _plain(_CAMEL_CASE.sub(" ", text))
    return re.findall(r"[^\W_]+", _unspaced_words().sub(r" \g<0> ", text))


def _take_numbered(words: list[str], name: Name) -> list[str]:
    text = " ".join(words)
    for kind, prefixes in NUMBERED.items():
        # The first letter alone counts only where the number follows at once.
        pattern = re.compile(rf"\b(?:(?P<word>{prefixes}) ?|{kind[0]})0*(?P<number>[1-9]\d?)\b")
        name.clues += [Clue(kind, found["number"], is_weak=not found["word"]) for found in pattern.finditer(text)]
        text = pattern.sub("", text)
    name.clues += [Clue("sample", letter.upper()) for letter in re.findall(r"\bsample ([a-g])\b", text)]
    return text.split()


def _parted(word: str, meanings: dict[Phrase, Clue | None]) -> list[str]:
    """Old instruments allow no separator, as in LEFTHOR, EVLH or AMBPRE."""
    bare = word.strip("0123456789")
    if len(bare) < 4 or (bare,) in meanings:
        return [word]
    parts = _known_parts(bare, meanings, most=4)
    kinds = {clue.kind for part in parts if (clue := meanings.get((part,)))}
    # Short parts turn up by chance, as in 'rice'.
    is_set_up = {"side", "polarization"} <= kinds or any(_PAIR.fullmatch(part) for part in parts)
    return parts if parts and (is_set_up or min(map(len, parts)) > 2) else [word]


def _known_parts(word: str, meanings: dict[Phrase, Clue | None], most: int) -> list[str]:
    """Empty unless the whole word is made of known ones."""
    for length in range(len(word), 0, -1) if most else ():
        first, rest = word[:length], word[length:]
        if (first,) in meanings or _PAIR.fullmatch(first):
            following = _known_parts(rest, meanings, most - 1)
            if following or not rest:
                return [first, *following]
    return []


def _take_words(words: list[str], meanings: dict[Phrase, Clue | None], name: Name) -> None:
    start = 0
    while start < len(words):
        phrases = (tuple(words[start : start + length]) for length in range(_LONGEST_PHRASE, 0, -1))
        phrase = next((phrase for phrase in phrases if phrase in meanings), None)
        end = start + (len(phrase) if phrase else 1)
        if phrase:
            clue = meanings[phrase]
        else:
            name.others.append(words[start])
            # A counter may stick to a word, as in 'left2' or '01ambient'. 'ver2' is a version, and 'V6' an engine.
            bare = words[start].strip("0123456789")
            clue = meanings.get((bare,)) if len(bare) > 3 else None
        before, after = words[start - 1] if start else "", words[end] if end < len(words) else ""
        is_denied = before in DENYING_BEFORE or after in DENYING_AFTER
        if clue and clue.kind in ("preamplifier", "loaded") and (is_denied or after in LEFT_OUT):
            name.clues.append(Clue(clue.kind, "no"))
        elif clue and not (is_denied and clue.kind in ("mode", "drive")):
            name.clues.append(clue)
        start = end
