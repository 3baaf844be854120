"""Finds the empty fields that a pack asks for, by auditing a sketch of the record with trial answers.

An answer can raise new questions: an open site has a clear radius, and a chamber has none. So each word is tried in
turn, and a field that only some of them lead to is needed on that condition. No trial answer leaves this module.
"""

import copy
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from verifier.basics.errors import VerifierError
from verifier.lab_tools.pack_lines import Place, place_of
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.sketch import ANY_TABLE, ANY_TRACE, sketch_of
from verifier.record.nesting import get, put
from verifier.record.session import Session
from verifier.record.workbook.lines import Line
from verifier.record.workbook.structure import SCAN_BLOCKS, Block

# 'possible' is needed or not by some number or truth that is yet to be typed.
Level = Literal["needed", "recommended", "possible"]
Choice = tuple[Block, str]

_MOST_ROUNDS = 8
_MOST_TRIALS = 40
# These say which scan it is, and ask for nothing more.
_NOT_VARIED = ("side", "polarization", "plane", "when", "trace/unit", "quasi_peak_finals/unit")


class Condition(NamedTuple):
    block: Block
    key: str
    words: tuple[str, ...]
    # Whether to take it as met while the word is not yet chosen.
    is_likely: bool


class Need(NamedTuple):
    level: Level
    conditions: tuple[Condition, ...] = ()


@dataclass(eq=False)
class _Trial:
    words: dict[Choice, str] = field(default_factory=dict)
    truth: bool = True
    number: float = 10
    # The trial that this differs from, and in which choice.
    parent: "_Trial | None" = None
    varied: Choice | None = None
    asked: dict[str, Level] = field(default_factory=dict)


def needs_of(
    view: PackView, data: dict[str, Any], lines: dict[Block, list[Line]], session: Session | None
) -> dict[str, Need]:
    """By the pointer of each empty field."""
    sketch = sketch_of(data, session)
    prober = _Prober(view, sketch.data, lines)
    trials = prober.word_trials()
    other = prober.run(_Trial(truth=False, number=3)) if trials[0].asked else trials[0]
    needs = {}
    for pointer in dict.fromkeys(pointer for trial in (*trials, other) for pointer in trial.asked):
        place = place_of(pointer)
        for holder in sketch.members.get(place.holder, [place.holder]):
            needs[f"{holder}/{place.key}"] = _need(pointer, trials, other)
    return needs


def _need(pointer: str, trials: list[_Trial], other: _Trial) -> Need:
    if (pointer in trials[0].asked) != (pointer in other.asked):
        return Need("possible")
    levels = {trial.asked[pointer] for trial in trials if pointer in trial.asked}
    level: Level = "needed" if "needed" in levels else "recommended"
    asking = [trial for trial in trials if trial.asked.get(pointer) == level]
    conditions = {}
    for trial in trials:
        if trial.parent and trial.varied and (trial in asking) != (trial.parent in asking):
            words = dict.fromkeys(each.words[trial.varied] for each in asking if trial.varied in each.words)
            conditions[trial.varied] = Condition(*trial.varied, tuple(words), is_likely=trials[0] in asking)
    return Need(level, tuple(conditions.values()))


class _Prober:
    def __init__(self, view: PackView, data: dict[str, Any], lines: dict[Block, list[Line]]) -> None:
        self.view, self.data, self.lines = view, data, lines

    def word_trials(self) -> list[_Trial]:
        trials = [self.run(_Trial())]
        varied: set[Choice] = set()
        # The list grows while it is walked: a trial can come upon choices of its own.
        for trial in trials:
            for choice in [choice for choice in trial.words if choice not in varied and choice[1] not in _NOT_VARIED]:
                varied.add(choice)
                line = next(line for line in self.lines[choice[0]] if line.key == choice[1])
                for word in _open_words(line)[1 : max(_MOST_TRIALS - len(trials), 0)]:
                    trials.append(self.run(_Trial(trial.words | {choice: word}, parent=trial, varied=choice)))
        return trials

    def run(self, trial: _Trial) -> _Trial:
        data = copy.deepcopy(self.data)
        for _ in range(_MOST_ROUNDS):
            answered = [self._answer(data, pointer, level, trial) for pointer, level in self._questions(data)]
            if not any(answered):
                break
        return trial

    def _questions(self, data: dict[str, Any]) -> Iterator[tuple[str, Level]]:
        try:
            audit = self.view.audit(self.view.load(data))
        except VerifierError:
            # A rule may well break on a made-up answer. What was asked until then stands.
            return
        findings = [finding for clause in audit.clauses for finding in clause.findings if finding.path]
        yield from ((finding.path, "needed") for finding in findings if finding.outcome == "missing")
        yield from ((finding.path, "recommended") for finding in findings if finding.outcome == "warning")

    def _answer(self, data: dict[str, Any], pointer: str, level: Level, trial: _Trial) -> bool:
        place = place_of(pointer)
        if place.block in SCAN_BLOCKS and place.key == "date" and not get(data, pointer):
            # A scan has the record's date, which is typed once.
            return self._answer(data, "/date", level, trial)
        if get(data, pointer) not in (None, []):
            return False
        lines = {line.key: line for line in self.lines[place.block]}
        value: Any
        if not place.key:
            value = [{"id": "1"} if "id" in lines else {}] if place.block.is_list else {}
        elif place.key in lines:
            value = self._value(data, place, lines[place.key], trial)
            trial.asked[pointer] = level
        elif f"{place.key}/file" in lines:
            value = dict(ANY_TABLE if f"{place.key}/db" in lines else ANY_TRACE)
            trial.asked[f"{pointer}/file"] = level
        elif any(key.startswith(f"{place.key}/") for key in lines):
            value = [{}] if any(key.startswith(f"{place.key}/0/") for key in lines) else {}
        else:
            return False
        if value is None:
            return False
        if get(data, pointer) == []:
            get(data, pointer).extend(value)
        else:
            put(data, pointer, value)
        return True

    def _value(self, data: dict[str, Any], place: Place, line: Line, trial: _Trial) -> Any:
        if line.refers_to:
            if not get(data, line.refers_to):
                put(data, f"{line.refers_to}/0", {"id": "1"})
            return get(data, f"{line.refers_to}/0/id")
        if line.holds == "points" or line.key.endswith(("/file", "range_mhz")):
            return None
        value: Any
        if line.words:
            value = trial.words.setdefault((place.block, line.key), _open_words(line)[0])
        elif line.holds in ("number", "percent"):
            value = trial.number
        elif line.holds == "truth":
            value = trial.truth
        else:
            value = "2000-01-01" if line.holds == "date" else place.holder or "1"
        return [value] if line.is_list else value


def _open_words(line: Line) -> tuple[str, ...]:
    # The kind of object says which drives are electric, so an engine of open type is a combustion engine.
    return tuple(word for word in line.words if (line.owner, word) != ("engine", "electric"))
