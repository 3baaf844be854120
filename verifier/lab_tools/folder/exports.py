"""One file of a folder of exports, or one sheet of it, and what it may turn out to be."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from verifier.basics.units import Unit
from verifier.lab_tools.folder.names import Name
from verifier.labfiles.model import Role, TraceData

Span = tuple[float, float]


class Units(NamedTuple):
    """What the user gave for files that state none, and what the pack declares."""

    level: str | None = None
    frequency: str | None = None
    levels: tuple[Unit, ...] = ()
    factors: tuple[Unit, ...] = ()


@dataclass
class Export:
    path: Path
    # From the folder that all the files share.
    shown: str
    name: Name
    content: bytes
    # How the record names it: its `file`, and what must stand beside that.
    reference: dict[str, Any]
    # The units that the pack declares for antenna factors.
    factors: tuple[Unit, ...] = ()

    @property
    def sheet(self) -> str | None:
        return self.reference.get("sheet")


@dataclass
class TraceFile:
    export: Export
    traces: list[TraceData]
    # Its file holds the traces of other set-ups too.
    is_part: bool = False
    # Why it cannot be read yet. Its one trace is then empty.
    fault: str = ""


@dataclass
class TableFile:
    export: Export
    role: Role
    # 'heading', 'name' or 'values'.
    known_by: str
    # None while its frequency unit is open.
    span: Span | None
    # The record's tables that it gives, such as 'factor_vertical'.
    tables: dict[str, dict[str, Any]]


@dataclass
class Exports:
    traces: list[TraceFile] = field(default_factory=list)
    tables: list[TableFile] = field(default_factory=list)
    # Each file that is not used, with the reason.
    unused: dict[str, str] = field(default_factory=dict)
    # One of those may hold a loss, so the cables that were found need not be all.
    may_lack_a_cable: bool = False
