"""Turns lark's tree into our own nodes."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from lark import Token, Tree

from verifier.basics.message_text import quoted
from verifier.basics.units import DATE, with_plain_micro
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import RuleFault
from verifier.language.nesting import nest
from verifier.language.syntax_errors import span_at

_PLAIN_LISTS = {"file", "typed_parameters", "grouping", "clause_properties"}
_LARGEST_NUMBER = 1e15


class _RowKey(NamedTuple):
    low: s.Number | None = None
    high: s.Number | None = None
    or_more: bool = False
    above: bool = False


def _text(token: str | None) -> str:
    return re.sub(r"\s*\n\s*", " ", token[1:-1]) if token else ""


def _present(items: list[Any]) -> tuple[Any, ...]:
    return tuple(item for item in items if item is not None)


def _clause_number(token: Token) -> str:
    return token.split()[1]


class Builder:
    def __init__(self, source: s.Source, offset: int, parse: Callable[[s.Source, int, int], s.Expression]) -> None:
        self.source, self.offset, self.parse_expression = source, offset, parse
        self.lines_before = source.text.count("\n", 0, offset)

    def build(self, tree: Tree[Token]) -> Any:
        parts = [self.build(child) if isinstance(child, Tree) else child for child in tree.children]
        if tree.data in _PLAIN_LISTS:
            return tuple(parts)
        span = self._span(tree.meta)
        for family in (self._expression, self._statement, self._declaration, self._detail, self._measure):
            built = family(tree.data, span, parts)
            if built is not None:
                return built
        raise AssertionError(tree.data)

    def _span(self, placed: Any) -> s.Span:
        start, end = self.offset + placed.start_pos, self.offset + placed.end_pos
        return s.Span(self.source, start, end, self.lines_before + placed.line)

    def _expression(self, rule: str, span: s.Span, parts: list[Any]) -> Any:
        match rule, parts:
            case "fragment", [expression]:
                return expression
            case "quantity", [digits, unit]:
                if unit == DATE.name:
                    raise RuleFault(self._span(unit), "'date' is not a unit.", "Write a date as 2026-03-31.")
                if float(digits) > _LARGEST_NUMBER:
                    raise RuleFault(span, "This number is impossibly large.", "Check its digits.")
                return s.Number(span, float(digits), with_plain_micro(unit or ""), str(digits))
            case "date", [digits]:
                try:
                    return s.Number(span, date.fromisoformat(digits).toordinal(), DATE.name, str(digits))
                except ValueError:
                    raise RuleFault(
                        span, "There is no such day.", "Write year, month and day, as in 2026-03-31."
                    ) from None
            case "truth", [word]:
                return s.Constant(span, word == "true")
            case "nothing", []:
                return s.Constant(span, None)
            case "unknown", [reason]:
                return s.NotKnown(span, _text(reason))
            case "text", [text]:
                return s.Text(span, _text(text))
            case "name", [name]:
                return s.Name(span, str(name))
            case "field", [owner, name]:
                return s.Field(span, owner, name[1:])
            case "call", [name, *arguments]:
                return s.Call(span, str(name), tuple(arguments))
            case "list", items:
                return s.ListOf(span, tuple(items))
            case "negative" | "negation", [operand]:
                return s.Unary(span, "-" if rule == "negative" else "not", operand)
            case "given", [operand, negated]:
                return s.Unary(span, "is not given" if negated else "is given", operand)
            case "binary", [left, operator, right]:
                return s.Binary(span, "±" if operator == "+/-" else str(operator), left, right)
            case "filter", [points, condition]:
                return s.Binary(span, "where", points, condition)
            case "bounds", [low, high]:
                return s.Binary(span, "to", low, high)
            case "conditional", _:
                return s.Conditional(span, *parts)
            case "binding", [name, items, condition]:
                return s.Binding(span, str(name), items, condition)
            case "selection", [binding, keys]:
                return s.Selection(span, binding, keys or ())
            case "exists", [quantifier, binding]:
                return s.Exists(span, str(quantifier), binding)
            case "gather", _:
                return s.Gather(span, *parts)
        return None

    def _statement(self, rule: str, span: s.Span, parts: list[Any]) -> Any:
        match rule, parts:
            case "statements", _:
                return nest(parts)
            case "applies", [condition]:
                return s.Applies(span, condition)
            case "for_each", [binding]:
                return s.ForEach(span, binding)
            case "when", [condition]:
                return s.When(span, condition)
            case "let", [name, value]:
                return s.Let(span, str(name), value)
            case "require", [verb, condition, otherwise, advice]:
                return s.Demand(span, str(verb), condition, otherwise and str(otherwise), advice)
            case "demand", [verb, condition, advice]:
                return s.Demand(span, str(verb), condition, None, advice)
            case "say", [verb, text]:
                return s.Say(span, str(verb), self._sentence(text))
            case "apply", [name, *arguments]:
                return s.Apply(span, str(name), _present(arguments))
            case "following", names:
                return s.Following(span, self._names(names))
            case "row", cells:
                return s.Row(span, tuple(cells))
            case "chart", [title]:
                return s.Chart(span, self._sentence(title))
            case "plot", [style, label, value]:
                return s.Plot(span, str(style), self._sentence(label), value)
        return None

    def _declaration(self, rule: str, span: s.Span, parts: list[Any]) -> Any:
        match rule, parts:
            case "pack", [title, *properties]:
                return d.Header(span, _text(title), tuple(self._once(properties, span).items()))
            case "setting", [keyword, name, value, bounds, unconfirmed, reason]:
                return d.Setting(span, str(name), str(keyword), value, bounds, bool(unconfirmed), _text(reason))
            case "define", [name, parameters, value, rulings]:
                return d.Define(span, str(name), parameters or (), value, rulings or ())
            case "formula", [name, typed, value]:
                names, kinds = zip(*typed, strict=True) if typed else ((), ())
                return d.Formula(span, str(name), names, kinds, value)
            case "fact", [owner, field, further_field, list_of, kind, title]:
                name = f"{owner}{field}{further_field or ''}"
                return d.Fact(span, name, replace(kind, is_list=bool(list_of)), title and _text(title))
            case "table", [keyword, name, key, *rows, rulings]:
                return d.Table(span, str(name), str(keyword), (str(key),) if key else (), tuple(rows), rulings or ())
            case "rule", [name, parameters, body]:
                return d.Rule(span, str(name), parameters or (), body)
            case "clause", [number, title, properties, body]:
                stated = self._once(properties, span)
                summary, reason, about = (stated.get(key, "") for key in ("summary", "not_applicable", "about"))
                informative = "informative" in stated
                return d.Clause(span, _clause_number(number), _text(title), summary, reason, informative, about, body)
            case "exhibit", [name, title, body]:
                return d.Exhibit(span, str(name), _text(title), body)
            case "verdict", [name, condition, reason]:
                return d.Verdict(span, str(name), condition, _text(reason))
            case "replace", [replacement]:
                return d.Replace(span, replacement.name, replace(replacement, span=span))
            case "words", [_, owner, field, *words]:
                return d.Words(span, f"{owner}{field}", tuple(map(str, words)))
            case "drop_clause", [number, and_under]:
                return d.Drop(span, _clause_number(number) + (and_under or ""), True)
            case "drop_name", [name]:
                return d.Drop(span, str(name), False)
            case "renumber", [old, new]:
                return d.Renumber(span, _clause_number(old), _clause_number(new))
        return None

    def _detail(self, rule: str, span: s.Span, parts: list[Any]) -> Any:
        match rule, parts:
            case "comparator", words:
                return " ".join(words)
            case "pack_property" | "clause_property", [key, *value]:
                return str(key), "".join(_text(token) if token.type == "STRING" else token for token in value)
            case "parameters", names:
                return tuple(map(str, names))
            case "typed_parameter", [name, kind]:
                return str(name), kind
            case "per", names:
                return self._names(names)
            case "kind", [name]:
                return d.Kind(span, str(name), ())
            case "word_kind", words:
                return d.Kind(span, "one of", tuple(map(str, words)))
            case "advice", [text]:
                return self._sentence(text)
            case "cell", [heading, value]:
                return s.Cell(span, _text(heading), value)
            case "table_row", [key, value]:
                return d.TableRow(span, key.low, key.high, key.or_more, value or s.NoValue(span, None), key.above)
            case "key_exact" | "key_open", [low]:
                return _RowKey(low, or_more=rule == "key_open")
            case "key_range", [low, high]:
                return _RowKey(low, high)
            case "key_above", [_, low, high]:
                return _RowKey(low, high, above=True)
            case "key_other", []:
                return _RowKey()
        return None

    def _measure(self, rule: str, span: s.Span, parts: list[Any]) -> Any:
        match rule, parts:
            case "unit_name", tokens:
                return with_plain_micro("".join(_present(tokens)))
            case "unit_part", [number, unit]:
                return d.UnitPart(span, "*", str(number), with_plain_micro(unit or ""))
            case "spellings", [word, *texts]:
                self._require_word(word, "spelt")
                return tuple(map(_text, texts))
            case "unit", [_, name, *product, title]:
                further = zip(product[1::2], product[2::2], strict=True)
                joined = (*product[:1], *(replace(part, operator=str(sign)) for sign, part in further))
                return d.UnitDeclaration(span, f"unit {name}", "unit", joined, _text(title), ())
            case "level", [_, name, title, spellings]:
                return d.UnitDeclaration(span, f"unit {name}", "level", (), _text(title), spellings or ())
            case "trace_quantity", [_, name, level, word, factor, spellings]:
                self._require_word(word, "factor")
                return d.Quantity(span, f"quantity {name}", level, factor or "", spellings or ())
        return None

    def _require_word(self, token: Token | None, word: str) -> None:
        """The grammar takes any name here, so that this one stays free for packs."""
        if token is not None and token != word:
            raise RuleFault(self._span(token), f"{quoted(token)} cannot stand here.", f"Expected '{word}'.")

    def _names(self, tokens: list[Token]) -> tuple[s.Name, ...]:
        return tuple(s.Name(self._span(token), str(token)) for token in tokens)

    def _once(self, properties: Any, span: s.Span) -> dict[str, str]:
        keys = [key for key, _ in properties]
        if twice := next((key for key in keys if keys.count(key) > 1), None):
            raise RuleFault(span, f"'{twice}' is stated twice.", "Keep one.")
        return dict(properties)

    def _sentence(self, token: Token) -> s.Sentence:
        span = self._span(token)
        parts: list[str | s.Expression] = []
        for piece in re.finditer(r"\{([^{}]+)\}|[^{}]+|[{}]", token[1:-1]):
            start = span.start + 1 + piece.start()
            if piece[0] in "{}":
                raise RuleFault(
                    span_at(self.source, start, 1), "This brace has no partner.", "Write a value as {run.id}."
                )
            value = piece[1] and self.parse_expression(self.source, start + 1, start + len(piece[0]) - 1)
            parts.append(value or _text(f'"{piece[0]}"'))
        return s.Sentence(span, tuple(parts))
