"""What every report says about an audit, worded once."""

import re

from verifier.audit.model import OUTCOMES, Audit, ClauseResult, Decision, PackSummary
from verifier.basics.message_text import counted, listing
from verifier.render.sections import Section
from verifier.render.wording import in_plain_words

OUTCOME_LABELS = {outcome: outcome.replace("_", " ") for outcome in OUTCOMES}
VERDICT_LABELS = {
    "compliant": "Compliant",
    "non_compliant": "Non-compliant",
    "incomplete": "Incomplete",
    "indicative": "Indicative",
    "out_of_scope": "Out of scope",
}
_REMEDIES = {
    "emission": "Reduce the emission, then test again.",
    "procedure": "Repeat what was done wrongly, or correct the record if it errs.",
    "missing": "Have the laboratory add the missing facts, then audit again.",
    "review": "Decide the open points: 'j551-record review' writes the form for --reviews.",
}
_CONFORMITY = {
    "compliant": "The results conform to the specification.",
    "non_compliant": "The results do not show conformity: clauses of the specification are broken.",
    "incomplete": "No statement of conformity can be made: the record does not settle every clause.",
    "indicative": "No statement of conformity is made: this kind of test gives an indication only.",
    "out_of_scope": "No statement of conformity is made: the specification does not cover the object.",
}
_STANDINGS = ("Not met", "Not settled", "With a warning", "Met by a reviewer's decision", "Met")


def leads(audit: Audit, found: list[Section]) -> list[str]:
    """The verdict's grounds, a sentence each."""
    if audit.verdict != "compliant":
        grounds = [section.lead for section in found if section.kind in _REMEDIES]
        return [*([audit.reason] if audit.reason else []), *grounds] or ["No clause could be checked."]
    warned = [clause.id for clause in audit.clauses if clause.outcome == "warning"]
    accepted = [clause.id for clause in audit.clauses if clause.review]
    sentences = ["The record shows that every requirement that applies is met."]
    if accepted:
        sentences = [f"Every requirement that applies is met, under {listing(accepted)} by a reviewer's decision."]
    if warned:
        sentences.append(f"There are warnings under {listing(warned, most=8)}.")
    return sentences


def next_steps(audit: Audit, found: list[Section]) -> list[str]:
    steps = [_REMEDIES[section.kind] for section in found if section.kind in _REMEDIES and section.kind != "review"]
    reviews = [finding for clause in audit.clauses for finding in clause.findings if finding.outcome == "review"]
    if any(not finding.unconfirmed for finding in reviews):
        steps.append(_REMEDIES["review"])
    if unconfirmed := sorted({name for finding in reviews for name in finding.unconfirmed or ()}):
        steps.append(f"Look up {listing(unconfirmed)}, and give the values with --set.")
    if audit.verdict == "indicative":
        steps.append("For a statement of conformity, make a full test.")
    if audit.verdict == "out_of_scope":
        steps.append("Check the kind of object in the record, or use the standard that covers it.")
    if steps:
        return steps
    to_read = listing(f"{section.kind}s" for section in found)
    return [f"Read the {to_read}, then sign and file the report." if to_read else "Sign and file the report."]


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


def statement(audit: Audit) -> list[tuple[str, str]]:
    """What ISO/IEC 17025, 7.8.6, asks a statement of conformity to say."""
    name = audit.record.id or audit.file or "without an id"
    decision_rule = audit.pack.decision_rule or "That of the rule pack."
    named = [ruling for ruling in audit.rulings if ruling.value and ruling.name in re.findall(r"\w+", decision_rule)]
    used = [f"{ruling.name} = {ruling.value}" for ruling in named]
    return [
        ("Statement", _CONFORMITY[audit.verdict]),
        ("Results", f"Those in the record {name}, as identified by the hashes below, for the samples tested."),
        ("Specification", f"{audit.pack.title}. {audit.pack.notice}".strip()),
        ("Clauses", _clauses_by_standing(audit) or "None applies."),
        ("Decision rule", f"{decision_rule} Values used: {listing(used)}." if used else decision_rule),
    ]


def _clauses_by_standing(audit: Audit) -> str:
    numbers: dict[str, list[str]] = {standing: [] for standing in _STANDINGS}
    for clause in audit.clauses:
        if standing := _standing(clause):
            numbers[standing].append(clause.id)
    return " ".join(f"{standing}: {listing(found)}." for standing, found in numbers.items() if found)


def _standing(clause: ClauseResult) -> str | None:
    match clause.outcome:
        case "pass" if not clause.informative:
            return "Met by a reviewer's decision" if clause.review else "Met"
        case "warning":
            return "With a warning"
        case "fail":
            return "Not met"
        case "missing" | "review":
            return "Not settled"
    return None


def identities(audit: Audit) -> list[tuple[str, str]]:
    return [
        ("Record", audit.record.sha256),
        *audit.record.data_files.items(),
        (f"Rule pack {audit.pack.name}", audit.pack.sha256),
    ]


def changed_settings(pack: PackSummary) -> str:
    return listing(f"{name} = {value}" for name, value in pack.settings.items())


def decisions(audit: Audit) -> list[str]:
    return [_decision(decision) for clause in audit.clauses for decision in clause.reviews or ()]


def _decision(decision: Decision) -> str:
    reason = decision.reason if decision.reason.endswith((".", "!", "?")) else f"{decision.reason}."
    sentences = [f"Clause {decision.clause}: {decision.decision}ed by {decision.name} on {decision.date}."]
    sentences.append(f"Reason: {reason}")
    if not decision.findings:
        sentences.append("It decides nothing here: what it was made on is not found with these rules and settings.")
    elif decision.lapsed:
        sentences.append(f"It also names {counted(decision.lapsed, 'finding')} that this audit does not have.")
    if decision.findings and not decision.bound:
        sentences.append(
            "It is not bound to findings: its form is of the older kind, which decides all that the clause has open, "
            "whether or not the reviewer saw it."
        )
    if decision.findings:
        sentences.append(f"It covers: {' '.join(map(in_plain_words, decision.findings))}")
    return " ".join(sentences)
