"""What the `j551-record` commands for records do and print."""

import json
from argparse import Namespace
from pathlib import Path

from verifier.api import verify
from verifier.audit.model import Audit
from verifier.basics.errors import VerifierError
from verifier.basics.files import write_whole
from verifier.basics.message_text import printable
from verifier.cli import console
from verifier.cli.console import say
from verifier.language.kinds import fact_terms
from verifier.language.loading import load_pack
from verifier.record.schema import DIALECT, record_schema, with_additions
from verifier.signoff.findings import open_clauses
from verifier.signoff.form import blank_form


def _write_new(text: str, output: Path | None) -> None:
    if output:
        write_whole(output, text.encode(errors="replace"), overwrite=False)
        say(printable(f"Wrote {output}"))
    else:
        console.emit([text], as_utf8=True)


def run_schema(options: Namespace) -> None:
    if options.audit:
        schema = DIALECT | Audit.model_json_schema(mode="serialization")
    elif options.rules is None:
        schema = record_schema()
    else:
        pack = load_pack(options.rules)
        schema = with_additions(record_schema(), pack.additions, fact_terms(pack))
    console.emit([json.dumps(schema, indent=2) + "\n"], options.output)


def run_review(options: Namespace) -> None:
    audit = verify(options.record, options.rules, settings=dict(options.set), data_root=options.data_root)
    if not open_clauses(audit):
        raise VerifierError(
            f"{options.record}: No clause waits for a person's decision. The verdict is {audit.verdict}."
        )
    _write_new(blank_form(audit, singly=options.singly), options.output)
