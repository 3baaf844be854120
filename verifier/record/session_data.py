"""A record together with the numbers in its traces and tables, ready to be audited."""

import math
from dataclasses import dataclass

from verifier.labfiles.model import TableData, TraceData
from verifier.record.data_folder import DataFolder
from verifier.record.document import Document
from verifier.record.models import Record


@dataclass
class Session:
    record: Record
    document: Document
    file: str | None
    sha256: str
    data: DataFolder
    # By JSON pointer. A trace or table whose numbers the record does not give has no entry.
    traces: dict[str, TraceData]
    tables: dict[str, TableData]
    # What the audit's pack judges. A file's ranges outside it do not fill in the record.
    judged_mhz: tuple[float, float] = (0, math.inf)
