"""Collects a clause's findings. Those that say the same about the same place become one."""

from typing import NamedTuple

from verifier.audit.model import OUTCOMES, Finding, Outcome
from verifier.basics.message_text import capitalized
from verifier.engine.evidence import Evidence
from verifier.engine.phrases import together
from verifier.engine.values import Unknown
from verifier.language.syntax import Span


class Subject(NamedTuple):
    """What the enclosing `for each` lines are at."""

    label: str = ""
    path: str = ""


class Findings:
    def __init__(self, *, informative: bool) -> None:
        self.informative = informative
        self.has_judged = False
        self._subjects: dict[tuple[Outcome, Evidence, tuple[str, ...]], tuple[Span, list[str]]] = {}

    def add(
        self, outcome: Outcome, evidence: Evidence, subject: Subject, rule: Span, unconfirmed: tuple[str, ...] = ()
    ) -> None:
        if self.informative and outcome in ("fail", "missing", "review"):
            outcome = "warning"
        if not evidence.path:
            evidence = evidence._replace(path=subject.path)
        self._subjects.setdefault((outcome, evidence, unconfirmed), (rule, []))[1].append(subject.label)

    def add_unknown(self, outcome: Outcome, unknown: Unknown, subject: Subject, rule: Span) -> None:
        self.has_judged = True
        for absence in unknown.absences:
            own = subject if absence.path is None else Subject(absence.owner, absence.path)
            self.add(outcome, Evidence(f"{absence.text}."), own, rule)

    def finished(self) -> list[Finding]:
        findings = []
        for (outcome, evidence, unconfirmed), (rule, labels) in self._subjects.items():
            who = labels[0] if len(labels) == 1 else together(labels)
            findings.append(
                Finding(
                    # A remark on a clause that has nothing to judge is not a pass.
                    outcome=outcome if self.has_judged else "not_applicable",
                    path=evidence.path,
                    message=capitalized(f"{who}: {evidence.text}" if who else evidence.text),
                    rule=rule.place,
                    margin_db=evidence.margin_db,
                    at_mhz=evidence.at_mhz,
                    remark=evidence.is_remark or None,
                    unconfirmed=list(unconfirmed) or None,
                    subjects=list(dict.fromkeys(filter(None, labels))),
                    statement=evidence.text,
                )
            )
        return sorted(findings, key=lambda finding: OUTCOMES.index(finding.outcome))
