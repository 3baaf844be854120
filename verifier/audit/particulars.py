"""What an audit repeats of its record: who tested what, where, how and with which equipment."""

from typing import Literal

from pydantic import Field

from verifier.audit.result import Result


class SiteSummary(Result):
    name: str | None = None
    type: str | None = None
    temperature_c: float | None = None
    humidity_percent: float | None = None


class Equipment(Result):
    kind: Literal["instrument", "antenna", "cable", "preamplifier"]
    id: str | None = None
    type: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    serial: str | None = None
    calibrated_on: str | None = None
    calibration_due: str | None = None
    checked_on: str | None = None


class RunSummary(Result):
    """The conditions of one run, with the record's defaults applied. Each is named as in the record."""

    id: str
    conditions: dict[str, str | float | bool]
    # The word that it has for a pack's own fact, by the fact's title.
    choices: dict[str, str] = {}


class RecordSummary(Result):
    id: str | None = None
    laboratory: str | None = None
    customer: str | None = None
    report_number: str | None = None
    tested_by: str | None = None
    date: str | None = None
    purpose: str
    kind: str
    description: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    serial: str | None = None
    notes: str | None = None
    site: SiteSummary | None = None
    equipment: list[Equipment] = []
    uncertainty_db: float | None = Field(default=None, description="Of the whole measuring system.")
    runs: list[RunSummary] = Field(default=[], exclude=True)
    sha256: str
    data_files: dict[str, str] = Field(description="The SHA-256 of each file that the record names.")
