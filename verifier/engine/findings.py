"""Collects a clause's findings. Those that say the same about the same place become one."""

from typing import NamedTuple

from verifier.audit.model import OUTCOMES, Finding, Outcome, Step
from verifier.basics.message_text import capitalized
from verifier.engine.evidence import Evidence
from verifier.engine.value_text import show, together
from verifier.engine.values import Items, Thing, Unknown, Value, path_of
from verifier.language.syntax import Span
from verifier.record.vocabulary import SCAN_KINDS


class Subject(NamedTuple):
    """What the enclosing `for each` lines are at."""

    label: str = ""
    path: str = ""


class Occasion(NamedTuple):
    """For whom, by which statement and how a finding came about."""

    subject: Subject
    rule: Span
    derivation: Step | None


class _Gist(NamedTuple):
    outcome: Outcome
    evidence: Evidence
    unconfirmed: tuple[str, ...]


def subject_within(outer: Subject, name: str, member: Value) -> Subject:
    label = show(member) if isinstance(member, Thing | Items) else f"{name.replace('_', ' ')} {show(member)}"
    # A scan's own name says enough; a band or a word needs what it belongs to.
    stands_alone = isinstance(member, Thing) and member.kind in (*SCAN_KINDS, "trace")
    if outer.label and not stands_alone:
        label = f"{outer.label}, {label}"
    return Subject(label, path_of(member) or outer.path)


class Findings:
    def __init__(self, *, informative: bool) -> None:
        self.informative = informative
        self.has_judged = False
        self.unconfirmed_count = 0
        self._occasions: dict[_Gist, list[Occasion]] = {}

    def add(self, outcome: Outcome, evidence: Evidence, occasion: Occasion, unconfirmed: tuple[str, ...] = ()) -> None:
        if not evidence.is_remark:
            self.has_judged = True
        if unconfirmed and outcome == "review":
            self.unconfirmed_count += 1
        if self.informative and outcome in ("fail", "missing", "review"):
            outcome = "warning"
        if not evidence.path:
            evidence = evidence._replace(path=occasion.subject.path)
        self._occasions.setdefault(_Gist(outcome, evidence, unconfirmed), []).append(occasion)

    def add_unknown(self, outcome: Outcome, unknown: Unknown, occasion: Occasion) -> None:
        for absence in unknown.absences:
            subject = occasion.subject if absence.path is None else Subject(absence.owner, absence.path)
            self.add(outcome, Evidence(f"{absence.text}."), occasion._replace(subject=subject))

    def finished(self) -> list[Finding]:
        findings = [self._finding(gist, occasions) for gist, occasions in self._occasions.items()]
        return sorted(findings, key=lambda finding: OUTCOMES.index(finding.outcome))

    def _finding(self, gist: _Gist, occasions: list[Occasion]) -> Finding:
        evidence, labels = gist.evidence, [occasion.subject.label for occasion in occasions]
        who = labels[0] if len(labels) == 1 else together(labels)
        return Finding(
            # A remark on a clause that has nothing to judge is not a pass.
            outcome=gist.outcome if self.has_judged else "not_applicable",
            path=evidence.path,
            message=capitalized(f"{who}: {evidence.text}" if who else evidence.text),
            rule=occasions[0].rule.place,
            margin_db=evidence.margin_db,
            at_mhz=evidence.at_mhz,
            remark=evidence.is_remark or None,
            unconfirmed=list(gist.unconfirmed) or None,
            derivation=occasions[0].derivation,
            subjects=list(dict.fromkeys(filter(None, labels))),
            statement=evidence.text,
        )
