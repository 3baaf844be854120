"""What the summary of many records keeps: verdict and worst margin of each, and the clauses most often broken."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from verifier.audit.model import Audit, Failure, PackSummary
from verifier.basics.message_text import counted, listing
from verifier.render import presentation as p
from verifier.version import __version__

LABELS = p.VERDICT_LABELS | {"error": "Not audited"}
_MOST_NAMED = 8


class Line(NamedTuple):
    """All that the summary keeps of one record."""

    file: str
    verdict: str
    id: str = ""
    margin_db: float | None = None
    at_mhz: float | None = None
    failing: tuple[str, ...] = ()
    unsettled: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    decided: tuple[str, ...] = ()
    # Whether one of those decisions comes from a form that names no findings.
    is_unbound: bool = False
    error: str = ""
    sha256: str = ""
    link: str = ""

    def remarks(self) -> list[str]:
        decided = "decided by a reviewer, not bound to findings:" if self.is_unbound else "decided by a reviewer:"
        groups = {
            "fails": self.failing,
            "unsettled:": self.unsettled,
            "warnings:": self.warnings,
            decided: self.decided,
        }
        return [f"{word} {listing(numbers, most=_MOST_NAMED)}" for word, numbers in groups.items() if numbers]


class ClauseCount(NamedTuple):
    clause: str
    title: str
    records_failing: int
    records_unsettled: int


def line_of(result: Audit | Failure) -> Line:
    if isinstance(result, Failure):
        return Line(result.file, "error", error=result.error)

    def having(*outcomes: str) -> tuple[str, ...]:
        return tuple(clause.id for clause in result.clauses if clause.outcome in outcomes)

    decisions = [clause.review for clause in result.clauses if clause.review]
    return Line(
        file=result.file or "",
        verdict=result.verdict,
        id=result.record.id or "",
        margin_db=result.margin_db,
        at_mhz=result.at_mhz,
        failing=having("fail"),
        unsettled=having("missing", "review"),
        warnings=having("warning"),
        decided=tuple(decision.clause for decision in decisions),
        is_unbound=not all(decision.bound for decision in decisions),
        sha256=result.record.sha256,
    )


class Summary:
    def __init__(self, pack: PackSummary, titles: dict[str, str], passed_over: Sequence[tuple[str, str]] = ()) -> None:
        """`passed_over` holds the path and the kind of each file or folder that was not taken for a record."""
        self.pack = pack
        self.titles = titles
        self.passed_over = passed_over
        self.verdicts = Counter[str]()
        self.failing = Counter[str]()
        self.unsettled = Counter[str]()
        self.warned = Counter[str]()
        self.records_warned = 0

    def add(self, line: Line) -> None:
        self.verdicts[line.verdict] += 1
        self.failing.update(line.failing)
        self.unsettled.update(line.unsettled)
        self.warned.update(line.warnings)
        if line.warnings:
            self.records_warned += 1

    def tally(self) -> str:
        parts = [f"{self.verdicts[name]:,} {label.lower()}" for name, label in LABELS.items() if self.verdicts[name]]
        return f"{counted(self.verdicts.total(), 'record')} against {self.pack.title}: {listing(parts)}."

    def clauses(self) -> list[ClauseCount]:
        counts = [
            ClauseCount(number, title, self.failing[number], self.unsettled[number])
            for number, title in self.titles.items()
            if self.failing[number] or self.unsettled[number]
        ]
        return sorted(counts, key=lambda count: (-count.records_failing, -count.records_unsettled))

    def warnings(self) -> str:
        if not self.warned:
            return ""
        clauses = listing((f"{number} ({count:,})" for number, count in self.warned.most_common()), most=_MOST_NAMED)
        return f"Warnings in {counted(self.records_warned, 'record')}, under {clauses}."

    def passed_over_count(self) -> str:
        kinds = Counter(kind for _, kind in self.passed_over)
        return f"Passed over: {listing(counted(count, kind) for kind, count in kinds.items())}." if kinds else ""

    def basis(self) -> list[str]:
        changed = p.changed_settings(self.pack)
        sentences = [
            self.warnings(),
            self.passed_over_count(),
            f"Changed with --set: {changed}." if changed else "",
            self.pack.notice,
            f"j551-verify {__version__}, rule pack {self.pack.name}, SHA-256 {self.pack.sha256}",
        ]
        return [sentence for sentence in sentences if sentence]
