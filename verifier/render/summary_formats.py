"""The summary of many records as text, as a table and as a page."""

from collections.abc import Iterable, Iterator
from typing import Any

from verifier.basics.message_text import capitalized, printable
from verifier.render import presentation as p
from verifier.render.formats import Style, Warn
from verifier.render.spreadsheets import BYTE_ORDER_MARK, Row, csv_text, workbook
from verifier.render.summary import LABELS, ClauseCount, Line, Summary
from verifier.render.terminal import Terminal, aligned
from verifier.version import __version__

# Programs read these by position too, so a new column goes at the end.
_RECORD_COLUMNS = (
    *("file", "id", "verdict", "margin_db", "at_mhz", "failing", "unsettled", "error", "record_sha256"),
    *("warnings", "decided"),
)
_BASIS_COLUMNS = ("pack", "pack_sha256", "settings", "version")
_MOST_CLAUSES = 10


def line_text(line: Line, terminal: Terminal) -> str:
    label = LABELS[line.verdict].lower()
    start = f"{label:<13}  {p.decibels(line.margin_db):>9}  "
    lines = [terminal.styled(label, line.verdict) + start[len(label) :] + printable(line.file)]
    for remark in line.remarks():
        lines += terminal.wrapped(remark, " " * (len(start) + 2))
    return "\n".join([*lines, ""])


def closing_text(summary: Summary, style: Style) -> str:
    terminal = style.terminal
    lines = ["", *terminal.wrapped(summary.tally())]
    rows = [
        [count.clause, count.title[:44], str(count.records_failing), str(count.records_unsettled)]
        for count in summary.clauses()[:_MOST_CLAUSES]
    ]
    if rows:
        table = aligned([["Clause", "Title", "Failing", "Unsettled"], *rows], [False, False, True, True])
        lines += ["", terminal.styled("Clauses most often broken"), *(f"  {row}" for row in table)]
    if style.verbose and summary.passed_over:
        lines += ["", terminal.styled("Passed over")]
        lines += [printable(f"  {path} ({kind})") for path, kind in summary.passed_over]
    lines.append("")
    for sentence in summary.basis():
        lines += terminal.wrapped(sentence)
    return "\n".join([*lines, ""])


def summary_parts(lines: Iterable[Line], summary: Summary, style: Style, warn: Warn) -> Iterator[str | bytes]:
    """CSV comes row by row. The other formats wait for the last record."""
    match style.format:
        case "summary-csv":
            pack = summary.pack
            basis = (pack.name, pack.sha256, p.changed_settings(pack), __version__)
            yield csv_text([(*_RECORD_COLUMNS, *_BASIS_COLUMNS)])
            yield from (csv_text([(*_cells(line), *basis)]) for line in lines)
        case "csv":
            yield BYTE_ORDER_MARK + csv_text([_RECORD_COLUMNS])
            yield from (csv_text([_cells(line)]) for line in lines)
            yield csv_text([(), ClauseCount._fields, *summary.clauses(), (), *([text] for text in summary.basis())])
        case "xlsx":
            records = [_RECORD_COLUMNS, *map(_cells, lines)]
            about = [["About"], *([text] for text in (summary.tally(), *summary.basis()))]
            yield workbook({"Records": records, "Clauses": [ClauseCount._fields, *summary.clauses()], "About": about})
        case _:
            yield _page(list(lines), summary, style, warn)


def _cells(line: Line) -> Row:
    return (
        line.file,
        line.id,
        line.verdict,
        line.margin_db,
        line.at_mhz,
        ", ".join(line.failing),
        ", ".join(line.unsettled),
        line.error,
        line.sha256,
        ", ".join(line.warnings),
        ", ".join(line.decided),
    )


def _page(lines: list[Line], summary: Summary, style: Style, warn: Warn) -> str | bytes:
    from verifier.render.document import cleaned

    content = cleaned(
        {
            "tally": summary.tally(),
            "records": list(map(_shown, lines)),
            "clauses": summary.clauses(),
            "basis": summary.basis(),
            "passed_over": list(summary.passed_over),
        }
    )
    if style.format == "pdf":
        from verifier.render.pdf import typeset

        return typeset("summary", content, style.templates, warn)
    from verifier.render.templates import fill

    return fill("summary.html" if style.format == "html" else "summary.md", style.templates, **content)


def _shown(line: Line) -> dict[str, Any]:
    return line._asdict() | {
        "label": LABELS[line.verdict],
        "margin": p.decibels(line.margin_db),
        "remarks": [f"{capitalized(remark)}." for remark in line.remarks()],
    }
