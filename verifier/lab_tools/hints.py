"""The sentence that tells a user what to type into a field."""

from verifier.basics.message_text import capitalized, listing
from verifier.lab_tools.needs import Need
from verifier.record.workbook.lines import Line
from verifier.record.workbook.values import LIST_SEPARATOR

_LONGEST_CHOICE = 70
_LEVELS = {"needed": "Needed", "recommended": "Recommended", "possible": "Needed in some cases"}


def hint_for(line: Line, need: Need | None, condition_titles: list[str]) -> str:
    """`condition_titles` names the field of each of the need's conditions."""
    sentences = [line.description.replace("Absent:", "Empty means"), capitalized(what_to_type(line)) + "."]
    if line.description and line.holds == "text" and not line.refers_to:
        sentences.pop()
    if line.is_list:
        sentences.append(f"Part several with '{LIST_SEPARATOR}'.")
    if line.default not in (None, []):
        default = "no" if line.default is False else _spaced(str(line.default))
        sentences.append(f"Empty means {default}.")
    if need:
        conditions = [
            f"the {title} is {listing(map(_spaced, condition.words), 'or')}"
            for title, condition in zip(condition_titles, need.conditions, strict=True)
        ]
        clause = f" (clause {need.clause})" if need.clause else ""
        sentences.append(f"{_LEVELS[need.level]}{' if ' if conditions else ''}{listing(conditions)}{clause}.")
    return " ".join(filter(None, sentences))


def what_to_type(line: Line) -> str:
    if line.refers_to:
        return f"an id from the {line.refers_to.rpartition('/')[2]}"
    if line.words:
        words = listing(map(_spaced, line.words), "or")
        return f"choose {words}" if len(words) <= _LONGEST_CHOICE else "choose from the list"
    if line.holds in ("number", "percent"):
        return f"a number in {line.shown_unit}" if line.unit else "a number"
    return {"truth": "yes or no", "date": "a date, such as 2026-05-19"}.get(line.holds, "text")


def _spaced(word: str) -> str:
    return word.replace("_", " ")
