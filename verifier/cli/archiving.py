"""Audits many records for `j551-verify`, and writes their summary as they come."""

import os
import re
import textwrap
from collections.abc import Collection, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from verifier.archives.forms_beside import forms_beside
from verifier.archives.parallel import in_order
from verifier.archives.search import PassedOver, attempt, find_records
from verifier.audit.model import Audit, Failure
from verifier.basics.files import making_folder, require_not_input, write_whole
from verifier.basics.message_text import counted
from verifier.cli import console
from verifier.cli.progress import progress
from verifier.cli.refusals import require_not_named
from verifier.cli.reporting import Job
from verifier.engine.auditing import pack_summary
from verifier.render import junit
from verifier.render.formats import render
from verifier.render.summary import Line, Summary, line_of
from verifier.render.summary_formats import closing_text, line_text, summary_parts

_WITH_OWN_REPORTS = ("html", "pdf")
# These have no room for a sentence about the whole archive.
_FOR_PROGRAMS = ("json", "jsonl", "junit", "summary-csv")


class Task(NamedTuple):
    number: int
    path: str
    forms: list[str]


class Done(NamedTuple):
    line: Line
    # The record's part of the output.
    text: str = ""
    warnings: tuple[str, ...] = ()


def report_many(job: Job, named: list[str], output: Path | None, *, jobs: int, reviews_beside: bool) -> Collection[str]:
    """Returns the verdicts that occurred."""
    passed_over: list[PassedOver] = []
    records = list(find_records(named, passed_over))
    forms = forms_beside(records, job.pack.name) if reviews_beside else {}
    used = {form for found in forms.values() for form in found}
    if output:
        kept = [each.path for each in passed_over if each.kind == "review form"]
        require_not_input(output, [*map(Path, [*records, *used, *kept]), *job.inputs()])
    # A wildcard names the forms along with their records.
    records = [path for path in records if path not in used]
    tasks = [Task(number, path, forms.get(path, [])) for number, path in enumerate(records, 1)]
    titles = {number: clause.title for number, clause in job.pack.clauses.items()}
    summary = Summary(pack_summary(job.pack), titles, [each for each in passed_over if each.path not in used])
    links: set[str] = set()
    done = in_order(partial(_work, job, output), tasks, jobs=jobs)
    parts = _parts(_counted(done, len(tasks), summary, links, output), summary, job)
    console.emit(parts, output, as_utf8=job.style.format != "text")
    if output:
        console.tell(" ".join(filter(None, (summary.tally(), summary.passed_over_count(), f"Wrote {output}"))))
        if job.style.format in _WITH_OWN_REPORTS:
            _warn_of_older_reports(output, links, job.style.format)
    elif job.style.format in _FOR_PROGRAMS:
        console.complain(summary.passed_over_count())
    return summary.verdicts


def _work(job: Job, output: Path | None, task: Task) -> Done:
    """Runs in a worker, so that only a little text travels back."""
    style = job.style
    summary_file = output if style.format in _WITH_OWN_REPORTS else None
    result = attempt(partial(job.audit, forms=task.forms, output=output, in_full=summary_file is not None), task.path)
    line = line_of(result)
    if isinstance(result, Audit) and summary_file:
        return _write_report(result, line, job, summary_file, task.number)
    if style.format in ("json", "jsonl"):
        return Done(line, result.to_json(2 if style.format == "json" else None))
    if style.format == "junit":
        return Done(line, junit.junit_suite(result))
    if style.format != "text":
        return Done(line)
    if style.verbose and not isinstance(result, Failure):
        return Done(line, f"{render(result, style, console.warn)!s}\n")
    return Done(line, line_text(line, style.terminal))


def _reports_folder(summary_file: Path) -> Path:
    return summary_file.with_name(f"{summary_file.stem}-reports")


def _write_report(audit: Audit, line: Line, job: Job, summary_file: Path, number: int) -> Done:
    folder = _reports_folder(summary_file)
    stem = re.sub(r"[^A-Za-z0-9_-]", "_", Path(line.file).stem)[:60]
    path = folder / f"{number:04}-{stem}.{job.style.format}"
    with making_folder(folder):
        folder.mkdir(exist_ok=True)
    warnings: list[str] = []
    report = render(audit, job.style, warnings.append)
    write_whole(path, report.encode() if isinstance(report, str) else report)
    return Done(line._replace(link=f"{folder.name}/{path.name}"), "", tuple(f"{path}: {text}" for text in warnings))


def _warn_of_older_reports(summary_file: Path, links: set[str], suffix: str) -> None:
    """They may tell of a record that has since changed or been refused, but they are the user's to delete."""
    folder = _reports_folder(summary_file)
    names = os.listdir(folder) if os.path.isdir(folder) else []
    older = [name for name in names if name.endswith(f".{suffix}") and f"{folder.name}/{name}" not in links]
    if older:
        console.warn(f"{folder} also holds {counted(len(older), 'report')} of an earlier call, such as {min(older)}.")


def _counted(
    done: Iterable[Done], total: int, summary: Summary, links: set[str], output: Path | None
) -> Iterator[Done]:
    for each in progress(done, total, "records"):
        summary.add(each.line)
        links.add(each.line.link)
        if each.line.error:
            if output:
                require_not_named(output, each.line.file)
            console.complain(each.line.error)
        for warning in each.warnings:
            console.warn(warning)
        yield each


def _parts(done: Iterator[Done], summary: Summary, job: Job) -> Iterator[str | bytes]:
    match job.style.format:
        case "jsonl":
            yield from (f"{each.text}\n" for each in done)
        case "json":
            for index, each in enumerate(done):
                yield f"{',' if index else '['}\n{textwrap.indent(each.text, '  ')}"
            yield "\n]\n"
        case "junit":
            yield junit.OPENING
            yield from (each.text for each in done)
            yield junit.CLOSING
        case "text":
            yield from (each.text for each in done)
            yield closing_text(summary, job.style)
        case _:
            yield from summary_parts((each.line for each in done), summary, job.style, console.warn)
