"""What a pack's names are worth outside any clause, for the tools."""

from verifier.engine.auditing import running
from verifier.engine.evaluator import Evaluator
from verifier.engine.values import Value
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.checker import check_expression
from verifier.language.diagnostics import rules_error


def value_of_name(evaluator: Evaluator, declaration: d.Declaration) -> Value:
    """Of a definition, curve or ruling that takes no arguments."""
    name = s.Name(declaration.name_span, declaration.own_name)
    expression, problems = check_expression(evaluator.pack, name, declaration.label)
    if problems:
        raise rules_error(problems)
    with running(declaration.label, evaluator):
        return evaluator.derive(expression, {}).value
