"""What becomes of the output file when a record is refused, and its data files are therefore not known."""

import contextlib
import io
import os
import zipfile
from collections.abc import Iterable
from pathlib import Path

from verifier.audit.model import Failure
from verifier.basics.errors import InputError, refuse
from verifier.basics.files import read_bytes, require_not_input, write_whole
from verifier.basics.input_limits import MAX_FILE_BYTES
from verifier.render.junit import junit_report


def require_not_named(output: Path, record: str) -> None:
    """Searches the record's text for the output's name."""
    if not os.path.exists(output):
        return
    name = output.name.lower().encode(errors="replace")
    if name in _text_of(record).replace(b"\0", b"").lower():
        raise refuse(str(output), f"{record} names this file, and an input is never overwritten.")


def _text_of(record: str) -> bytes:
    try:
        content = read_bytes(Path(record))
    except InputError:
        return b""
    # A workbook holds its text in packed parts. If it is damaged, its bytes are all there is.
    with contextlib.suppress(Exception), zipfile.ZipFile(io.BytesIO(content)) as parts:
        if sum(part.file_size for part in parts.infolist()) <= MAX_FILE_BYTES:
            return b"".join(map(parts.read, parts.infolist()))
    return content


def write_refusal_as_junit(output: Path, records: list[str], other_inputs: Iterable[Path], cause: str) -> None:
    """Leaves no green result of an earlier call in place. The caller reports the cause, whatever happens here."""
    with contextlib.suppress(InputError):
        if os.path.exists(output) and b"<testsuite" not in read_bytes(output)[:1000]:
            # Where the call broke down, not every input is known, so only the name of a JUnit file is trusted.
            if output.suffix.lower() != ".xml":
                return
            for record in records:
                require_not_named(output, record)
        require_not_input(output, [*map(Path, records), *other_inputs])
        write_whole(output, junit_report(Failure(file=record, error=cause) for record in records).encode())
