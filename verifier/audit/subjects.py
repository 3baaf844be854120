"""Names the subjects of a finding in one phrase."""

from collections.abc import Iterable

from verifier.basics.message_text import capitalized, listing

_NOUNS = (
    "run",
    "ambient scan",
    "noise-floor scan",
    "sample",
    "sub-band",
    "side",
    "position",
    "date",
    "engine",
    "antenna",
    "cable",
    "preamplifier",
    "transmission",
    "variant",
)
ALL = 1_000_000


def said_of(subjects: Iterable[str], statement: str, most: int = ALL) -> str:
    """'Runs LH and LV: the record does not give the side.'"""
    who = named_together(subjects, most)
    return capitalized(f"{who}: {statement}" if who else statement)


def named_together(labels: Iterable[str], most: int = ALL) -> str:
    """A label may narrow another, as in 'run LH, sub-band 30 to 34 MHz'. What labels share is said once."""
    parts_of: dict[str, list[str]] = {}
    for label in dict.fromkeys(labels):
        owner, _, part = label.rpartition(", ")
        if " " not in part:
            # The comma belongs to a name.
            owner, part = "", label
        parts_of.setdefault(owner, []).append(part)
    phrases = _by_noun(parts_of.pop("", []), most)
    owners_of: dict[str, list[str]] = {}
    for owner, parts in parts_of.items():
        owners_of.setdefault(" and ".join(_by_noun(parts, most)), []).append(owner)
    phrases += [f"{named_together(owners, most)}, {part}" for part, owners in owners_of.items()]
    if len(phrases) > most:
        phrases = [*phrases[: most - 1], f"and {len(phrases) - most + 1} more"]
    if any(" and " in phrase or ", " in phrase for phrase in phrases):
        return "; ".join(phrases)
    return listing(phrases)


def _by_noun(labels: list[str], most: int) -> list[str]:
    """'run A' and 'run B' become 'runs A and B'."""
    names_of: dict[str, list[str]] = {}
    for label in labels:
        noun = next((noun for noun in _NOUNS if label.startswith(f"{noun} ")), "")
        if f" and {noun} " in label:
            # A pair would run into the next one.
            noun = ""
        names_of.setdefault(noun, []).append(label.removeprefix(f"{noun} "))
    phrases = names_of.pop("", [])
    for noun, names in names_of.items():
        phrases.append(f"{noun} {names[0]}" if len(names) == 1 else f"{noun}s {listing(names, most=most)}")
    return phrases
