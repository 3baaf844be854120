"""Audits one record for `j551-verify` and writes its report."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from verifier.audit.model import Audit, Failure
from verifier.basics.errors import InputError
from verifier.basics.files import require_not_input
from verifier.cli import console
from verifier.engine.auditing import audit_session
from verifier.language.pack import Pack
from verifier.record.session import load_session
from verifier.render.formats import WITH_EXHIBITS, Style, render
from verifier.render.presentation import VERDICT_LABELS


@dataclass(frozen=True)
class Job:
    """All that is the same for every record of one call."""

    pack: Pack
    style: Style
    data_root: Path | None
    reviews: str | None

    def inputs(self) -> Iterator[Path]:
        yield from self.pack.files()
        yield from [Path(self.reviews)] if self.reviews else ()
        yield from self.style.templates.iterdir() if self.style.templates else ()

    def audit(self, path: str, output: Path | None, *, exhibits: bool) -> Audit:
        session = load_session(path, self.data_root)
        if output:
            require_not_input(output, [Path(path), *session.data.paths])
        audit = audit_session(session, self.pack, exhibits=exhibits)
        if not self.reviews:
            return audit
        from verifier.signoff.reviews import load_reviews, reviewed

        return reviewed(audit, load_reviews(self.reviews))


def report_one(job: Job, path: str, output: Path | None) -> str:
    """Returns the verdict."""
    try:
        audit = job.audit(path, output, exhibits=job.style.format in WITH_EXHIBITS)
    except InputError as error:
        if job.style.format == "jsonl" and not output:
            console.say(Failure(file=path, error=str(error)).to_json())
        raise
    console.emit([render(audit, job.style)], output, job.inputs(), as_utf8=job.style.format != "text")
    if output:
        console.tell(f"{VERDICT_LABELS[audit.verdict]}. Wrote {output}")
    return audit.verdict
