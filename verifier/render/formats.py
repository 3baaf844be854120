"""One audit in any of the formats. Each renderer is imported only when it is asked for."""

from dataclasses import dataclass
from pathlib import Path

from verifier.audit.model import Audit
from verifier.render.terminal import Terminal

WITH_EXHIBITS = ("html", "pdf", "xlsx", "markdown")


@dataclass(frozen=True)
class Style:
    format: str
    terminal: Terminal
    verbose: bool = False
    templates: Path | None = None


def render(audit: Audit, style: Style) -> str | bytes:
    match style.format:
        case "json" | "jsonl":
            return audit.to_json(2 if style.format == "json" else None) + "\n"
        case "html" | "markdown":
            from verifier.render.document import document
            from verifier.render.templates import fill

            return fill(
                "report.html" if style.format == "html" else "report.md", style.templates, report=document(audit)
            )
        case "pdf":
            from verifier.render.pdf import pdf_report

            return pdf_report(audit, style.templates)
        case "csv" | "xlsx":
            from verifier.render.spreadsheets import csv_report, xlsx_report

            return csv_report(audit) if style.format == "csv" else xlsx_report(audit)
        case "junit":
            from verifier.render import junit

            return junit.OPENING + junit.junit_suite(audit) + junit.CLOSING
    from verifier.render.text import text_report

    return text_report(audit, style.terminal, verbose=style.verbose)
