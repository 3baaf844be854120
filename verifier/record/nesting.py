"""Reaches into a record's plain data by paths such as 'trace/file'."""

from typing import Any

from verifier.basics.message_text import quoted


def get(data: Any, path: str) -> Any:
    """None where the path leads nowhere."""
    for step in path.strip("/").split("/") if path else ():
        if isinstance(data, dict):
            data = data.get(step)
        elif isinstance(data, list) and step.isdecimal() and int(step) < len(data):
            data = data[int(step)]
        else:
            return None
    return data


def put(data: dict[str, Any], path: str, value: Any) -> None:
    """Makes the objects and lists on the way. Raises ValueError where another value stands in it."""
    *steps, last = path.strip("/").split("/")
    holder: Any = data
    for step, following in zip(steps, [*steps[1:], last], strict=False):
        if get(holder, step) is None:
            _set(holder, step, [] if following.isdecimal() else {})
        holder = get(holder, step)
    stated = get(holder, last)
    _set(holder, last, value if stated is None else merged({last: stated}, {last: value})[last])


def _set(holder: Any, step: str, value: Any) -> None:
    if isinstance(holder, dict):
        holder[step] = value
    elif isinstance(holder, list) and step.isdecimal() and int(step) < 1000:
        holder.extend({} for _ in range(len(holder), int(step) + 1))
        holder[int(step)] = value
    else:
        raise ValueError(f"{quoted(step)} has no place here, since another value stands in its way.")


def merged(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any]:
    """Raises ValueError where both give one value."""
    result = dict(first)
    for key, value in second.items():
        if key not in first:
            result[key] = value
        elif isinstance(first[key], dict) and isinstance(value, dict):
            result[key] = merged(first[key], value)
        else:
            raise ValueError(f"{quoted(key)} is given twice: in its own cell and as other data.")
    return result


def without_nulls(data: Any) -> Any:
    """Free data under `extra` stays as it is."""
    if isinstance(data, list) and data and isinstance(data[0], dict):
        return [without_nulls(item) for item in data]
    if not isinstance(data, dict):
        return data
    return {key: value if key == "extra" else without_nulls(value) for key, value in data.items() if value is not None}


def without_blanks(data: Any) -> Any:
    """Without nulls, and without the objects that hold nothing else. The entries of a list stay."""
    if isinstance(data, list):
        return [without_blanks(item) for item in data]
    if not isinstance(data, dict):
        return data
    inner = {key: without_blanks(value) for key, value in data.items()}
    return {key: value for key, value in inner.items() if value is not None and value != {}}
