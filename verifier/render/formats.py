"""One audit in any of the formats. Each renderer is imported only when it is asked for."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from verifier.audit.model import Audit
from verifier.render.terminal import Terminal

WITH_EXHIBITS = ("html", "pdf", "xlsx", "markdown")
# Takes a sentence about something that the report could not show.
Warn = Callable[[str], None]


@dataclass(frozen=True)
class Style:
    format: str
    terminal: Terminal
    verbose: bool = False
    templates: Path | None = None

    @property
    def shows_derivations(self) -> bool:
        """A page folds them away, and a PDF has room for them only with -v."""
        return self.format == "html" or (self.format == "pdf" and self.verbose)


def render(audit: Audit, style: Style, warn: Warn) -> str | bytes:
    match style.format:
        case "json" | "jsonl":
            return audit.to_json(2 if style.format == "json" else None) + "\n"
        case "html" | "markdown" | "pdf":
            return _from_template(audit, style, warn)
        case "csv" | "xlsx":
            from verifier.render.spreadsheets import csv_report, xlsx_report

            return csv_report(audit) if style.format == "csv" else xlsx_report(audit)
        case "junit":
            from verifier.render.junit import junit_report

            return junit_report([audit])
    from verifier.render.text import text_report

    return text_report(audit, style.terminal, verbose=style.verbose)


def _from_template(audit: Audit, style: Style, warn: Warn) -> str | bytes:
    from verifier.render.document import document

    report = document(audit, verbose=style.verbose)
    if style.format == "pdf":
        from verifier.render.pdf import typeset

        return typeset("report", report, style.templates, warn)
    from verifier.render.templates import fill

    if style.format == "markdown":
        return fill("report.md", style.templates, report=report)
    from verifier.render.chart_data import chart_data

    return fill("report.html", style.templates, report=report | {"chart_data": chart_data(audit.exhibits)})
