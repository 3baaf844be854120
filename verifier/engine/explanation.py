"""Turns a derivation into a short tree that an auditor can work through with a calculator.

It follows one frequency, the one that decided, and leaves out what only hands a value on.
"""

from collections.abc import Sequence
from typing import NamedTuple

from verifier.audit.model import Step
from verifier.basics.message_text import capitalized
from verifier.engine.comparisons import Comparison, comparison_in
from verifier.engine.derivation import Derivation, Grounds, InContext
from verifier.engine.evidence import evidence_of
from verifier.engine.explained_values import Focus, Handed, exact, followed, operands_of, value_at, worked_out
from verifier.engine.judgement import Deciding, deciding_parts, holds
from verifier.engine.value_text import digits
from verifier.engine.value_titles import title_of
from verifier.engine.values import Curve, Spectrum, Unknown, path_of
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language.expression_text import written
from verifier.language.pack import Pack

_MOST_LEVELS = 9
_MOST_STEPS = 12


def explain(statement: c.Statement, decided_by: Sequence[Derivation], grounds: Grounds, pack: Pack) -> Step:
    """`grounds` are those of the statement's surroundings."""
    explainer = Explainer(pack)
    steps = [step for derivation in decided_by for step in explainer.outcome(InContext(derivation))]
    steps += explainer.rulings(sorted(grounds))
    verb = getattr(statement, "verb", "for each" if isinstance(statement, c.ForEach) else "when")
    asked = getattr(statement.syntax, "condition", None) or getattr(statement.syntax, "binding", None)
    return Step(text=f"{verb} {written(asked)}" if asked else verb, place=statement.syntax.span.place, steps=steps)


def explain_conditions(conditions: Sequence[Derivation], pack: Pack) -> list[Step]:
    explainer = Explainer(pack)
    return [step for condition in conditions for step in explainer.outcome(InContext(condition))]


class _Shown(NamedTuple):
    text: str
    place: str


class Explainer:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        # What has been worked out once is not worked out again.
        self._shown: set[_Shown] = set()

    def outcome(self, derivation: InContext, level: int = 0) -> list[Step]:
        """Of any value. A condition is told by the parts that decided it."""
        is_condition = derivation.node.type.sort == "truth" and not isinstance(derivation.value, Curve)
        unknown = holds(derivation.value) if is_condition else derivation.value
        if isinstance(unknown, Unknown):
            return [
                Step(text=f"Unknown: {each.text}", place=each.path or "") for each in unknown.absences[:_MOST_STEPS]
            ]
        if not is_condition:
            return [self.value(derivation.node, derivation, Focus(), level)]
        return [self._condition(deciding, level) for deciding in deciding_parts(derivation)]

    def rulings(self, keys: Sequence[str]) -> list[Step]:
        steps = []
        for key in keys:
            ruling = self.pack.names.get(key)
            if isinstance(ruling, d.Setting) and self._is_new(ruling.label, ruling.span.place):
                steps.append(Step(text=f"by {ruling.label}", place=ruling.span.place))
        return steps

    def value(self, node: c.Expression, derivation: InContext, focus: Focus, level: int, title: str = "") -> Step:
        """`node` is the expression as it stands where the value is used, which gives it its name."""
        handed = followed(derivation, focus)
        value = value_at(derivation.value, focus)
        source = handed.source.node
        title = title or self._title(node, handed)
        # Without one frequency to follow, a sum of traces and tables cannot be written in numbers.
        is_whole_trace = isinstance(value, Spectrum | Curve)
        sum_text = "" if is_whole_trace else worked_out(handed)
        parts = dict.fromkeys(part for part in (title, sum_text, exact(value)) if part)
        text, place = " = ".join(parts), self._place(handed)
        if isinstance(source, c.Setting):
            return Step(text=f"{text}, {self._origin(source.key)}", place=place)
        if handed.focus.mhz is not None and handed.focus.mhz != focus.mhz:
            text += f" at {digits(handed.focus.mhz)} MHz"
        if level >= _MOST_LEVELS:
            return Step(text=text, place=path_of(value) or place)
        if not self._is_new(text, place):
            return Step(text=text, place=place)
        operands = [] if is_whole_trace else operands_of(handed)
        steps = []
        for operand in operands[:_MOST_STEPS]:
            # The entries of a list come about alike, so the first is worked out and the rest say where they stand.
            is_repeat = operand is not operands[0] and operand.node is operands[0].node
            steps.append(
                self.value(operand.node, operand.derivation, handed.focus, _MOST_LEVELS if is_repeat else level + 1)
            )
        if len(operands) > _MOST_STEPS:
            steps.append(Step(text=f"and {len(operands) - _MOST_STEPS} more"))
        # Of a value from the record, its place says which one was taken.
        if not isinstance(source, c.Field | c.Fact):
            steps += [step for condition in handed.conditions for step in self._because(condition)]
        if handed.key:
            steps.append(self.value(handed.key.node, handed.key, Focus(), level + 1))
        return Step(text=text, place=place, steps=[*steps, *self.rulings(handed.rulings)])

    def _condition(self, deciding: Deciding, level: int) -> Step:
        comparison = comparison_in(deciding)
        if comparison is None:
            evidence = evidence_of(deciding, "asked is")
            return Step(text=capitalized(evidence.text), place=evidence.path or deciding.part.node.syntax.span.place)
        found, allowed = comparison.found, comparison.allowed
        titles = ("", "")
        if comparison.margin_db is not None and found.node.type.unit.origin:
            titles = ("" if comparison.broken is None else "level", "level allowed")
        steps = []
        for side, title in zip((found, allowed), titles, strict=True):
            if not _is_plain(side.node):
                focus = Focus(comparison.at_mhz, side.value) if comparison.broken is not None else Focus()
                steps.append(self.value(side.node, side.derivation, focus, level + 1, title))
        return Step(text=_stated(comparison, deciding), place=deciding.part.node.syntax.span.place, steps=steps)

    def _because(self, condition: InContext) -> list[Step]:
        """Why a branch was taken, in one line a fact."""
        steps = []
        for deciding in deciding_parts(condition, wanted=condition.value is True):
            evidence = evidence_of(deciding, "")
            text, place = f"since {evidence.text.partition('; ')[0]}", evidence.path or _place_behind(deciding)
            if self._is_new(text, place):
                steps.append(Step(text=text, place=place))
        return steps

    def _title(self, node: c.Expression, handed: Handed) -> str:
        source = handed.source.node
        if isinstance(source, c.Setting):
            return source.key
        if isinstance(node, c.Binary | c.Unary | c.Conditional | c.Literal | c.ListOf):
            return handed.name
        if isinstance(source, c.Field | c.Fact) and source.title:
            return source.title
        title = title_of(node)
        # Where only its own text could name it, the sum in numbers says the same.
        return (handed.name or getattr(node, "name", "")) if "(" in title else title

    def _origin(self, key: str) -> str:
        setting = self.pack.names[key]
        assert isinstance(setting, d.Setting)
        if key in self.pack.overrides:
            return "given with --set"
        return f"an unconfirmed {setting.keyword}" if setting.unconfirmed else f"a {setting.keyword}"

    def _place(self, handed: Handed) -> str:
        source = handed.source
        if isinstance(source.node, c.Setting):
            return self.pack.names[source.node.key].span.place
        in_record = ""
        if isinstance(source.node, c.Field | c.Fact | c.Variable):
            in_record = source.derivation.path or path_of(source.value)
        return in_record or source.node.syntax.span.place

    def _is_new(self, text: str, place: str) -> bool:
        is_new = _Shown(text, place) not in self._shown
        self._shown.add(_Shown(text, place))
        return is_new


def _place_behind(deciding: Deciding) -> str:
    """Where the value that a condition asks about comes from, behind any names."""
    comparison = comparison_in(deciding)
    source = followed(comparison.found.derivation, Focus()).source if comparison else deciding.part
    return source.derivation.path or deciding.part.node.syntax.span.place


def _is_plain(node: c.Expression) -> bool:
    """Whether it is written out, and so needs no line of its own."""
    return isinstance(node, c.Literal) or (isinstance(node, c.ListOf) and all(map(_is_plain, node.items)))


def _stated(comparison: Comparison, deciding: Deciding) -> str:
    found, allowed = comparison.found.value, comparison.allowed.value
    margin = comparison.margin_db
    if margin is None:
        return capitalized(evidence_of(deciding, "asked is").text)
    where = f"At {digits(comparison.at_mhz)} MHz: " if comparison.at_mhz else ""
    upper, lower = (allowed, found) if "<" in comparison.sign else (found, allowed)
    return capitalized(f"{where}margin = {exact(upper)} - {exact(lower)} = {digits(margin, 4)} dB")
