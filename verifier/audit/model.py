"""The result of an audit. Every report is made from this alone."""

from collections.abc import Iterable
from typing import Literal, get_args

from pydantic import Field

from verifier.audit.particulars import RecordSummary
from verifier.audit.result import Result

Outcome = Literal["fail", "missing", "review", "warning", "pass", "not_applicable"]
Verdict = Literal["out_of_scope", "indicative", "non_compliant", "incomplete", "compliant"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)


class Step(Result):
    """One line of how a finding came about, with the lines that it rests on."""

    text: str
    place: str = Field(default="", description="A JSON pointer into the record, or a rule's file and line.")
    steps: list["Step"] = []


class Finding(Result):
    outcome: Outcome
    path: str = Field(description="JSON pointer to where the value stands in the record, or should stand.")
    cell: str | None = Field(default=None, description="That place as sheet and cell, where the record is a workbook.")
    message: str
    rule: str = Field(description="The rule's file and line.")
    margin_db: float | None = Field(default=None, description="Level allowed less level found, at the worst point.")
    at_mhz: float | None = None
    remark: bool | None = Field(default=None, description="Worth reading, though it changes no outcome.")
    unconfirmed: list[str] | None = Field(default=None, description="Unconfirmed parameters that this rests on.")
    derivation: Step | None = Field(default=None, description="How it came about. Only there when asked for.")
    # The message in its two parts, such as ["run LH"] and "the record does not give the side.". Reports join the
    # findings that have one statement, and a reviewer's decision is bound to both.
    subjects: list[str] = Field(default=[], exclude=True)
    statement: str = Field(default="", exclude=True)


class Table(Result):
    columns: list[str]
    rows: list[list[float | str | None]]


class Decision(Result):
    """A person's answer to some of a clause's `review` findings."""

    clause: str
    decision: Literal["accept", "reject"]
    name: str
    date: str
    reason: str
    findings: list[str] = Field(default=[], description="What the findings that it closes say.")
    bound: bool = Field(default=False, description="Whether its form named the findings. If not, it closes them all.")
    lapsed: int = Field(default=0, description="How many findings its form names that this audit does not have.")


class ClauseResult(Result):
    id: str
    title: str
    outcome: Outcome
    margin_db: float | None = Field(default=None, description="The least margin of its findings. Negative fails.")
    at_mhz: float | None = None
    about: Literal["emission", "procedure"]
    informative: bool
    summary: str
    findings: list[Finding]
    tables: list[Table] | None = None
    review: Decision | None = Field(default=None, description="The first rejection, or else the first decision.")
    reviews: list[Decision] | None = None
    rule: str = Field(description="The clause's file and line.")
    rule_text: str = Field(default="", exclude=True)
    has_judged_levels: bool = Field(default=False, exclude=True)


class PackVerdict(Result):
    """What a pack's `verdict` lines say ahead of its clauses. `incomplete` where they cannot be told."""

    verdict: Verdict
    reason: str
    # It cannot be told because it rests on an unconfirmed value.
    is_unconfirmed: bool = False


class Ruling(Result):
    name: str
    value: str | None = None
    reason: str


class PackSummary(Result):
    name: str
    title: str
    sha256: str
    notice: str
    decision_rule: str
    settings: dict[str, str] = Field(description="What --set changed.")


class Series(Result):
    style: str
    label: str
    frequency_mhz: list[float]
    # Empty for bands, whose frequencies are their edges.
    level: list[float]
    # A continuous sweep or curve, as opposed to separate readings.
    joined: bool = True
    unit: str = "dBuV/m"
    # Of a measured level: how far each point lies under the level allowed that is plotted next, and that line's label.
    margin_db: list[float | None] = []
    margin_to: str = ""


class Chart(Result):
    title: str
    series: list[Series]


class Exhibit(Result):
    title: str
    charts: list[Chart]
    tables: list[Table]
    notes: list[str] = []


class Audit(Result):
    """What one record proves, clause by clause."""

    format: Literal["j551-audit/1"] = "j551-audit/1"
    file: str | None = None
    verdict: Verdict
    reason: str | None = Field(default=None, description="Why, where the verdict does not follow from the clauses.")
    by_pack: PackVerdict | None = Field(default=None, exclude=True)
    margin_db: float | None = Field(default=None, description="The least margin of the clauses about emission.")
    at_mhz: float | None = None
    record: RecordSummary
    pack: PackSummary
    rulings: list[Ruling] = Field(description="The rulings and parameters that the verdict rests on.")
    version: str
    clauses: list[ClauseResult]
    exhibits: list[Exhibit] = Field(default=[], exclude=True)

    def clause(self, number: str) -> ClauseResult:
        return {clause.id: clause for clause in self.clauses}[number]

    def to_json(self, indent: int | None = None) -> str:
        """In ASCII, so that it survives any console."""
        return _json(self, indent)


class Failure(Result):
    """Stands in for the audit of a record that could not be audited."""

    file: str
    error: str

    def to_json(self, indent: int | None = None) -> str:
        return _json(self, indent)


def _json(result: Result, indent: int | None) -> str:
    import json

    return json.dumps(result.model_dump(exclude_none=True), indent=indent, allow_nan=False)


def worst(outcomes: Iterable[Outcome]) -> Outcome:
    return min(outcomes, key=OUTCOMES.index, default="not_applicable")
