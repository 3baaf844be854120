"""Checks a whole pack against the record's models, before any record is read, and keeps the checked tree."""

from collections.abc import Container, Iterator
from dataclasses import replace

from verifier.basics.recursion import room_to_recurse
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.declaration_faults import declaration_faults
from verifier.language.declared_units import with_units
from verifier.language.definition_checker import formula_types
from verifier.language.diagnostics import Diagnostic
from verifier.language.lints.all import misleading_rules
from verifier.language.pack import Pack
from verifier.language.problems import Problems
from verifier.language.statement_checker import StatementChecker
from verifier.language.types import ERROR


def check(pack: Pack) -> tuple[c.Program, list[Diagnostic]]:
    checker = StatementChecker(Problems(pack))
    problems = checker.problems
    program = c.Program({}, {}, {}, {}, {})
    with room_to_recurse():
        for root in _roots(pack):
            _check_root(root, checker, program)
        for declaration in pack.declarations:
            with problems.inside(declaration):
                for fault in declaration_faults(declaration, checker):
                    problems.report(fault)
        used = set(checker.definitions.used)
        for declaration in pack.names.values():
            if declaration.name not in used:
                _check_unused(declaration, checker, program)
        # With a part of the pack unread, a warning such as "nothing uses this" would be a guess.
        if pack.errors or any(found.severity == "error" for found in problems.found):
            return program, problems.found
        return program, [*problems.found, *misleading_rules(pack, program, used)]


def rechecked(pack: Pack, clauses: Container[str]) -> Pack | None:
    """For a pack that was changed in place of a checked one: checks these clauses, the verdicts and the formulas anew.

    None if one of them has an error.
    """
    checker = StatementChecker(Problems(pack))
    program = replace(pack.program, clauses=dict(pack.program.clauses), verdicts={}, formulas={})
    with room_to_recurse():
        for root in _roots(pack):
            if isinstance(root, d.Verdict | d.Formula) or (isinstance(root, d.Clause) and root.name in clauses):
                _check_root(root, checker, program)
    return None if checker.problems.found else replace(pack, program=program)


def check_expression(
    pack: Pack, expression: s.Expression, label: str, *, is_condition: bool = False
) -> tuple[c.Expression, list[Diagnostic]]:
    """An expression from outside the pack's files, which may use the pack's names."""
    checker = StatementChecker(Problems(pack))
    found: c.Expression = c.Faulty(expression, ERROR)
    with room_to_recurse(), checker.problems.inside(d.Outside(expression.span, "", label)):
        check_it = checker.expressions.condition if is_condition else checker.expressions.check
        found = check_it(with_units(expression, pack.units), {})
    return found, checker.problems.found


def _roots(pack: Pack) -> Iterator[d.Declaration]:
    yield from pack.clauses.values()
    yield from (each for each in pack.names.values() if isinstance(each, d.Exhibit | d.Verdict | d.Formula))


def _check_root(root: d.Declaration, checker: StatementChecker, program: c.Program) -> None:
    with checker.problems.inside(root):
        match root:
            case d.Clause():
                program.clauses[root.name] = checker.block(root.body, {})
            case d.Exhibit():
                program.exhibits[root.name] = checker.block(root.body, {})
            case d.Verdict():
                program.verdicts[root.name] = checker.expressions.condition(root.condition, {})
            case d.Formula():
                types = formula_types(root, checker.problems.pack)
                program.formulas[root.name] = checker.definitions.definition(root, types)


def _check_unused(declaration: d.Declaration, checker: StatementChecker, program: c.Program) -> None:
    """Its arguments could be anything, but its names and units can still be checked."""
    anything = tuple(ERROR for _ in declaration.takes)
    if isinstance(declaration, d.Rule):
        program.unused[declaration.name] = checker.rule(declaration, anything)
    elif isinstance(declaration, d.Define | d.Table):
        program.unused[declaration.name] = checker.definitions.definition(declaration, anything)
