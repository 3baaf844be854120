"""Writes declarations and statements in the one layout."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.expression_text import SUM, WIDTH, wrapped, written

_STEP = "  "


class Item(NamedTuple):
    """A heading, statement or row: what a comment can stand above or beside."""

    text: str
    # Where it ended in the source, if that is known.
    end: int | None


def sentence_text(sentence: s.Sentence) -> str:
    return "".join(part if isinstance(part, str) else f"{{{written(part)}}}" for part in sentence.parts)


def _quoted(start: str, text: str, indent: str) -> str:
    lines = f'{start}"'
    # Breaks only at a single space outside braces, which reading turns back into one.
    for index, word in enumerate(re.split(r"(?<=\S) (?=\S)(?![^{]*\})", f'{text}"')):
        fits = len(lines.rpartition("\n")[2]) + 1 + len(word) <= WIDTH
        lines += word if not index else f" {word}" if fits else f"\n{indent}{_STEP}{word}"
    return lines


def _then(text: str, tail: str, indent: str) -> str:
    """A tail stays on the line only where the whole is one short line."""
    return f"{text} {tail}" if len(text) + len(tail) < WIDTH and "\n" not in text else f"{text}\n{indent}{tail}"


def _defined(head: str, value: s.Expression, indent: str) -> str:
    if isinstance(value, s.Text):
        return _quoted(f"{head} = ", value.value, indent)
    if len(f"{head} = {written(value)}") <= WIDTH:
        return f"{head} = {written(value)}"
    return wrapped(value, f"{head} =\n{indent}{_STEP}", indent + _STEP * (1 if isinstance(value, s.Conditional) else 2))


def statement_head(statement: s.Statement, indent: str = "") -> str:
    """A statement without the statements under it."""
    further = indent + _STEP * 2
    match statement:
        case s.Applies() | s.When():
            return wrapped(
                statement.condition,
                f"{indent}{'applies when' if isinstance(statement, s.Applies) else 'when'} ",
                further,
            )
        case s.ForEach():
            return wrapped(statement.binding, f"{indent}for each ", further)
        case s.Let():
            return _defined(f"{indent}let {statement.name}", statement.value, indent)
        case s.Demand():
            # Without brackets, the `else` of the requirement could be read as that of a conditional.
            text = wrapped(statement.condition, f"{indent}{statement.verb} ", further, int(bool(statement.otherwise)))
            text += f" else {statement.otherwise}" if statement.otherwise else ""
            advice = statement.advice and _quoted(
                f"{indent}{_STEP}advice ", sentence_text(statement.advice), indent + _STEP
            )
            return f"{text}\n{advice}" if advice else text
        case s.Say():
            return _quoted(f"{indent}{statement.verb} ", sentence_text(statement.sentence), indent)
        case s.Apply():
            named = (
                s.Call(statement.span, statement.name, statement.arguments)
                if statement.arguments
                else s.Name(statement.span, statement.name)
            )
            return wrapped(named, f"{indent}apply ", further)
        case s.Following():
            return f"{indent}following {', '.join(map(written, statement.rulings))}"
        case s.Row():
            starts = [f"{indent}row ", *[further] * (len(statement.cells) - 1)]
            return ",\n".join(
                wrapped(cell.value, f'{start}"{cell.heading}": ', further + _STEP)
                for start, cell in zip(starts, statement.cells, strict=True)
            )
        case s.Chart():
            return _quoted(f"{indent}chart ", sentence_text(statement.title), indent)
        case s.Plot():
            return wrapped(
                statement.value, f'{indent}plot {statement.style} "{sentence_text(statement.label)}": ', further
            )
    raise AssertionError(statement)


def _block(statements: tuple[s.Statement, ...], indent: str) -> Iterator[Item]:
    for statement in statements:
        yield Item(statement_head(statement, indent), statement.span.end)
        yield from _block(getattr(statement, "body", ()), indent + _STEP)


def row_key(row: d.TableRow) -> str:
    if not row.low:
        return "other"
    if row.high:
        return f"{'above ' if row.above else ''}{written(row.low)} to {written(row.high)}"
    return f"{written(row.low)} or more" if row.or_more else written(row.low)


def _row(row: d.TableRow) -> str:
    if isinstance(row.value, s.NoValue):
        return _STEP + row_key(row)
    return wrapped(row.value, f"{_STEP}{row_key(row)}: ", _STEP * 3, SUM)


def kind_text(kind: d.Kind) -> str:
    single = f"one of [{', '.join(kind.words)}]" if kind.words else kind.name
    return f"list of {single}" if kind.is_list else single


def items_of(declaration: d.Declaration, prefix: str = "") -> Iterator[Item]:
    if isinstance(declaration, d.Replace):
        yield from items_of(declaration.replacement, "replace ")
        return
    parameters = getattr(declaration, "parameters", ())
    head = prefix + declaration.label + (f"({', '.join(parameters)})" if parameters else "")
    rulings = getattr(declaration, "rulings", ())
    per = f"per {', '.join(map(written, rulings))}" if rulings else ""
    start, end = declaration.span.start, declaration.span.end
    match declaration:
        case d.Define():
            text = _defined(head, declaration.value, "")
            yield Item(_then(text, per, _STEP) if per else text, end)
        case d.Table():
            yield Item(head, start)
            for row in declaration.rows:
                yield Item(_row(row), row.span.end)
            if per:
                yield Item(_STEP + per, end)
        case d.Rule() | d.Exhibit() | d.Clause():
            yield Item(
                head if isinstance(declaration, d.Rule) else _quoted(f"{head} ", declaration.title, _STEP), start
            )
            if isinstance(declaration, d.Clause):
                yield from _clause_properties(declaration)
            yield from _block(declaration.body, _STEP)
        case d.Setting():
            head += f" = {written(declaration.value)}" if declaration.value else ""
            head += f" within {written(declaration.bounds)}" if declaration.bounds else ""
            yield Item(f"{head} unconfirmed" if declaration.unconfirmed else head, start)
            yield Item(_quoted(f"{_STEP}because ", declaration.reason, _STEP), end)
        case d.Verdict():
            yield Item(wrapped(declaration.condition, f"{head} when ", _STEP * 2), declaration.condition.span.end)
            yield Item(_quoted(f"{_STEP}because ", declaration.reason, _STEP), end)
        case d.Header():
            yield Item(f'pack "{declaration.name}"', start)
            for key, value in declaration.properties:
                yield Item(
                    f"{_STEP}{key} {value}" if key == "language" else _quoted(f"{_STEP}{key} ", value, _STEP), None
                )
        case _:
            yield Item(_one_piece(declaration, prefix), end)


def _one_piece(declaration: d.Declaration, prefix: str) -> str:
    match declaration:
        case d.Formula():
            typed = ", ".join(
                f"{name}: {kind_text(kind)}"
                for name, kind in zip(declaration.parameters, declaration.kinds, strict=True)
            )
            return _defined(prefix + declaration.label + (f"({typed})" if typed else ""), declaration.value, "")
        case d.Fact():
            head = f"{prefix}{declaration.label}: {kind_text(declaration.kind)}"
            return head if declaration.title is None else _quoted(f"{head} ", declaration.title, "")
        case d.Words():
            return f"{declaration.label}: [{', '.join(declaration.words)}]"
        case d.UnitDeclaration():
            parts = " ".join(f"{part.operator} {part.number} {part.unit}".rstrip() for part in declaration.parts)
            head = declaration.label + (f" = {parts.removeprefix('* ')}" if parts else "")
            has_title = declaration.title or not parts
            return (_quoted(f"{head} ", declaration.title, "") if has_title else head) + _spelt(declaration.spellings)
        case d.Quantity():
            factor = f"\n{_STEP}factor {declaration.factor}" if declaration.factor else ""
            return f"{declaration.label}: {declaration.level}{factor}{_spelt(declaration.spellings)}"
        case d.Drop():
            return f"drop clause {declaration.name}" if declaration.is_clause else f"drop {declaration.name}"
        case d.Renumber():
            return f"renumber clause {declaration.name} as clause {declaration.new_name}"
    raise AssertionError(declaration)


def _spelt(spellings: tuple[str, ...]) -> str:
    return " spelt " + ", ".join(f'"{spelling}"' for spelling in spellings) if spellings else ""


def _clause_properties(clause: d.Clause) -> Iterator[Item]:
    for key, text in (("summary", clause.summary), ("not_applicable", clause.not_applicable)):
        if text:
            yield Item(_quoted(f"{_STEP}{key} ", text, _STEP), None)
    if clause.informative:
        yield Item(f"{_STEP}informative", None)
    if clause.about:
        yield Item(f"{_STEP}about {clause.about}", None)


def declaration_text(declaration: d.Declaration) -> str:
    return "\n".join(item.text for item in items_of(declaration))
