"""Runs every lint over what the pack itself declares."""

from collections.abc import Iterator

from verifier.basics.message_text import quoted
from verifier.language import checked as c
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Diagnostic, near_miss
from verifier.language.lints import case_splits, contradictions, demands
from verifier.language.lints.constants import stated_numbers
from verifier.language.lints.warning import Misleading, is_meant
from verifier.language.pack import Pack

_IF_MEANT = "If it is meant, write '# meant' and why above it."


def misleading_rules(pack: Pack, program: c.Program, used: set[str]) -> list[Diagnostic]:
    """`used` are the keys of the declarations that the clauses, verdicts, exhibits and formulas reach."""
    nodes = list(c.walk(*program.roots()))
    lets = {node.variable: node.value for node in nodes if isinstance(node, c.Let)}
    facts = {key for node in nodes if isinstance(node, c.Fact) for key in node.keys.values()}
    # Findings call an object by these.
    facts |= {f"{kind}.{key}" for kind in pack.object_kinds for key in ("id", "name")}
    found: list[tuple[d.Declaration, Misleading]] = []
    for declaration, body in _own_bodies(pack, program, nodes):
        if isinstance(body, tuple):
            found += [(declaration, each) for each in _of_statements(declaration, body, lets)]
        else:
            found += [(declaration, each) for each in _of_value(body, pack)]
    found += _unused(pack, {*used, *facts})
    found += _strange_words(pack, nodes)
    return [
        Diagnostic(each.span, each.message, f"{each.hint} {_IF_MEANT}", declaration.label, "warning", each.correction)
        for declaration, each in dict.fromkeys(found)
        if not is_meant(each.span, _statement_around(each.span, declaration))
    ]


def _own_bodies(
    pack: Pack, program: c.Program, nodes: list[c.Node]
) -> Iterator[tuple[d.Declaration, c.Block | c.Expression]]:
    bodies: list[tuple[d.Declaration, c.Block | c.Expression]] = []
    bodies += [(pack.clauses[number], block) for number, block in program.clauses.items()]
    bodies += [(pack.names[name], block) for name, block in program.exhibits.items()]
    bodies += [(pack.names[name], condition) for name, condition in program.verdicts.items()]
    bodies += [(node.declaration, node.body) for node in nodes if isinstance(node, c.Rule | c.Definition)]
    return ((declaration, body) for declaration, body in bodies if pack.owns(declaration))


def _of_value(value: c.Expression, pack: Pack) -> Iterator[Misleading]:
    yield from contradictions.in_expression(value)
    if isinstance(value, c.Rows):
        yield from case_splits.jumps(value, stated_numbers(pack.settings))


def _of_statements(declaration: d.Declaration, body: c.Block, lets: demands.Lets) -> Iterator[Misleading]:
    yield from contradictions.in_block(body)
    is_procedure = isinstance(declaration, d.Clause) and not declaration.about and not declaration.informative
    for block in _blocks(body):
        yield from case_splits.swallowing_whens(block)
        yield from case_splits.uneven_whens(block)
        for statement in block:
            if isinstance(statement, c.Demand):
                yield from demands.passing_the_absent(statement, lets)
            if isinstance(statement, c.Apply):
                yield from demands.handing_on_a_fallback(statement, lets)
            is_asking = isinstance(statement, c.Demand | c.Apply)
            if is_procedure and is_asking and demands.compares_levels_of_a_run(statement, lets):
                message = "This holds a run's levels against a limit, in a clause that is not about emission."
                hint = "Write 'about emission' under the title, or the audit's worst margin leaves it out."
                yield Misleading(statement.syntax.span, message, hint)


def _blocks(body: c.Block) -> Iterator[c.Block]:
    yield body
    for statement in body:
        if isinstance(statement, c.When | c.ForEach):
            yield from _blocks(statement.body)


def _unused(pack: Pack, used: set[str]) -> Iterator[tuple[d.Declaration, Misleading]]:
    # A pack that is there to be extended says so once, above its first line.
    if pack.header and is_meant(pack.header.span, pack.header.span):
        return
    for declaration in filter(pack.owns, pack.names.values()):
        if declaration.name not in used and isinstance(declaration, d.Define | d.Table | d.Rule | d.Setting | d.Fact):
            yield (
                declaration,
                Misleading(declaration.name_span, "Nothing uses this.", "Use it in a clause, or remove it."),
            )


def _strange_words(pack: Pack, nodes: list[c.Node]) -> Iterator[tuple[d.Declaration, Misleading]]:
    for node in nodes:
        word = node.syntax if isinstance(node, c.Literal) else None
        if isinstance(word, s.Name) and word.name not in pack.known_words and not pack.inherits(word.span.source):
            message = f"{quoted(word.name)} is no name, and no field can be this word."
            known = [*pack.known_words, *pack.names]
            miss = near_miss(word.span, message, word.name, known, "A text stands in double quotes.").diagnostic
            holders = (each for each in pack.declarations if _holds(each.span, word.span))
            yield from ((holder, Misleading(word.span, message, miss.hint, miss.correction)) for holder in holders)


def _holds(outer: s.Span, inner: s.Span) -> bool:
    return outer.source is inner.source and outer.start <= inner.start and inner.end <= outer.end


def _statement_around(span: s.Span, declaration: d.Declaration) -> s.Span:
    pieces = [part.span for part in s.walk(declaration) if isinstance(part, s.Statement | d.TableRow)]
    return next((piece for piece in pieces if _holds(piece, span)), declaration.span)
