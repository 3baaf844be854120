"""Audits many records for `j551-verify`, and writes their summary as they come."""

import os
import re
import textwrap
from collections.abc import Collection, Iterable, Iterator
from functools import partial
from pathlib import Path

from verifier.archives.parallel import in_order
from verifier.archives.search import attempt, find_records
from verifier.audit.model import Audit, Failure
from verifier.basics.errors import refuse
from verifier.basics.files import making_folder, require_not_input, write_whole
from verifier.cli import console
from verifier.cli.reporting import Job
from verifier.engine.auditing import pack_summary
from verifier.render import junit
from verifier.render.formats import render
from verifier.render.summary import Line, Summary, line_of, line_text, summary_parts

# A record's line in the summary, and its part of the output.
Done = tuple[Line, str]


def report_many(job: Job, named: list[str], output: Path | None, jobs: int) -> Collection[str]:
    """Returns the verdicts that occurred."""
    records = list(find_records(named))
    if output:
        require_not_input(output, [*map(Path, records), *job.inputs()])
    summary = Summary(pack_summary(job.pack), {number: clause.title for number, clause in job.pack.clauses.items()})
    done = in_order(partial(_work, job, output), enumerate(records, 1), jobs=jobs)
    parts = _parts(_counted(done, len(records), summary, output), summary, job)
    console.emit(parts, output, as_utf8=job.style.format != "text")
    if output:
        console.tell(f"{summary.tally()} Wrote {output}")
    return summary.verdicts


def _work(job: Job, output: Path | None, numbered: tuple[int, str]) -> Done:
    """Runs in a worker, so that only a little text travels back."""
    number, path = numbered
    style = job.style
    is_linked = style.format == "html" and output is not None
    result = attempt(partial(job.audit, output=output, exhibits=is_linked), path)
    line = line_of(result)
    if isinstance(result, Audit) and is_linked and output:
        return line._replace(link=_write_report(result, job, output, number)), ""
    if style.format in ("json", "jsonl"):
        return line, result.to_json(2 if style.format == "json" else None)
    if style.format == "junit":
        return line, junit.junit_suite(result)
    if style.format == "text" and style.verbose and not isinstance(result, Failure):
        return line, f"{render(result, style)!s}\n"
    return line, line_text(line, style.terminal) if style.format == "text" else ""


def _write_report(audit: Audit, job: Job, summary: Path, number: int) -> str:
    folder = summary.with_name(f"{summary.stem}-reports")
    name = f"{number:04}-{re.sub(r'[^A-Za-z0-9_-]', '_', Path(audit.file or '').stem)[:60]}.html"
    with making_folder(folder):
        folder.mkdir(exist_ok=True)
    write_whole(folder / name, str(render(audit, job.style)).encode())
    return f"{folder.name}/{name}"


def _counted(done: Iterable[Done], total: int, summary: Summary, output: Path | None) -> Iterator[Done]:
    for line, text in console.progress(done, total, "records"):
        summary.add(line)
        if line.error:
            _guard_data_of(line.file, output)
            console.complain(line.error)
        yield line, text


def _guard_data_of(record: str, output: Path | None) -> None:
    """The files of a record that was refused are not known, so its text is searched for the output's name."""
    if output and output.exists() and os.path.isfile(record) and os.access(record, os.R_OK):
        with open(record, "rb") as file:
            if any(output.name.lower().encode(errors="replace") in line.replace(b"\0", b"").lower() for line in file):
                raise refuse(str(output), f"{record} names this file, and an input is never overwritten.")


def _parts(done: Iterator[Done], summary: Summary, job: Job) -> Iterator[str | bytes]:
    match job.style.format:
        case "jsonl":
            yield from (f"{text}\n" for _, text in done)
        case "json":
            yield from (
                f"{',' if index else '['}\n{textwrap.indent(text, '  ')}" for index, (_, text) in enumerate(done)
            )
            yield "\n]\n"
        case "junit":
            yield junit.OPENING
            yield from (text for _, text in done)
            yield junit.CLOSING
        case "text":
            yield from (text for _, text in done)
            yield summary.text(job.style.terminal)
        case _:
            yield from summary_parts((line for line, _ in done), summary, job.style)
