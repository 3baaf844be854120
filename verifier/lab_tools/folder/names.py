"""What the name of a file, and those of its folders, say about it. Where they say two things, they say nothing."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath

# For each clue and value, the words that give it. Words with a space are looked for first, and used up.
_WORDS = {
    "side": {"left": "left, links, li, gauche, lhs, port side", "right": "right, rechts, droite, rhs, starboard"},
    "polarization": {
        "horizontal": "horizontal, hor, hori, horiz, horz, hpol, polh",
        "vertical": "vertical, vertikal, ver, vert, vpol, polv",
    },
    "drive": {
        "combustion": "ice, engine, combustion, petrol, gasoline, diesel, verbrenner",
        "electric": "ev, bev, electric, electrical, elec, elektro, elektrisch, emotor, motor, e drive, edrive",
    },
    "mode": {
        "key_on_engine_off": "key on engine off, key on, keyon, koeo, ignition on, ign on, engine off, motor off",
        "engine_running": "engine running, engine on, motor on, motor running, running",
        "charging": "charging, charge, laden",
    },
    "loaded": {"no": "no load, noload, unloaded, idle", "yes": "full load, fullload, load, loaded"},
    "when": {
        "before": "before, pre, vor, vorher, start",
        "after": "after, post, nach, nachher, end",
        "periodic": "periodic",
    },
    "list": {
        "ambient": "ambient, ambients, amb, background, umgebung",
        "noise_floor": "noise floor, noisefloor, floor, grundrauschen",
    },
    "stage": {"finals": "final, finals, fin, nachmessung", "prescan": "pre scan, prescan, prescans, preview"},
    "detector": {
        "quasi_peak": "quasi peak, q peak, quasipeak, qp, qpk",
        "peak": "peak, pk, maxpeak",
        "average": "average, avg, av",
    },
    "antenna": {
        "bilog": "bi log, bilog, biconilog, trilog, ultralog",
        "bicon": "bi con, bicon, biconical, biconic, bicone, bico, bic, bikon",
        "lpda": "log per, log periodic, lpda, logper, logperiodic, lpa, lp",
        "dipole": "dipole, dipol",
        "horn": "horn",
    },
    "table": {
        "factor": "af, acf, factor, factors, faktor, antennenfaktor",
        "loss": "cable, cables, kabel, loss, attenuator, coax",
    },
    "preamplifier": {"no": "no preamp, preamp off, without preamp", "yes": "pre amp, preamp, preamplifier, lna"},
    "place": {"1": "front", "2": "mid, middle, centre, center", "3": "rear"},
}
_MEANINGS = {
    tuple(spelling.split()): (clue, value)
    for clue, values in _WORDS.items()
    for value, spellings in values.items()
    for spelling in spellings.split(", ")
}
_NUMBERED = {"sample": "sample|unit|dut|eut|muster|vehicle|car|s", "position": "position|pos|p"}
# A letter alone counts only where no digit touches it, as in 'V6', '12V' or '2.0L'.
_LETTERS = {
    "l": ("side", "left"),
    "r": ("side", "right"),
    "h": ("polarization", "horizontal"),
    "v": ("polarization", "vertical"),
    **{letter: ("plane", letter) for letter in "xyz"},
}


@dataclass
class Name:
    # The values found for each clue. More than one is a contradiction.
    found: dict[str, set[str]] = field(default_factory=dict)
    # The words that are no clue, such as an antenna's model.
    others: list[str] = field(default_factory=list)

    def says(self, clue: str) -> str | None:
        values = self.found.get(clue, set())
        return next(iter(values)) if len(values) == 1 else None

    def add(self, clue: str, value: str) -> None:
        self.found.setdefault(clue, set()).add(value)


def words_in(text: str) -> list[str]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", unicodedata.normalize("NFC", text))
    return re.findall(r"[^\W_]+", parted.lower())


def read_name(path: PurePath, modes: Iterable[str] = ()) -> Name:
    """`modes` are the pack's words for a run's mode."""
    meanings = _MEANINGS | {tuple(mode.split("_")): ("mode", mode) for mode in modes}
    name = Name()
    pairs = []
    for part in (*path.parent.parts, path.stem):
        words = _take_numbered(words_in(part), name)
        for word in _take_words(words, meanings, name):
            if word in ("lh", "lv", "rh", "rv"):
                pairs.append(word)
            else:
                name.others.append(word)
    # Beside a polarization, LH and RH are the left and the right hand.
    is_polarized = "polarization" in name.found or any(pair[1] == "v" for pair in pairs)
    for side, polarization in ((pair[0], pair[1]) for pair in pairs):
        name.add(*_LETTERS[side])
        if polarization == "v" or not is_polarized:
            name.add(*_LETTERS[polarization])
    return name


def _take_numbered(words: list[str], name: Name) -> list[str]:
    text = " ".join(words)
    # A version is no polarization, and '12 V' is a voltage.
    text = re.sub(r"\bver \d$|\b(12|24|48|400|800) v\b(?= \D)", "", text) if _has_two_polarizations(words) else text
    for clue, prefixes in _NUMBERED.items():
        # One letter counts only where the number follows at once.
        pattern = re.compile(rf"\b(?:(?:{prefixes.rpartition('|')[0]}) ?|{prefixes[-1]})0*([1-9]\d?)\b")
        for number in pattern.findall(text):
            name.add(clue, number)
        text = pattern.sub("", text)
    for letter in re.findall(r"\bsample ([a-g])\b", text):
        name.add("sample", letter.upper())
    return text.split()


def _has_two_polarizations(words: list[str]) -> bool:
    meanings = {_MEANINGS.get((word,)) or _LETTERS.get(word) for word in words}
    return {("polarization", "horizontal"), ("polarization", "vertical")} <= meanings


def _take_words(words: list[str], meanings: dict[tuple[str, ...], tuple[str, str]], name: Name) -> list[str]:
    rest = []
    index = 0
    while index < len(words):
        phrases = (tuple(words[index : index + length]) for length in (4, 3, 2, 1))
        phrase = next((phrase for phrase in phrases if phrase in meanings), None)
        word = words[index]
        index += len(phrase) if phrase else 1
        # A counter may stick to a word, as in 'left2' or '01ambient'. 'ver2' is a version.
        bare = word.strip("0123456789")
        if phrase:
            name.add(*meanings[phrase])
        elif word in _LETTERS:
            name.add(*_LETTERS[word])
        elif len(bare) > 3 and (bare,) in meanings:
            name.add(*meanings[bare,])
            rest.append(word)
        else:
            rest.append(word)
    return rest
