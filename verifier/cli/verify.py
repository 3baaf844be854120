"""The `j551-verify` command."""

import argparse
import os
import sys
from collections.abc import Collection, Sequence

from verifier.basics.errors import VerifierError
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
        choices=list(dict.fromkeys(_FORMAT_OF_SUFFIX.values())),
        help="default: by the extension of -o, else text",
    )
    console.add_output(parser, "write the report to this file")
    console.add_rules(parser)
    parser.add_argument("--reviews", metavar="FILE", help="a person's decisions on one record's review findings")
    console.add_data_root(parser)
    console.add_folder(parser, "--templates", "your own report templates")
    console.add_jobs(parser, default=1)
    parser.add_argument("-v", "--verbose", action="store_true", help="text with all evidence, for every record")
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
    from verifier.api import load_rules
    from verifier.cli.reporting import Job, report_one
    from verifier.render.formats import Style

    style = Style(_format(options), console.terminal(options.output), options.verbose, options.templates)
    job = Job(load_rules(options.rules, settings=dict(options.set)), style, options.data_root, options.reviews)
    records = [path for named in options.records for path in console.expanded(named)]
    if len(records) == 1 and not os.path.isdir(records[0]):
        return _exit_code([report_one(job, records[0], options.output)])
    if options.reviews or style.format == "pdf":
        raise VerifierError(
            f"{'A review file' if options.reviews else 'A PDF report'} is for one record. Name just one."
        )
    from verifier.cli.archiving import report_many

    return _exit_code(report_many(job, records, options.output, options.jobs))


def _exit_code(verdicts: Collection[str]) -> int:
    if "error" in verdicts:
        return console.BAD_INPUT
    if "non_compliant" in verdicts:
        return 1
    return 0 if set(verdicts) == {"compliant"} else 3
