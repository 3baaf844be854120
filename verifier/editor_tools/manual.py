"""`docs`: a pack in Markdown."""

from collections.abc import Iterator
from typing import Any

from verifier.basics.resources import PACKS
from verifier.editor_tools.dependencies import Dependencies
from verifier.language import declarations as d
from verifier.language.declaration_text import declaration_text, kind_text, row_key
from verifier.language.expression_text import written
from verifier.language.fields_read import fields_read
from verifier.language.pack import Pack
from verifier.record.vocabulary import KINDS
from verifier.render.document import cleaned
from verifier.render.templates import fill


def manual(pack: Pack) -> str:
    dependencies = Dependencies(pack)
    # An inherited table or ruling that nothing uses any more is no part of this standard.
    in_use = dependencies.deciding() | {name for name, each in pack.names.items() if pack.owns(each)}
    tables = [each for each in pack.names.values() if isinstance(each, d.Table) and each.name in in_use]
    definitions = [each for each in pack.names.values() if isinstance(each, d.Define | d.Rule | d.Formula | d.Verdict)]
    vocabulary = [each for each in pack.names.values() if isinstance(each, d.Measure | d.Words)]
    content = {
        "name": pack.name,
        "title": pack.title,
        "notice": pack.notice,
        "decision_rule": pack.decision_rule,
        "extends": pack.parent.name if pack.parent else "",
        "tables": [_table(table) for table in tables],
        "rulings": [
            {
                "name": each.name,
                "value": written(each.value) if each.value else "",
                "unconfirmed": each.unconfirmed,
                "reason": each.reason,
            }
            for each in pack.settings
            if each.name in in_use
        ],
        "facts": [{"name": fact.name, "kind": kind_text(fact.kind), "title": fact.title or ""} for fact in pack.facts],
        "vocabulary": [declaration_text(each).splitlines() for each in vocabulary],
        "clauses": [_clause(clause, pack, dependencies) for clause in pack.clauses.values()],
        "definitions": [declaration_text(each).splitlines() for each in definitions if pack.owns(each)],
        "inherited": [
            {"home": _home(parent, pack), "names": names}
            for parent in list(pack.lineage())[1:]
            if (names := sorted(each.name for each in definitions if each.span.source in parent.sources))
        ],
    }
    return fill("rules.md", pack=cleaned(content))


def _home(parent: Pack, pack: Pack) -> dict[str, Any]:
    """The pages of the installed packs lie side by side in the manual."""
    return {"name": parent.name, "has_page": pack.folder.parent == PACKS}


def _table(table: d.Table) -> dict[str, Any]:
    return {
        "label": table.label,
        "key": "".join(table.parameters) or "frequency",
        "rows": [(row_key(row), written(row.value)) for row in table.rows],
    }


def _clause(clause: d.Clause, pack: Pack, dependencies: Dependencies) -> dict[str, Any]:
    reached = dependencies.reached_from(clause)
    home = pack.home_of(clause.span.source)
    first_number = next(number for number, found in home.clauses.items() if found.span == clause.span)
    return {
        "home": None if home is pack else _home(home, pack),
        "number_at_home": first_number,
        "id": clause.name,
        "title": clause.title,
        "summary": clause.summary,
        "informative": clause.informative,
        "lines": declaration_text(d.Rule(clause.span, "", (), clause.body)).splitlines()[1:],
        "needs": list(fields_needed(clause, pack)),
        "rulings": [setting.name for setting in pack.settings if setting.name in reached],
    }


def fields_needed(clause: d.Clause, pack: Pack) -> Iterator[tuple[str, list[str]]]:
    """The record's own keys, by the kind of object that holds them."""
    read = fields_read(pack, clause)
    for kind, model in KINDS.items():
        keys = {name if "." in name else pack.terms_of(kind)[name].key for owner, name in read if owner == kind}
        if stated := sorted(key for key in keys if key in model.model_fields or "." in key):
            yield kind.replace("_", " "), stated
