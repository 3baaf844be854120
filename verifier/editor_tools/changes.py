"""Applies an example's changes to its base record."""

from typing import Any

from verifier.basics.message_text import quoted, suggestion
from verifier.record.fields import as_text, is_number
from verifier.record.models import Record
from verifier.record.vocabulary import unwrap


def changed(record: dict[str, Any], path: str, value: Any) -> None:
    """`path` is like `runs.R1.side`, or a JSON pointer. Raises ValueError with the cause."""
    if path == "samples":
        _multiply_samples(record, value)
    else:
        _change(record, Record, path[1:].split("/") if path.startswith("/") else path.split("."), value)


def unshared(data: Any) -> Any:
    """A copy in which no list or object stands twice. `deepcopy` would keep what a YAML alias has joined."""
    if isinstance(data, dict):
        return {key: unshared(value) for key, value in data.items()}
    return [unshared(value) for value in data] if isinstance(data, list) else data


def _multiply_samples(record: dict[str, Any], count: Any) -> None:
    runs = record.get("runs")
    if not is_number(count) or not 1 <= count <= 100 or not isinstance(runs, list):
        raise ValueError("'samples' takes a number up to 100, and needs runs to copy.")
    originals = [run for run in runs if isinstance(run, dict)]
    for sample in range(2, int(count) + 1):
        runs += [unshared(run) | {"id": f"{run.get('id')}-{sample}", "sample": str(sample)} for run in originals]


def _change(holder: Any, model: Any, steps: list[str], value: Any) -> None:
    step, *rest = steps
    if isinstance(holder, list):
        _change_list(holder, model, steps, value)
    elif not isinstance(holder, dict):
        raise ValueError(f"There is no {quoted(step)} inside a single value.")
    elif steps == ["at"] and "level" in getattr(model, "model_fields", ()):
        _set_levels(holder, value)
    else:
        # Checked here too, since a misspelt key that is only removed would never reach the record's own check.
        fields = getattr(model, "model_fields", None)
        if fields and step not in fields:
            raise ValueError(f"{quoted(step)} is not a known key. {suggestion(step, fields)}")
        inner, is_list = unwrap(fields[step].annotation) if fields else (None, False)
        if rest:
            if holder.get(step) is None:
                holder[step] = [] if is_list else {}
            _change(holder[step], inner, rest, value)
        elif value is None:
            holder.pop(step, None)
        else:
            holder[step] = unshared(value)


def _change_list(entries: list[Any], model: Any, steps: list[str], value: Any) -> None:
    step, *rest = steps
    if steps == ["+"]:
        entries += [_new_entry(entries, entry) for entry in (value if isinstance(value, list) else [value])]
        return
    for index in reversed(_indices(entries, step)):
        if rest:
            _change(entries[index], model, rest, value)
        else:
            entries[index : index + 1] = [] if value is None else [unshared(value)]


def _indices(entries: list[Any], step: str) -> list[int]:
    ids = [as_text(entry.get("id")) if isinstance(entry, dict) else None for entry in entries]
    if step == "*" or step in ids:
        return [index for index, name in enumerate(ids) if step in ("*", name)]
    if step.isdecimal() and int(step) < len(entries):
        return [int(step)]
    raise ValueError(f"The list has no entry {quoted(step)}. Name an id, a number from 0, * for all or + to add.")


def _new_entry(entries: list[Any], entry: Any) -> Any:
    if not isinstance(entry, dict) or "like" not in entry:
        return unshared(entry)
    original = entries[_indices(entries, str(as_text(entry["like"])))[0]]
    return unshared({key: value for key, value in (original | entry).items() if key != "like"})


def _set_levels(trace: dict[str, Any], levels: Any) -> None:
    """Sets, adds or with null removes the points at some frequencies."""
    try:
        points = dict(zip(trace.get("frequency_mhz", []), trace.get("level", []), strict=True))
        points |= {float(frequency): level for frequency, level in levels.items()}
    except (AttributeError, TypeError, ValueError):
        raise ValueError("'at' takes frequencies in MHz with their levels, as in {55: 32.0}.") from None
    kept = {frequency: level for frequency, level in points.items() if level is not None}
    trace["frequency_mhz"], trace["level"] = list(kept), list(kept.values())
