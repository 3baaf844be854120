"""What every report says about an audit, worded once."""

from typing import Any, NamedTuple

from verifier.audit.model import OUTCOMES, Audit, ClauseResult, Finding, PackSummary, Table
from verifier.basics.message_text import listing

OUTCOME_LABELS = {outcome: outcome.replace("_", " ") for outcome in OUTCOMES}
VERDICT_LABELS = {
    "compliant": "Compliant",
    "non_compliant": "Non-compliant",
    "incomplete": "Incomplete",
    "indicative": "Indicative",
    "out_of_scope": "Out of scope",
}
# Each kind of finding that a reader must see, with its heading and what to do about it.
_KINDS = {
    "emission": ("The object emits too much", "Reduce the emission, then test again."),
    "procedure": (
        "The test was not done as required",
        "Repeat what was done wrongly, or correct the record if it errs.",
    ),
    "missing": ("The record does not say", "Have the laboratory add the missing facts, then audit again."),
    "review": ("A person must judge", "Decide the open points: 'j551-record review' writes the form for --reviews."),
    "warning": ("Warnings, which leave the verdict as it is", ""),
    "remark": ("Remarks", ""),
}
_CONFORMITY = {
    "compliant": "The results conform to the specification.",
    "non_compliant": "The results do not show conformity: clauses of the specification are broken.",
    "incomplete": "No statement of conformity can be made: the record does not settle every clause.",
    "indicative": "No statement of conformity is made: this kind of test gives an indication only.",
    "out_of_scope": "No statement of conformity is made: the specification does not cover the object.",
}


class Entry(NamedTuple):
    """One finding, with all the clauses that it turns up in."""

    clauses: list[str]
    finding: Finding


class Section(NamedTuple):
    kind: str
    heading: str
    entries: list[Entry]
    clauses: list[str]

    @property
    def lead(self) -> str:
        return f"{self.heading}: {'clause' if len(self.clauses) == 1 else 'clauses'} {listing(self.clauses, most=8)}."


def _kind(clause: ClauseResult, finding: Finding) -> str:
    if finding.outcome == "fail":
        return clause.about if finding.margin_db is not None else "procedure"
    return "remark" if finding.remark else finding.outcome


def sections(audit: Audit) -> list[Section]:
    found: dict[str, dict[tuple[str, str], Entry]] = {kind: {} for kind in _KINDS}
    for clause in audit.clauses:
        for finding in clause.findings:
            if (kind := _kind(clause, finding)) in found:
                found[kind].setdefault((finding.message, finding.path), Entry([], finding)).clauses.append(clause.id)
    return [
        Section(kind, _KINDS[kind][0], list(entries.values()), _clauses_with(kind, audit))
        for kind, entries in found.items()
        if entries
    ]


def _clauses_with(kind: str, audit: Audit) -> list[str]:
    return [clause.id for clause in audit.clauses if any(_kind(clause, each) == kind for each in clause.findings)]


def leads(audit: Audit, found: list[Section]) -> list[str]:
    """The verdict's grounds, a sentence each."""
    grounds = [section.lead for section in found if _KINDS[section.kind][1]]
    if audit.verdict == "compliant":
        return ["The record shows that every clause that applies is met."]
    return [*([audit.reason] if audit.reason else []), *grounds] or ["No clause could be checked."]


def next_steps(audit: Audit, found: list[Section]) -> list[str]:
    steps = [_KINDS[section.kind][1] for section in found if _KINDS[section.kind][1] and section.kind != "review"]
    reviews = [entry.finding for section in found if section.kind == "review" for entry in section.entries]
    if any(not finding.unconfirmed for finding in reviews):
        steps.append(_KINDS["review"][1])
    if unconfirmed := sorted({name for finding in reviews for name in finding.unconfirmed or ()}):
        steps.append(f"Look up {listing(unconfirmed)}, and give the values with --set.")
    if audit.verdict == "indicative":
        steps.append("For a statement of conformity, make a full test.")
    if audit.verdict == "out_of_scope":
        steps.append("Check the kind of object in the record, or use the standard that covers it.")
    return steps or [f"{'Read the warnings and remarks, then sign' if found else 'Sign'} and file the report."]


def decibels(margin: float | None) -> str:
    """Signed, and never so rounded that a miss looks like zero."""
    if margin is None:
        return ""
    return f"{margin:+.2f} dB" if abs(margin) >= 0.01 or not margin else f"{margin:+.1g} dB"


def margin_of(result: Audit | ClauseResult) -> str:
    return decibels(result.margin_db) + (f" at {result.at_mhz:.7g} MHz" if result.at_mhz else "")


def worst_margin(audit: Audit) -> str:
    if audit.margin_db is None:
        return ""
    is_partial = any(clause.about == "emission" and clause.outcome in ("missing", "review") for clause in audit.clauses)
    return margin_of(audit) + (", of what could be judged" if is_partial else "")


def record_facts(audit: Audit) -> list[tuple[str, str]]:
    record = audit.record
    facts = {
        "Record": record.id,
        "File": audit.file,
        "Object": ": ".join(filter(None, (record.kind.replace("_", " "), record.description))),
        "Purpose": record.purpose.replace("_", " "),
        "Laboratory": record.laboratory,
        "Test date": record.date,
        "Notes": record.notes,
    }
    return [(name, value) for name, value in facts.items() if value]


def statement(audit: Audit) -> list[tuple[str, str]]:
    """What ISO/IEC 17025, 7.8.6, asks a statement of conformity to say."""
    name = audit.record.id or audit.file or "without an id"
    used = [f"{ruling.name} = {ruling.value}" for ruling in audit.rulings if ruling.value]
    by_outcome = [
        f"{label}: {listing(numbers)}."
        for label, outcomes in (
            ("Met", ("pass", "warning")),
            ("Not met", ("fail",)),
            ("Not settled", ("missing", "review")),
        )
        if (numbers := [clause.id for clause in audit.clauses if clause.outcome in outcomes and not clause.informative])
    ]
    return [
        ("Statement", _CONFORMITY[audit.verdict]),
        ("Results", f"Those in the record {name}, as identified by the hashes below, for the samples tested."),
        ("Specification", f"{audit.pack.title}. {audit.pack.notice}".strip()),
        ("Clauses", " ".join(by_outcome) or "None applies."),
        (
            "Decision rule",
            (audit.pack.decision_rule or "That of the rule pack.")
            + (f" Values used: {listing(used)}." if used else ""),
        ),
    ]


def identities(audit: Audit) -> list[tuple[str, str]]:
    return [
        ("Record", audit.record.sha256),
        *audit.record.data_files.items(),
        (f"Rule pack {audit.pack.name}", audit.pack.sha256),
    ]


def changed_settings(pack: PackSummary) -> str:
    return listing(f"{name} = {value}" for name, value in pack.settings.items())


def decisions(audit: Audit) -> list[str]:
    return [
        f"Clause {review.clause}: {review.decision}ed by {review.name} on {review.date}. Reason: {review.reason}"
        for clause in audit.clauses
        if (review := clause.review)
    ]


def table_text(table: Table) -> dict[str, Any]:
    """Its cells as text, with the numbers of a column to the same decimals."""
    columns = list(zip(*table.rows, strict=True))
    numbers = [[cell for cell in column if isinstance(cell, float)] for column in columns]
    places = [
        0 if all(map(float.is_integer, found)) else 3 if any(0 < abs(n) < 0.01 for n in found) else 2
        for found in numbers
    ]
    return {
        "columns": table.columns,
        "numeric": list(map(bool, numbers)),
        "rows": [
            [
                f"{cell:.{digits}f}" if isinstance(cell, float) else "unknown" if cell is None else cell
                for cell, digits in zip(row, places, strict=True)
            ]
            for row in table.rows
        ],
    }
