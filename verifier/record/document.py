"""JSON, YAML or a workbook as plain data, with the line or cell of every value on demand."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from verifier.basics.errors import Fault, InputError
from verifier.basics.input_limits import MAX_FAULTS_LISTED, MAX_NESTING
from verifier.record.fields import not_a_number

# A JSON pointer and what is wrong there.
Problem = tuple[str, str]
TOO_DEEP = f"The data is nested more than the limit of {MAX_NESTING} levels deep."


def pointer_to(parent: str, key: object) -> str:
    return f"{parent}/{str(key).replace('~', '~0').replace('/', '~1')}"


def no_lines(pointers: set[str]) -> dict[str, int]:
    return {}


@dataclass
class Document:
    name: str
    data: Any
    # Finding lines means a second reading, so it waits until there is a fault to report.
    find_lines: Callable[[set[str]], dict[str, int]] = no_lines
    faults: list[Fault] = field(default_factory=list)
    # Only a workbook has cells.
    find_cell: Callable[[str], str | None] | None = None

    def error(self, problems: Iterable[Problem]) -> InputError:
        unique = list(dict.fromkeys(problems))
        listed = unique[:MAX_FAULTS_LISTED]
        lines = self.find_lines({above for pointer, _ in listed for above in upwards(pointer)})
        faults = []
        for pointer, message in listed:
            line = next((lines[at] for at in upwards(pointer) if at in lines), None)
            cell = self.find_cell(pointer) if self.find_cell else None
            faults.append(Fault(self.name, message, line, pointer, cell))
        faults = sorted([*self.faults[:MAX_FAULTS_LISTED], *faults], key=lambda fault: fault.line or 0)
        if unlisted := len(unique) + len(self.faults) - len(faults):
            faults.append(Fault(self.name, f"{unlisted:,} more faults are not listed."))
        return InputError(faults)


def upwards(pointer: str) -> Iterator[str]:
    yield pointer
    while pointer:
        pointer = pointer.rpartition("/")[0]
        yield pointer


def free_data_problems(value: Any, pointer: str) -> Iterator[Problem]:
    """What even untyped data may not hold."""
    if pointer.count("/") > MAX_NESTING:
        yield pointer, TOO_DEEP
    elif isinstance(value, float) and not math.isfinite(value):
        yield pointer, not_a_number(value)
    elif isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(item, dict | list) or (isinstance(item, float) and not math.isfinite(item)):
                yield from free_data_problems(item, pointer_to(pointer, key))
