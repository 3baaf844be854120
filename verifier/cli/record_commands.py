"""What the `j551-record` commands for records do and print."""

import json
from argparse import Namespace
from pathlib import Path

from verifier.api import load_rules, verify
from verifier.audit.model import Audit
from verifier.basics.errors import VerifierError
from verifier.basics.files import read_bytes, write_whole
from verifier.basics.message_text import printable
from verifier.cli import console
from verifier.cli.console import say
from verifier.lab_tools.new_record import new_record
from verifier.labfiles.traces import read_traces
from verifier.record.schema import DIALECT, record_schema
from verifier.signoff.findings import open_clauses
from verifier.signoff.form import blank_form


def _write_new(text: str, output: Path | None) -> None:
    if output:
        write_whole(output, text.encode(errors="replace"), overwrite=False)
        say(printable(f"Wrote {output}"))
    else:
        console.emit([text], as_utf8=True)


def run_new(options: Namespace) -> None:
    if options.output and options.output.suffix.lower() == ".json":
        raise VerifierError(f"{options.output}: A new record is YAML, for the sake of its comments. Name it .yaml.")
    paths = [Path(path) for named in options.traces for path in console.expanded(str(named))]
    files = {path: read_traces(read_bytes(path), str(path), options.unit, options.frequency_unit) for path in paths}
    folder = options.output.parent if options.output else Path()
    pack = load_rules(options.rules, settings=dict(options.set))
    _write_new(
        new_record(pack, options.kind, options.length, files, folder, options.unit, options.frequency_unit),
        options.output,
    )
    for path in paths:
        if not path.resolve().is_relative_to(folder.resolve()):
            console.complain(f"{path} lies outside the record's folder. Move it there, or audit with --data-root.")


def run_schema(options: Namespace) -> None:
    schema = DIALECT | Audit.model_json_schema(mode="serialization") if options.audit else record_schema()
    console.emit([json.dumps(schema, indent=2) + "\n"], options.output)


def run_review(options: Namespace) -> None:
    audit = verify(options.record, options.rules, settings=dict(options.set), data_root=options.data_root)
    if not open_clauses(audit):
        raise VerifierError(
            f"{options.record}: No clause waits for a person's decision. The verdict is {audit.verdict}."
        )
    _write_new(blank_form(audit, singly=options.singly), options.output)
