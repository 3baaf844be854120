"""Which kind of antenna factor a file says that it holds. Electric and magnetic ones differ by 51.5 dB."""

import re
from collections.abc import Sequence

from verifier.basics.spelling import level_named
from verifier.basics.units import ANTENNA_FACTOR, FIELD_STRENGTH, Unit
from verifier.labfiles.words import key_of


def factor_giving(level: str, declared: Sequence[Unit]) -> str | None:
    """The unit of the factor that turns readings into levels in this unit, as an instrument spells it."""
    made = {FIELD_STRENGTH: ANTENNA_FACTOR} | {unit.turns_into: unit for unit in declared if unit.turns_into}
    # R&S writes LEVEL_DBUV_M.
    bare = re.sub(r"^level(db\w+?[va])(per)?m$", r"\1/m", key_of(level))
    name = level_named(level, made) or level_named(bare, made)
    return next((factor.name for gives, factor in made.items() if gives.name == name), None)
