"""Finds the empty fields that a pack asks for, by auditing a sketch of the record with trial answers.

An answer can raise new questions: an open site has a clear radius, and a chamber has none. So each word is tried in
turn, and a field that only some of them lead to is needed on that condition. No trial answer leaves this module.
"""

import copy
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from verifier.basics.errors import VerifierError
from verifier.lab_tools.pack_lines import Place, objects_of, place_of
from verifier.lab_tools.pack_view import PackView
from verifier.lab_tools.sketch import ANY_TABLE, ANY_TRACE, sketch_of
from verifier.record.nesting import get, put
from verifier.record.session_data import Session
from verifier.record.workbook.lines import Line
from verifier.record.workbook.structure import BLOCKS, SCAN_BLOCKS, Block

# 'possible' is needed or not by some number or truth that is yet to be typed.
Level = Literal["needed", "recommended", "possible"]
Choice = tuple[Block, str]

_LEVEL_OF_OUTCOME: dict[str, Level] = {"missing": "needed", "warning": "recommended"}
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
    # The id of a clause that asks for it.
    clause: str = ""


class _Question(NamedTuple):
    pointer: str
    level: Level
    clause: str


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
    needs = _left_open(data)
    for pointer in dict.fromkeys(pointer for trial in (*trials, other) for pointer in trial.asked):
        place = place_of(pointer)
        for holder in sketch.members.get(place.holder, [place.holder]):
            need = _need(pointer, trials, other)
            needs[f"{holder}/{place.key}"] = need._replace(clause=prober.clauses[pointer])
    return needs


def _left_open(data: dict[str, Any]) -> dict[str, Need]:
    """What must stand beside a file before it can be read, such as its column."""
    needs: dict[str, Need] = {}
    for block in BLOCKS:
        for pointer, entry in objects_of(data, block).items():
            for key, points in entry.items():
                if key != "extra" and isinstance(points, dict) and points.get("file"):
                    needs |= {f"{pointer}/{key}/{name}": Need("needed") for name in points if points[name] is None}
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
        # By the pointer of each field that was asked for.
        self.clauses: dict[str, str] = {}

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
            answered = [self._answer(data, question, trial) for question in self._questions(data)]
            if not any(answered):
                break
        return trial

    def _questions(self, data: dict[str, Any]) -> Iterator[_Question]:
        try:
            audit = self.view.audit(self.view.load(data))
        except VerifierError:
            # A rule may well break on a made-up answer. What was asked until then stands.
            return
        for outcome, level in _LEVEL_OF_OUTCOME.items():
            for clause in audit.clauses:
                paths = [finding.path for finding in clause.findings if finding.path and finding.outcome == outcome]
                yield from (_Question(path, level, clause.id) for path in paths)

    def _answer(self, data: dict[str, Any], question: _Question, trial: _Trial) -> bool:
        pointer, place = question.pointer, place_of(question.pointer)
        if place.block in SCAN_BLOCKS and place.key == "date" and not get(data, pointer):
            # A scan has the record's date, which is typed once.
            return self._answer(data, question._replace(pointer="/date"), trial)
        if place.key == "finals_engine_rpm":
            return self._answer(data, question._replace(pointer=f"{place.holder}/engine_rpm"), trial)
        if get(data, pointer) not in (None, []):
            return False
        lines = {line.key: line for line in self.lines[place.block]}
        value: Any
        if not place.key:
            value = [{"id": "1"} if "id" in lines else {}] if place.block.is_list else {}
        elif place.key in lines:
            value = self._value(data, place, lines[place.key], trial)
            self._note(pointer, question, trial)
        elif f"{place.key}/file" in lines:
            value = dict(ANY_TABLE if f"{place.key}/db" in lines else ANY_TRACE)
            self._note(f"{pointer}/file", question, trial)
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

    def _note(self, pointer: str, question: _Question, trial: _Trial) -> None:
        trial.asked[pointer] = question.level
        self.clauses.setdefault(pointer, question.clause)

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
