"""The `j551-verify` command."""

import argparse
import os
import sys
from collections.abc import Collection, Sequence
from pathlib import Path

from verifier.basics.errors import VerifierError, unexpected
from verifier.basics.message_text import quoted, suggestion
from verifier.cli import console

__all__ = ["main"]

_FORMAT_OF_SUFFIX = {
    ".txt": "text",
    ".json": "json",
    ".jsonl": "jsonl",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".md": "markdown",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".xml": "junit",
}
_EXITS = "Exit: 0 compliant, 1 non-compliant, 2 bad input, rules or usage, 3 incomplete, indicative or out of scope."


def main(arguments: Sequence[str] | None = None) -> int:
    parser = console.new_parser(
        "j551-verify", "Audits the records of vehicle radio-emission tests, clause by clause.", _EXITS
    )
    parser.add_argument(
        "records", nargs="+", metavar="RECORD_OR_FOLDER", help="a JSON or YAML record, or a folder to search"
    )
    parser.add_argument(
        "--format",
        choices=[*dict.fromkeys(_FORMAT_OF_SUFFIX.values()), "summary-csv"],
        metavar="FORMAT",
        help="%(choices)s; default: by the extension of -o, else text",
    )
    console.add_output(parser, "write the report to this file")
    console.add_rules(parser)
    parser.add_argument("--reviews", metavar="FILE", help="a person's decisions on one record's review findings")
    parser.add_argument("--reviews-beside", action="store_true", help="use the review form in each record's folder")
    console.add_data_root(parser)
    console.add_folder(parser, "--templates", "your own report templates")
    console.add_jobs(parser, default=1)
    parser.add_argument("-v", "--verbose", action="store_true", help="all evidence, in text, PDF and HTML")
    parser.add_argument(
        "--explain", action="append", default=[], metavar="CLAUSE", help="show how this clause's findings came about"
    )
    parser.set_defaults(command=_verify)
    return console.run(parser.parse_intermixed_args, arguments)


def _format(options: argparse.Namespace) -> str:
    if not options.output:
        if options.format in ("pdf", "xlsx") and sys.stdout.isatty():
            raise VerifierError(f"A terminal cannot show {options.format}. Name a file with -o.")
        return str(options.format or "text")
    if chosen := options.format or _FORMAT_OF_SUFFIX.get(options.output.suffix.lower()):
        return str(chosen)
    raise VerifierError(
        f"{options.output}: The extension names no format. Give --format, or use {', '.join(_FORMAT_OF_SUFFIX)}."
    )


def _verify(options: argparse.Namespace) -> int:
    format = _format(options)
    records = [path for named in options.records for path in console.expanded(named)]
    try:
        return _exit_code(_report(options, format, records))
    except Exception as error:
        if format == "junit" and options.output:
            from verifier.cli.refusals import write_refusal_as_junit

            cause = str(error) if isinstance(error, VerifierError) else unexpected(error)
            write_refusal_as_junit(options.output, records, [Path(options.reviews)] if options.reviews else [], cause)
        raise


def _report(options: argparse.Namespace, format: str, records: list[str]) -> Collection[str]:
    """Returns the verdicts that occurred."""
    from verifier.api import load_rules
    from verifier.cli.reporting import Job, report_one
    from verifier.render.formats import Style

    if options.reviews and options.reviews_beside:
        raise VerifierError("Give either --reviews or --reviews-beside.")
    style = Style(format, console.terminal(options.output), options.verbose, options.templates)
    pack = load_rules(options.rules, settings=dict(options.set))
    job = Job(pack, style, options.data_root, tuple(dict.fromkeys(options.explain)))
    is_one = len(records) == 1 and not os.path.isdir(records[0])
    if job.explain:
        _require_explainable(job.explain, pack.clauses, format, is_one=is_one)
    if is_one and format != "summary-csv":
        return [report_one(job, records[0], _forms_of(records[0], options, job.pack.name), options.output)]
    if options.reviews:
        raise VerifierError("--reviews is for one record and its own report. For a summary, give --reviews-beside.")
    if format == "pdf" and not options.output:
        raise VerifierError("One PDF is for one record. With -o NAME.pdf, each gets its own in NAME-reports.")
    from verifier.cli.archiving import report_many

    return report_many(job, records, options.output, jobs=options.jobs, reviews_beside=options.reviews_beside)


def _require_explainable(numbers: Sequence[str], clauses: Collection[str], format: str, *, is_one: bool) -> None:
    for number in numbers:
        if number not in clauses:
            raise VerifierError(f"--explain: There is no clause {quoted(number)}. {suggestion(number, clauses)}")
    if not is_one:
        raise VerifierError("--explain is for one record at a time.")
    if format not in ("text", "json", "jsonl", "html"):
        raise VerifierError("--explain writes text, JSON or HTML. A PDF shows every derivation with -v.")


def _forms_of(record: str, options: argparse.Namespace, pack: str) -> list[str]:
    if not options.reviews_beside:
        return [options.reviews] if options.reviews else []
    from verifier.archives.forms_beside import forms_beside

    forms = forms_beside([record], pack).get(record, [])
    if not forms:
        console.warn(f"No review form beside {record} fits it and the pack {pack}. --reviews FILE says why not.")
    return forms


def _exit_code(verdicts: Collection[str]) -> int:
    if "error" in verdicts:
        return console.BAD_INPUT
    if "non_compliant" in verdicts:
        return 1
    return 0 if set(verdicts) == {"compliant"} else 3
