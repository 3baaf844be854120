"""Writes the blank review form: the hashes filled in, the evidence in comments, each decision left to the reviewer."""

import json
import textwrap
from collections.abc import Iterator

from verifier.audit.model import Audit, ClauseResult, Finding
from verifier.basics.message_text import printable
from verifier.signoff.findings import in_full, open_clauses, open_findings
from verifier.signoff.review_file import FORM_FORMAT

_WIDTH = 79
_HOW_TO = (
    "An entry decides only the findings that it lists. To decide one apart, move it to a copy of the entry. Remove "
    "what is to stay open."
)
_BLANKS = (
    "    decision:  # accept or reject",
    "    name:",
    "    date:  # YYYY-MM-DD",
    '    reason: ""  # keep the quotes',
)


def blank_form(audit: Audit, *, singly: bool = False) -> str:
    """An entry for each clause that has findings open, or with `singly` for each finding."""
    lines = list(_heading(audit))
    for clause in open_clauses(audit):
        waiting = open_findings(clause)
        groups = [{mark: finding} for mark, finding in waiting.items()] if singly else [waiting]
        for group in groups:
            lines += ["", *_entry(clause, group)]
    return "\n".join([*lines, ""])


def _heading(audit: Audit) -> Iterator[str]:
    yield f"format: {FORM_FORMAT}"
    yield f'record_sha256: "{audit.record.sha256}"'
    yield "data_files:" if audit.record.data_files else "data_files: {}"
    for name, digest in audit.record.data_files.items():
        yield f'  {json.dumps(name, ensure_ascii=False)}: "{digest}"'
    yield f"pack: {json.dumps(audit.pack.name, ensure_ascii=False)}"
    yield ""
    yield from _comment(f"For {audit.file}, against {audit.pack.title}.")
    for name, value in audit.pack.settings.items():
        yield from _comment(f"Made with --set {name}={value}.")
    yield from _comment(_HOW_TO)
    yield "decisions:"


def _entry(clause: ClauseResult, waiting: dict[str, Finding]) -> Iterator[str]:
    yield from _comment(f"{clause.title}. {clause.summary}", indent=2)
    yield f'  - clause: "{clause.id}"'
    yield "    findings:"
    for mark, finding in waiting.items():
        yield from _comment(in_full(finding), indent=6)
        for remark in _remarks_on(finding, clause):
            yield from _comment(in_full(remark), indent=6)
        place = f"at {finding.cell or finding.path}, " if finding.path else ""
        yield from _comment(f"({place}rule {finding.rule})", indent=6)
        yield f'      - "{mark}"'
    yield from _BLANKS


def _remarks_on(finding: Finding, clause: ClauseResult) -> list[Finding]:
    """What else the clause says of the same run or other subject."""
    return [other for other in clause.findings if other.remark and set(other.subjects) & set(finding.subjects)]


def _comment(text: str, indent: int = 0) -> list[str]:
    start = " " * indent + "# "
    return textwrap.wrap(
        printable(text),
        _WIDTH,
        initial_indent=start,
        subsequent_indent=f"{start}  ",
        break_on_hyphens=False,
        break_long_words=False,
    )
