"""`eval`: the type and value of an expression on a record."""

from typing import NamedTuple

from verifier.audit.model import Step
from verifier.basics.message_text import counted
from verifier.engine.auditing import running
from verifier.engine.derivation import InContext
from verifier.engine.evaluator import Evaluator
from verifier.engine.explained_values import exact
from verifier.engine.explanation import Explainer
from verifier.engine.judgement import holds
from verifier.engine.value_text import digits, show, span_of
from verifier.engine.values import YES, Curve, Items, Spectrum, Unknown, Value, doubt_about
from verifier.language import checked as c
from verifier.language.checker import check_expression
from verifier.language.diagnostics import RuleFault, rules_error
from verifier.language.pack import Pack
from verifier.language.parser import parse_expression
from verifier.language.syntax import Source

_MOST_ENTRIES = 20


class Evaluated(NamedTuple):
    type: str
    value: str
    # The rulings and parameters that went into it.
    rests_on: list[str]
    # Empty unless the evaluator is explaining.
    steps: list[Step]


def checked_expression(pack: Pack, text: str) -> c.Expression:
    """Raises RulesError."""
    try:
        expression, problems = check_expression(pack, parse_expression(Source("expression", "expression", text)), "")
    except RuleFault as fault:
        raise rules_error([fault.diagnostic]) from None
    if problems:
        raise rules_error(problems)
    return expression


def evaluated(expression: c.Expression, evaluator: Evaluator) -> Evaluated:
    pack = evaluator.pack
    with running("the expression", evaluator):
        derivation = evaluator.derive(expression, {})
        steps = Explainer(pack).outcome(InContext(derivation)) if evaluator.explaining else []
        value = described(derivation.value)
    rests_on = [
        f"{setting.name} (unconfirmed)" if setting.unconfirmed else setting.name
        for setting in pack.settings
        if setting.name in derivation.grounds
    ]
    return Evaluated(str(expression.type), value, rests_on, steps)


def described(value: Value) -> str:
    doubt = doubt_about(value)
    reasons = "" if doubt is None else "; ".join(dict.fromkeys(absence.text for absence in doubt.absences))
    if isinstance(value, Unknown):
        return f"unknown, since {reasons}"
    return f"{_known_part(value)}; partly unknown, since {reasons}" if reasons else _known_part(value)


def _known_part(value: Value) -> str:
    match value:
        case None:
            return "nothing"
        case bool():
            return str(value).lower()
        case Items():
            entries = [_known_part(member) for member in value.members[:_MOST_ENTRIES]]
            if len(value.members) > _MOST_ENTRIES:
                entries.append(f"and {len(value.members) - _MOST_ENTRIES} more")
            return f"[{', '.join(entries)}]"
        case Curve():
            reach = f", from {' and '.join(map(span_of, value.reach))}" if value.reach else ""
            return f"a curve{reach}. Read it with 'at' and a frequency."
        case Spectrum():
            return _of_points(value)
    return exact(value)


def _of_points(points: Spectrum) -> str:
    known = points.take(~points.is_unsure())
    if not len(known):
        return "no points" if not len(points) else counted(len(points), "point")
    if known.unit is None:
        whole = {True: "true", False: "false"}.get(holds(known) is True)
        return f"{whole}: it holds at {int((known.values == YES).sum()):,} of {show(known)}"
    ends = {"highest": known.quantity(int(known.values.argmax())), "lowest": known.quantity(int(known.values.argmin()))}
    told = [f"{which} {exact(end)} at {digits(end.at_mhz or 0)} MHz" for which, end in ends.items()]
    return "; ".join([show(known), *told])
