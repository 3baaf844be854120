"""Collects what the checker finds, and knows which declaration it is in."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from verifier.basics.message_text import listing, quoted
from verifier.language.declarations import Declaration
from verifier.language.diagnostics import Diagnostic, RuleFault, Severity
from verifier.language.pack import Pack


class Problems:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.found: list[Diagnostic] = []
        # From the clause down to the definition that is being checked for it.
        self.entered: list[Declaration] = []

    @contextmanager
    def inside(self, declaration: Declaration) -> Iterator[None]:
        self.entered.append(declaration)
        try:
            yield
        except RuleFault as fault:
            self.report(fault)
        finally:
            self.entered.pop()

    def report(self, fault: RuleFault, severity: Severity = "error") -> None:
        inner, outer = self.entered[-1], self.entered[0]
        within = inner.label if inner is outer else f"{inner.label}, used by {outer.label}"
        found = fault.diagnostic._replace(within=within, severity=severity)
        if cause := self._own_cause(found):
            message = f"This does not suit {found.span.place}. {found.message}"
            found = Diagnostic(cause.span, message, found.hint, f"{cause.label}, used by {outer.label}", severity)
        elif inherited := self._inherited_names(found):
            hint = f"This rule is inherited. If it does not suit this pack, replace {listing(inherited, 'or')}."
            found = found._replace(hint=hint)
        self.found.append(found)

    def _inherited_names(self, found: Diagnostic) -> list[str]:
        """What an editor could replace, where a pack's own units break a rule that it cannot edit."""
        source = found.span.source
        if not self.pack.inherits(source) or not self.pack.units:
            return []
        named = (self.pack.look_up(word, source) for word in re.findall(r"\w+", found.span.text))
        return list(dict.fromkeys(quoted(each.own_name) for each in named if each))

    def _own_cause(self, found: Diagnostic) -> Declaration | None:
        """An inherited rule was sound, so the cause of an error in it lies in what this pack puts into it."""
        source = found.span.source
        if not self.pack.inherits(source):
            return None
        named = (self.pack.look_up(word, source) for word in re.findall(r"\w+", found.span.text))
        return next((each for each in named if each and self.pack.owns(each)), None)
