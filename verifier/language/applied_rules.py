"""`is_applied("rule")`, which the checker answers: it depends on the pack alone."""

from verifier.basics.message_text import quoted, suggestion
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import RuleFault
from verifier.language.pack import Pack
from verifier.language.types import TRUTH

IS_APPLIED = "is_applied"


def checked_is_applied(call: s.Call, pack: Pack) -> c.Literal:
    name = call.arguments[0]
    if len(call.arguments) > 1 or not isinstance(name, s.Text):
        raise RuleFault(call.span, f"{IS_APPLIED} takes the name of one rule, in quotes.", "Write it so.")
    rule = pack.look_up(name.value, call.span.source)
    if not isinstance(rule, d.Rule):
        rules = [each.own_name for each in pack.names.values() if isinstance(each, d.Rule)]
        raise RuleFault(name.span, f"{quoted(name.value)} is not a rule.", suggestion(name.value, rules))
    return c.Literal(call, TRUTH, rule.name in _applied_rules(pack))


def _applied_rules(pack: Pack) -> set[str]:
    """By the clauses that bear on the verdict, directly or through other rules."""
    waiting: list[d.Declaration] = [clause for clause in pack.clauses.values() if not clause.informative]
    applied: set[str] = set()
    while waiting:
        for node in s.walk(waiting.pop()):
            rule = pack.look_up(node.name, node.span.source) if isinstance(node, s.Apply) else None
            if isinstance(rule, d.Rule) and rule.name not in applied:
                applied.add(rule.name)
                waiting.append(rule)
    return applied
