"""Writes the blank review form: the hashes filled in, the evidence in comments, each decision left to the reviewer."""

import json
import textwrap
from collections.abc import Iterator

from verifier.audit.model import Audit, ClauseResult, Finding
from verifier.audit.subjects import named_together
from verifier.basics.message_text import listing, printable
from verifier.signoff.findings import by_statement, evidence_on, mark_of, open_clauses, open_findings, said_once
from verifier.signoff.review_file import FORM_FORMAT

_WIDTH = 79
_MOST_NAMED = 4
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
        waiting = list(open_findings(clause).values())
        groups = [[finding] for finding in waiting] if singly else [waiting]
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


def _entry(clause: ClauseResult, findings: list[Finding]) -> Iterator[str]:
    yield from _comment(f"{clause.title}. {clause.summary}", indent=2)
    yield f'  - clause: "{clause.id}"'
    yield "    findings:"
    for alike in by_statement(findings):
        for message in said_once([*alike, *evidence_on(clause, alike)]):
            yield from _comment(message, indent=6)
        yield from _comment(f"(rule {listing(dict.fromkeys(finding.rule for finding in alike))})", indent=6)
        for finding in alike:
            yield f'      - "{mark_of(clause, finding)}"{_whose(finding)}'
    yield from _BLANKS


def _whose(finding: Finding) -> str:
    """A comment on the mark's own line, so that it moves with the mark."""
    place = f"at {finding.cell or finding.path}" if finding.path else ""
    text = ", ".join(filter(None, (named_together(finding.subjects, _MOST_NAMED), place)))
    return f"  # {printable(text)}" if text else ""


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
