"""Holds a value under `extra` against the kind that a rule pack declares for it."""

import datetime
import re
from typing import Any

from verifier.basics.message_text import listing, quoted
from verifier.basics.spelling import plain_word
from verifier.basics.units import DATE
from verifier.record.fields import as_date, as_text, as_truth, is_number
from verifier.record.typed_numbers import typed_number
from verifier.record.vocabulary import Term


def fact_value(term: Term, raw: Any) -> Any:
    """Raises ValueError with the cause."""
    if raw is None:
        return None
    if term.unit == DATE:
        value, wanted = as_date(raw), "a date"
        fits = isinstance(value, datetime.date)
    elif term.sort == "number":
        value = typed_number(raw, term.unit.name) if isinstance(raw, str) and re.search(r"\d", raw) else raw
        wanted = f"a number in {term.unit.name}" if term.unit.name else "a number"
        fits = is_number(value)
    elif term.sort == "truth":
        value, wanted = as_truth(raw), "true or false"
        fits = isinstance(value, bool)
    elif term.sort == "word":
        value = next((word for word in term.words if plain_word(word) == plain_word(str(raw))), None)
        wanted, fits = listing(map(quoted, term.words), "or"), value is not None
    else:
        value, wanted = as_text(raw), "text"
        fits = isinstance(value, str)
    if not fits:
        raise ValueError(f"The rule pack declares this fact as {wanted}, but it is {quoted(raw)}.")
    return value
