"""The plain data that the HTML, PDF and Markdown templates are filled with."""

from collections import Counter
from typing import Any

from verifier.audit.model import Audit, ClauseResult, Exhibit, Finding, Step, Table
from verifier.basics.message_text import printable
from verifier.render import particulars
from verifier.render import presentation as p
from verifier.render.chart import chart_svg
from verifier.render.entries import Entry, entries_of
from verifier.render.sections import Section, sections
from verifier.render.tables import TableText, table_text
from verifier.render.wording import in_plain_words


def document(audit: Audit, *, verbose: bool = False) -> dict[str, Any]:
    found, counts = sections(audit), Counter(clause.outcome for clause in audit.clauses)
    content = {
        "name": audit.record.id or audit.file or "record",
        "number": audit.record.report_number or "",
        "standard": audit.pack.title,
        "notice": audit.pack.notice,
        "verdict": audit.verdict,
        "verdict_label": p.VERDICT_LABELS[audit.verdict],
        "leads": p.leads(audit, found),
        "worst_margin": p.worst_margin(audit),
        "next_steps": p.next_steps(audit, found),
        "changed_settings": p.changed_settings(audit.pack),
        "facts": particulars.record_facts(audit),
        "identification": particulars.identification(audit),
        "equipment": _or_none(particulars.equipment_table(audit.record)),
        "conditions": particulars.shared_conditions(audit.record),
        "runs": _or_none(particulars.runs_table(audit.record)),
        "sections": list(map(_section, found)),
        "decisions": p.decisions(audit),
        "exhibits": list(map(_exhibit, audit.exhibits)),
        "outcomes": [{"name": name, "label": label, "count": counts[name]} for name, label in p.OUTCOME_LABELS.items()],
        "clauses": list(map(_clause, audit.clauses)),
        "rulings": [ruling.model_dump() for ruling in audit.rulings],
        "statement": p.statement(audit),
        "hashes": p.identities(audit),
        "version": audit.version,
        "verbose": verbose,
    }
    return dict(cleaned(content))


def _or_none(table: TableText | None) -> dict[str, Any] | None:
    return table._asdict() if table else None


def _tables(tables: list[Table] | None) -> list[dict[str, Any]]:
    return [table_text(table)._asdict() for table in tables or ()]


def _section(section: Section) -> dict[str, Any]:
    return {"kind": section.kind, "heading": section.heading, "entries": list(map(_entry, section.entries))}


def _entry(entry: Entry) -> dict[str, Any]:
    return entry.first.model_dump(exclude={"derivation"}) | {
        "clauses": entry.clauses,
        "message": entry.message,
        "path": ", ".join(entry.places),
        "rule": ", ".join(entry.rules),
        "derivations": [_derivation(finding, finding.derivation) for finding in entry.findings if finding.derivation],
    }


def _derivation(finding: Finding, root: Step) -> dict[str, Any]:
    # The root quotes the rule, which stays as written. It is worked out for the first subject.
    return {"subject": finding.subjects[0] if finding.subjects else "", "root": _step(root) | {"text": root.text}}


def _step(step: Step) -> dict[str, Any]:
    return {"text": in_plain_words(step.text), "place": step.place, "steps": list(map(_step, step.steps))}


def _exhibit(exhibit: Exhibit) -> dict[str, Any]:
    return {
        "title": exhibit.title,
        "charts": [{"title": in_plain_words(chart.title), "svg": chart_svg(chart)} for chart in exhibit.charts],
        "tables": _tables(exhibit.tables),
        "notes": list(map(in_plain_words, exhibit.notes)),
    }


def _clause(clause: ClauseResult) -> dict[str, Any]:
    return clause.model_dump(exclude={"findings": {"__all__": {"derivation"}}}) | {
        "label": p.OUTCOME_LABELS[clause.outcome],
        "margin": p.margin_of(clause),
        "entries": list(map(_entry, entries_of(clause.id, clause.findings))),
        "tables": _tables(clause.tables),
        "rule_lines": clause.rule_text.expandtabs(4).splitlines(),
    }


def cleaned(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: cleaned(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(cleaned, value))
    return printable(value) if isinstance(value, str) else value
