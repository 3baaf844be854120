"""Reading and writing files without losing or trusting anything."""

import codecs
import contextlib
import os
import stat
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from verifier.basics.errors import refuse
from verifier.basics.input_limits import MAX_FILE_BYTES

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The micro sign in GBK, Shift JIS and code page 850, where the file as a whole is not UTF-8.
_FOREIGN_MICRO_SIGNS = (b"\xa6\xccV", b"\x83\xcaV", b"\xe6V")
_STRAY_BYTES = dict(enumerate(bytes(range(128, 256)).decode("cp1252", errors="replace"), 0xDC80))


def read_bytes(path: Path, name: str | None = None) -> bytes:
    name = name or str(path)
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise refuse(name, "This is a folder, not a file.")
        if not stat.S_ISREG(status.st_mode):
            raise refuse(name, "This is a device or a pipe, not a file.")
        if status.st_size > MAX_FILE_BYTES:
            raise refuse(name, f"The file is larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
        return path.read_bytes()
    except FileNotFoundError:
        raise refuse(name, "There is no such file.") from None
    except (OSError, ValueError) as error:
        raise refuse(name, f"The file cannot be read: {getattr(error, 'strerror', error)}.") from None


def decode(content: bytes, name: str) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or else the Western Windows code page."""
    encoding = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    start = content[:400]
    if not encoding and start.count(0) > 0.4 * len(start):
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or "utf-8").lstrip("\ufeff")
    except UnicodeDecodeError:
        if encoding:
            raise refuse(name, f"The file starts as {encoding.upper()} text but is cut short or damaged.") from None
    for sign in _FOREIGN_MICRO_SIGNS:
        content = content.replace(sign, b"\xb5V")
    # Byte by byte, so that one stray byte does not garble a file that is otherwise UTF-8.
    text = content.decode("utf-8-sig", errors="surrogateescape")
    return text.translate(_STRAY_BYTES)


@contextlib.contextmanager
def replacing(path: Path, *, overwrite: bool = True) -> Iterator[BinaryIO]:
    """A file to write that takes the path's place only once it is whole."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".j551-{os.urandom(6).hex()}.part"
    try:
        if not overwrite and os.path.lexists(path):
            raise refuse(str(path), "The file exists and is never overwritten. Choose another name.")
        if path.exists() and not path.is_file():
            raise refuse(str(path), "This is a folder or a device. Name a file to write.")
        with draft.open("xb") as file:
            yield file
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(draft, target)
    except OSError as error:
        raise refuse(str(path), f"The file cannot be written: {error.strerror}.") from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_whole(path: Path, content: bytes, *, overwrite: bool = True) -> None:
    with replacing(path, overwrite=overwrite) as file:
        file.write(content)


@contextlib.contextmanager
def making_folder(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise refuse(str(folder), f"The folder cannot be made: {error.strerror}.") from None


def require_not_input(output: Path, inputs: Iterable[Path]) -> None:
    if os.path.exists(output) and any(os.path.exists(each) and os.path.samefile(each, output) for each in inputs):
        raise refuse(str(output), "This file is an input, and is never overwritten. Choose another name.")
