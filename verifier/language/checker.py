"""Checks a whole pack against the record's models, before any record is read."""

from verifier.basics.message_text import listing, quoted, suggestion
from verifier.basics.units import DB, MHZ
from verifier.language import declarations as d
from verifier.language import syntax as s
from verifier.language.diagnostics import Diagnostic, Slip
from verifier.language.inference import Inference, Scope
from verifier.language.lints import impossible_conditions
from verifier.language.pack import Pack
from verifier.language.settings import lies_within
from verifier.language.signatures import SIGNATURES
from verifier.language.tables import row_slips
from verifier.language.types import ANY, common, term_of, term_of_fact, type_of
from verifier.record.vocabulary import KINDS, terms_of

PLOT_STYLES = ("level", "limit", "allowed", "ambient", "aside", "worst", "edges")
_VERDICTS = ("out_of_scope", "indicative")


def check(pack: Pack) -> list[Diagnostic]:
    return Checker(pack).run()


def fields_read(pack: Pack, clause: d.Clause) -> set[tuple[str, str]]:
    """The record's fields that a clause may read, as (kind, name)."""
    checker = Checker(pack)
    with checker.inside(clause):
        checker.check_root(clause)
    return checker.reads


def check_condition(pack: Pack, condition: s.Expression, label: str) -> list[Diagnostic]:
    checker = Checker(pack)
    with checker.inside(d.Declaration(condition.span, label)):
        checker.condition(condition, {})
    return [problem._replace(within=label) for problem in checker.problems]


class Checker(Inference):
    def run(self) -> list[Diagnostic]:
        roots = [*self.pack.clauses.values(), *self.pack.exhibits, *self.pack.verdicts]
        for root in roots:
            with self.inside(root):
                self.check_root(root)
        for formula in (found for found in self.pack.names.values() if isinstance(found, d.Formula)):
            with self.inside(formula):
                kinds = [type_of(term_of(kind, "", "")) for kind in formula.kinds]
                self.type_of(formula.value, dict(zip(formula.parameters, kinds, strict=True)))
        for declaration in self.pack.declarations:
            with self.inside(declaration):
                self._on_its_own(declaration)
        used = set(self.visited)
        for declaration in self.pack.names.values():
            if declaration.name not in used and isinstance(
                declaration, d.Define | d.Table | d.Rule | d.Setting | d.Fact
            ):
                with self.inside(declaration):
                    self._unused(declaration)
        return self.problems

    def check_root(self, root: d.Declaration) -> None:
        if isinstance(root, d.Clause | d.Exhibit):
            self._block(root.body, {})
        elif isinstance(root, d.Verdict):
            self.condition(root.condition, {})
            if root.name not in _VERDICTS:
                raise Slip(root.span, "A pack cannot give this verdict.", f"It can give {listing(_VERDICTS)}.")

    def _on_its_own(self, declaration: d.Declaration) -> None:
        """What holds of a declaration whoever uses it."""
        self._cite(getattr(declaration, "rulings", ()))
        for slip in impossible_conditions(declaration) if self.pack.owns(declaration) else ():
            self.report(slip, "warning")
        span, name = declaration.span, declaration.name
        if not isinstance(declaration, d.Clause | d.Broken) and (name in SIGNATURES or name in _RECORD_NAMES):
            raise Slip(span, f"{quoted(name)} already has a meaning in the language.", "Choose another name.")
        match declaration:
            case d.Table():
                for slip in row_slips(declaration):
                    self.report(slip)
                if declaration.keyword == "table" and not declaration.parameters:
                    raise Slip(span, "A table names its key.", f"Write: table {name}(key)")
            case d.Fact():
                term_of_fact(declaration)
                owner, extra, _ = name.split(".")
                if owner not in KINDS:
                    raise Slip(span, f"A record holds no {quoted(owner)}.", suggestion(owner, KINDS))
                if extra != "extra":
                    raise Slip(span, "New facts stand under 'extra'.", f"Write: fact {owner}.extra.name")
            case d.Setting(bounds=s.Binary() as bounds):
                value = self.type_of(declaration.value, {}) if declaration.value else ANY
                if not common(value, self.type_of(bounds, {})._replace(sort="number")):
                    raise Slip(bounds.span, "The bounds do not fit the value.", "Give them the value's unit.")
                if declaration.value and not lies_within(declaration.value, bounds):
                    raise Slip(declaration.value.span, "The value lies outside its own bounds.", "Change one of them.")
            case d.Clause(about=about) if about not in ("", "emission"):
                raise Slip(span, f"A clause cannot be about {quoted(about)}.", "Write 'about emission', or nothing.")
            case d.Clause() if not any(isinstance(inner, s.Demand | s.Say | s.Apply) for inner in s.walk(declaration)):
                raise Slip(span, "This clause asks for nothing.", "Add a 'require' or a 'note'.")

    def _unused(self, declaration: d.Declaration) -> None:
        if self.pack.owns(declaration):
            self.report(Slip(declaration.span, "Nothing uses this.", "Use it in a clause, or remove it."), "warning")
        # Its arguments could be anything, but its names and units can still be checked.
        scope = dict.fromkeys(getattr(declaration, "parameters", ()), ANY)
        if isinstance(declaration, d.Rule):
            self._block(declaration.body, scope)
        elif isinstance(declaration, d.Define):
            self.type_of(declaration.value, scope)
        elif isinstance(declaration, d.Table):
            self._table(declaration, scope)

    def _cite(self, rulings: tuple[s.Name, ...]) -> None:
        for ruling in rulings:
            self.visited.add(ruling.name)
            if not isinstance(self.pack.names.get(ruling.name), d.Setting | d.Broken):
                hint = suggestion(ruling.name, [setting.name for setting in self.pack.settings])
                self.report(Slip(ruling.span, f"There is no ruling {quoted(ruling.name)}.", hint))

    def _block(self, statements: tuple[s.Statement, ...], scope: Scope) -> None:
        for statement in statements:
            for sentence in (part for part in s.children(statement) if isinstance(part, s.Sentence)):
                for value in (part for part in sentence.parts if not isinstance(part, str)):
                    self._shown(value, scope)
            try:
                scope = self._statement(statement, scope)
            except Slip as slip:
                self.report(slip)

    def _statement(self, statement: s.Statement, scope: Scope) -> Scope:
        match statement:
            case s.Applies():
                self.condition(statement.condition, scope)
            case s.When():
                self.condition(statement.condition, scope)
                self._block(statement.body, scope)
            case s.ForEach():
                self._block(statement.body, self.bound(statement.binding, scope))
            case s.Let():
                return scope | {statement.name: self.type_of(statement.value, scope)}
            case s.Demand():
                found = self.type_of(statement.condition, scope)
                # In a rule that nothing applies yet, an argument may be the trace at which a curve is read.
                is_curve = found.over == "curve" and not isinstance(self.entered[0], d.Rule)
                if is_curve or (found.sort not in ("truth", "any") and statement.verb != "need"):
                    hint = (
                        "Read the curve 'at' a frequency or a trace."
                        if is_curve
                        else "Compare it with what is allowed."
                    )
                    raise Slip(statement.condition.span, f"Cannot {statement.verb} {found}.", hint)
            case s.Apply():
                self._apply(statement, scope)
            case s.Following():
                self._cite(statement.rulings)
            case s.Row():
                for cell in statement.cells:
                    self._shown(cell.value, scope)
            case s.Plot():
                self._plot(statement, scope)
        return scope

    def _shown(self, value: s.Expression, scope: Scope) -> None:
        if (found := self.type_of(value, scope)).over == "curve" or found.sort == "extra":
            self.report(Slip(value.span, f"Cannot write out {found}.", "Name a single value."))

    def _apply(self, statement: s.Apply, scope: Scope) -> None:
        given = [self.type_of(argument, scope, words=self.is_word(argument)) for argument in statement.arguments]
        rule = self.pack.names.get(statement.name)
        if isinstance(rule, d.Rule):
            inner = self.arguments(rule, statement.span, given)
            with self.inside(rule):
                self._block(rule.body, inner)
        elif not isinstance(rule, d.Broken):
            rules = [name for name, found in self.pack.names.items() if isinstance(found, d.Rule)]
            raise Slip(statement.span, f"There is no rule {quoted(statement.name)}.", suggestion(statement.name, rules))

    def _plot(self, plot: s.Plot, scope: Scope) -> None:
        if plot.style not in PLOT_STYLES:
            raise Slip(plot.span, f"{quoted(plot.style)} is not a style of plot.", suggestion(plot.style, PLOT_STYLES))
        found = self.type_of(plot.value, scope)
        is_bands = found.item is not None and found.item.sort == "range" and found.item.unit.matches(MHZ)
        is_levels = bool(found.over) and found.unit.dimension == DB.dimension
        if found != ANY and not (is_bands if plot.style == "edges" else is_levels):
            raise Slip(plot.value.span, f"Cannot plot {found} so.", "Plot levels, or a list of ranges as 'edges'.")


_RECORD_NAMES = {*terms_of("record"), "record", "extra", "frequency"}
