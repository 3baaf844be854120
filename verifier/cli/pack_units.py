"""The units that --rules lets a command read. The language is loaded only if a pack is named."""

from collections.abc import Sequence
from typing import NamedTuple

from verifier.basics.errors import VerifierError
from verifier.basics.message_text import listing, quoted
from verifier.basics.spelling import QUANTITY_OF, level_named
from verifier.basics.units import Unit


class PackUnits(NamedTuple):
    levels: tuple[Unit, ...] = ()
    factors: tuple[Unit, ...] = ()


def units_of_pack(name: str | None) -> PackUnits:
    if name is None:
        return PackUnits()
    from verifier.language.loading import load_pack

    additions = load_pack(name).additions
    return PackUnits(additions.levels, additions.factors)


def given_level(typed: str | None, levels: Sequence[Unit]) -> str | None:
    """What --unit says, by the record's name for it."""
    name = None if typed is None else level_named(typed, levels)
    if typed is not None and name is None:
        known = listing([*(level.name for level in levels), *QUANTITY_OF], "or")
        raise VerifierError(f"--unit: {quoted(typed)} is not known. Use {known}, or name its pack with --rules.")
    return name
