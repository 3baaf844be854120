"""Audits one record for `j551-verify` and writes its report."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from verifier.audit.model import Audit, Failure
from verifier.basics.errors import InputError, refuse
from verifier.basics.files import require_not_input
from verifier.basics.message_text import listing
from verifier.cli import console
from verifier.engine.auditing import audit_session
from verifier.language.pack import Pack
from verifier.record.session import load_session
from verifier.render.explanations import explained_clauses
from verifier.render.formats import WITH_EXHIBITS, Style, render
from verifier.render.presentation import VERDICT_LABELS


@dataclass(frozen=True)
class Job:
    """All that is the same for every record of one call."""

    pack: Pack
    style: Style
    data_root: Path | None
    # The clauses that --explain names.
    explain: tuple[str, ...] = ()

    def inputs(self) -> Iterator[Path]:
        yield from self.pack.files()
        yield from self.style.templates.iterdir() if self.style.templates else ()

    def audit(self, path: str, forms: list[str], output: Path | None, *, in_full: bool) -> Audit:
        """`forms` are the record's review forms. `in_full` adds what only its own report shows."""
        session = load_session(path, self.data_root, self.pack.additions)
        if output:
            require_not_input(output, [Path(path), *session.data.paths, *map(Path, forms)])
        exhibits = in_full and self.style.format in WITH_EXHIBITS
        explain = self.pack.clauses if in_full and self.style.shows_derivations else self.explain
        audit = audit_session(session, self.pack, exhibits=exhibits, explain=explain)
        if not forms:
            return audit
        if len(forms) > 1:
            raise refuse(path, f"Several review forms were made for this record: {listing(forms)}. Join them in one.")
        from verifier.signoff.review_file import load_reviews
        from verifier.signoff.reviews import reviewed

        return reviewed(audit, load_reviews(forms[0]))


def report_one(job: Job, path: str, forms: list[str], output: Path | None) -> str:
    """Returns the verdict."""
    try:
        audit = job.audit(path, forms, output, in_full=True)
    except InputError as error:
        if not output:
            _say_refusal(Failure(file=path, error=str(error)), job.style)
        raise
    report: str | bytes
    if job.explain and job.style.format == "text":
        report = explained_clauses(audit, job.explain, job.style.terminal)
    else:
        report = render(audit, job.style, console.warn)
    console.emit([report], output, job.inputs(), as_utf8=job.style.format != "text")
    if output:
        console.tell(f"{VERDICT_LABELS[audit.verdict]}. Wrote {output}")
    return audit.verdict


def _say_refusal(failure: Failure, style: Style) -> None:
    if style.format == "jsonl":
        console.say(failure.to_json())
    elif style.format == "junit":
        from verifier.render.junit import junit_report

        console.emit([junit_report([failure])], as_utf8=True)
