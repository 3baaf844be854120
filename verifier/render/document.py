"""The plain data that the HTML, PDF and Markdown templates are filled with."""

from collections import Counter
from typing import Any

from verifier.audit.model import Audit, ClauseResult
from verifier.basics.message_text import printable
from verifier.render import presentation as p
from verifier.render.chart import chart_svg


def document(audit: Audit) -> dict[str, Any]:
    found, counts = p.sections(audit), Counter(clause.outcome for clause in audit.clauses)
    content = {
        "name": audit.record.id or audit.file or "record",
        "standard": audit.pack.title,
        "notice": audit.pack.notice,
        "verdict": audit.verdict,
        "verdict_label": p.VERDICT_LABELS[audit.verdict],
        "leads": p.leads(audit, found),
        "worst_margin": p.worst_margin(audit),
        "next_steps": p.next_steps(audit, found),
        "changed_settings": p.changed_settings(audit.pack),
        "facts": p.record_facts(audit),
        "sections": [
            {
                "kind": section.kind,
                "heading": section.heading,
                "entries": [{"clauses": numbers, **finding.model_dump()} for numbers, finding in section.entries],
            }
            for section in found
        ],
        "decisions": p.decisions(audit),
        "exhibits": [
            {
                "title": exhibit.title,
                "charts": [{"title": chart.title, "svg": chart_svg(chart)} for chart in exhibit.charts],
                "tables": list(map(p.table_text, exhibit.tables)),
            }
            for exhibit in audit.exhibits
        ],
        "outcomes": [{"name": name, "label": label, "count": counts[name]} for name, label in p.OUTCOME_LABELS.items()],
        "clauses": list(map(_clause, audit.clauses)),
        "rulings": [ruling.model_dump() for ruling in audit.rulings],
        "statement": p.statement(audit),
        "hashes": p.identities(audit),
        "version": audit.version,
    }
    return dict(cleaned(content))


def _clause(clause: ClauseResult) -> dict[str, Any]:
    return clause.model_dump() | {
        "label": p.OUTCOME_LABELS[clause.outcome],
        "margin": p.margin_of(clause),
        "tables": list(map(p.table_text, clause.tables or ())),
        "rule_lines": clause.rule_text.expandtabs(4).splitlines(),
    }


def cleaned(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: cleaned(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(cleaned, value))
    return printable(value) if isinstance(value, str) else value
