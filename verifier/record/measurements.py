"""Models of what was measured: tables, traces, scans and runs."""

from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from verifier.basics.input_limits import MAX_DECIBELS
from verifier.basics.spelling import LevelUnit
from verifier.record.fields import (
    Column,
    Count,
    Date,
    Floats,
    FrequencyColumn,
    FrequencyUnitWord,
    Id,
    Ids,
    LevelUnitWord,
    NotNegative,
    Part,
    Positive,
    RefersTo,
    TableUnitWord,
    Text,
    Truth,
    Word,
    fact,
)

Polarization = Annotated[Literal["horizontal", "vertical"], Word]


class Points(Part):
    """Numbers against frequency, in the record itself or in a file."""

    frequency_mhz: FrequencyColumn | None = fact("frequencies", "One for each value, in any order.")
    file: Text | None = fact("file", "A lab file, relative to the record.")
    sheet: Id | None = fact("sheet", "Its name, where several sheets of the workbook hold numbers.")
    frequency_unit: Annotated[Literal["Hz", "kHz", "MHz", "GHz"], FrequencyUnitWord] | None = fact(
        "frequency unit", "For a file that states none."
    )

    def check_columns(self, name: str, values: Floats | None, *, file_only: tuple[str, ...], decibels: bool) -> None:
        if self.file is not None:
            if self.frequency_mhz is not None or values is not None:
                raise ValueError(f"Give either 'file' or the columns 'frequency_mhz' and '{name}', not both.")
            return
        for key in ("sheet", "frequency_unit", *file_only):
            if getattr(self, key) and values is not None:
                raise ValueError(f"'{key}' only has a meaning beside 'file'.")
        if self.frequency_mhz is None or values is None:
            return
        if len(self.frequency_mhz) != len(values):
            raise ValueError(
                f"Unequal columns: {len(self.frequency_mhz)} in 'frequency_mhz', {len(values)} in '{name}'."
            )
        if decibels and values.size and np.abs(values).max() > MAX_DECIBELS:
            index = int(np.abs(values).argmax())
            raise ValueError(f"'{name}' entry {index} is {values[index]:g}, which is no measured value in decibels.")


class Table(Points):
    """A correction in dB against frequency."""

    db: Column | None = fact("values", "In dB, one for each frequency.")
    interpolation: Annotated[Literal["linear", "log"], Word] | None = fact(
        "interpolation", "dB against frequency, or against its logarithm.", default="linear"
    )
    unit: Annotated[Literal["dB/m"], TableUnitWord] | None = fact(
        "unit", "Of an antenna factor, where neither dB/m is meant nor its file states it. A rule pack adds the others."
    )
    column: Id | None = fact("column", "A heading, or a number from 1, where the file has several.")
    negate: Truth | None = fact("negate", "For a plain file that holds a cable's S21.", default=False)

    @model_validator(mode="after")
    def _columns_agree(self) -> Self:
        self.check_columns("db", self.db, file_only=("column",), decibels=True)
        return self


class Trace(Points):
    """Levels against frequency."""

    unit: Annotated[LevelUnit, LevelUnitWord] | None = fact(
        "unit", "dBuV and dBm are instrument readings. Beside a file, only needed where the file states none."
    )
    level: Column | None = fact("levels", "One for each frequency, in the trace's unit.")
    range_mhz: Annotated[list[NotNegative], Field(min_length=2, max_length=2)] | None = fact(
        "stated range", "From and to, where only the maxima of a scan are listed. Absent: first to last point."
    )
    trace: Id | None = fact("trace in the file", "Number or name, where the file holds several.")

    @model_validator(mode="after")
    def _columns_agree(self) -> Self:
        self.check_columns("level", self.level, file_only=("trace",), decibels=self.unit not in ("uV/m", None))
        if self.range_mhz and self.range_mhz[0] > self.range_mhz[1]:
            raise ValueError("'range_mhz' runs backwards: the lower frequency comes first.")
        if self.unit == "uV/m" and self.level is not None and (self.level <= 0).any():
            raise ValueError(f"'level' entry {self.level.argmin()} is impossible: a level in uV/m is above zero.")
        return self


class ScanSettings(Part):
    detector: Annotated[Literal["peak", "quasi_peak", "average"], Word] | None = fact("detector")
    bandwidth_khz: Positive | None = fact("bandwidth", "The resolution bandwidth.")
    date: Date | None = fact("date", "Absent: the record's date.")
    polarization: Polarization | None = fact("polarization")
    antenna: Annotated[Id | None, RefersTo("/antennas")] = fact("antenna")
    cable: Annotated[Ids | None, RefersTo("/cables")] = fact("cable", "One id or several. An attenuator is a cable.")
    cable_loss_included: Truth | None = fact("cable loss included in the readings")
    preamplifier: Annotated[Id | None, RefersTo("/preamplifiers")] = fact("preamplifier", "An id. Absent: none.")
    attenuation_db: NotNegative | None = fact("input attenuation", "The instrument's own, for the report.")
    overload: Truth | None = fact("instrument overloaded")


class Scan(ScanSettings):
    """A scan of the noise floor."""

    trace: Trace | None = fact("trace")


class AmbientScan(Scan):
    """A scan of the site without the test object's emissions."""

    when: Annotated[Literal["before", "after", "periodic"], Word] | None = fact("time of the scan")
    engine_running: Truth | None = fact("engine running")


class AuxiliaryAntenna(Part):
    """A second antenna that stood on the site during a run."""

    facing: Truth | None = fact("antennas face each other")
    polarization: Polarization | None = fact("auxiliary antenna's polarization")
    clear_radius_m: NotNegative | None = fact("auxiliary antenna's clear radius")


class RunSettings(ScanSettings):
    """Fields that hold for every run that does not state them."""

    sample: Id | None = fact("sample", "Names the unit tested.", default="1")
    engine: Annotated[Id | None, RefersTo("/test_object/engines")] = fact(
        "engine under test", "Absent: the only one listed."
    )
    mode: Annotated[Literal["engine_running", "key_on_engine_off"], Word] | None = fact(
        "mode", default="engine_running"
    )
    side: Annotated[Literal["left", "right"], Word] | None = fact("side")
    position: Count | None = fact("position", "The antenna's place along a long object.", default=1)
    plane: Annotated[Literal["x", "y", "z"], Word] | None = fact("plane", "Devices.")
    antenna_height_m: NotNegative | None = fact("antenna height", "Of its centre, above ground or water.")
    antenna_distance_m: NotNegative | None = fact("antenna distance", "To the object's nearest metal part.")
    edge_gain_loss_db: NotNegative | None = fact(
        "gain loss at the widest angle", "Where one antenna position covers an object longer than the beam is wide."
    )
    auxiliary_antenna: AuxiliaryAntenna | None = fact("auxiliary antenna", "Absent: none.")
    scan: Annotated[Literal["automatic", "manual", "time_domain"], Word] | None = fact("scan method")
    scan_time_ms_per_mhz: NotNegative | None = fact("scan time")
    video_bandwidth_khz: Positive | None = fact("video bandwidth")
    step_khz: Positive | None = fact("frequency step", "Scanning receivers.")
    dwell_ms: Positive | None = fact("dwell time", "Scanning receivers: the time at each step.")
    weather: Annotated[Literal["dry", "precipitation", "after_precipitation"], Word] | None = fact("weather")
    minutes_since_precipitation: NotNegative | None = fact("time since precipitation")
    surfaces_dry: Truth | None = fact("surfaces dry", "Devices and outboards, but for what is normally in water.")
    engine_rpm: NotNegative | None = fact("engine speed")
    engine_warm: Truth | None = fact("engine warm")
    only_essential_equipment: Truth | None = fact("only essential equipment on")
    automatic_equipment_running: Truth | None = fact(
        "automatic equipment in normal use", "All that switches on with the propulsion system."
    )
    other_engines_running: Truth | None = fact("other engines running")
    normal_operation: Truth | None = fact("normal operation", "Of an auxiliary engine, or of electronics with key on.")
    speed_kmh: NotNegative | None = fact("road speed")
    support: Annotated[Literal["dynamometer", "axle_stands", "road"], Word] | None = fact("support")
    stands_nonconductive: Truth | None = fact("axle stands non-conductive")
    loaded: Truth | None = fact("under load")
    full_load: Truth | None = fact("at full load", "Devices.")
    normal_position: Truth | None = fact("in its normal position", "Devices.")
    maximum_direction: Truth | None = fact("measured in the direction of the maximum", "Devices.")
    operator_present: Truth | None = fact("operator present", "Devices.")
    spark_plug_height_m: NotNegative | None = fact("spark plug height", "Devices.")
    finals_engine_rpm: NotNegative | None = fact("engine speed for the finals", "Absent: the engine speed.")
    superseded_by: Annotated[Id | None, RefersTo("/runs")] = fact("repeat run", "The id of the run that repeats this.")


class Run(RunSettings):
    """One scan of the test object."""

    id: Id | None = fact("id")
    trace: Trace | None = fact("trace")
    quasi_peak_finals: Trace | None = fact("quasi-peak finals", "Of a peak run: its highest points, measured again.")
