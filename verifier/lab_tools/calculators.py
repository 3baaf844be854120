"""Feeds lab data to a pack's formulas. The arithmetic itself is in the pack."""

from typing import NamedTuple

import numpy as np

from verifier.basics.errors import RulesError, VerifierError, refuse
from verifier.basics.message_text import capitalized, listing
from verifier.basics.units import ANTENNA_FACTOR, DB, FIELD_STRENGTH, READING, UNITS, Unit
from verifier.engine.auditing import evaluator_for, running
from verifier.engine.spectra import interpolated, spread
from verifier.engine.value_text import show, span_of
from verifier.engine.values import (
    POINT_SLACK,
    Absence,
    Floats,
    Interval,
    Mask,
    Quantity,
    Spectrum,
    Value,
    Word,
    doubt_about,
)
from verifier.labfiles.model import TableData, TraceData
from verifier.language.declarations import Table
from verifier.language.pack import Pack
from verifier.language.table_keys import edges

# A receiver joins the points of a limit line; this many keep it within 0.01 dB of a slope.
_LIMIT_POINTS = 60
_STEP_WIDTH_MHZ = 1e-6


class Worked(NamedTuple):
    title: str
    unit: str
    frequency_mhz: list[float]
    values: list[float]
    notes: list[str]


class Calculator:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.evaluator = pack, evaluator_for(pack)
        # What the formulas have rested on so far.
        self._grounds: set[str] = set()

    def formula(self, name: str, *arguments: Value) -> Value:
        formula = self.pack.program.formulas.get(name)
        if formula is None or len(formula.parameters) != len(arguments):
            raise RulesError(f"The pack {self.pack.name} has no formula {name} that takes {len(arguments)} values.")
        with running(formula.declaration.label, self.evaluator):
            derivation = self.evaluator.apply(formula, arguments)
        self._grounds |= derivation.grounds
        return _known(derivation.value)

    def _range(self, name: str) -> Interval:
        span = self.formula(name)
        if not isinstance(span, Interval):
            raise RulesError(f"The formula {name} of the pack {self.pack.name} is not a range.")
        return span

    def limit(
        self, frequencies: list[float], detector: str, bandwidth_khz: float | None, distance_m: float | None
    ) -> Worked:
        given = [
            None if value is None else _quantity(value, unit)
            for value, unit in ((bandwidth_khz, "kHz"), (distance_m, "m"))
        ]
        curve = self.formula("limit_line", Word(detector), *given)
        notes = [self.pack.notice]
        if unconfirmed := sorted(self._grounds & self.pack.unconfirmed):
            notes.append(f"This rests on {listing(unconfirmed)}, unconfirmed. Give them with --set.")
        axis = np.unique(frequencies) if frequencies else self._limit_axis(curve)
        return _worked("Limit", spread(curve, axis, DB), *filter(None, notes))

    def _limit_axis(self, curve: Value) -> Floats:
        """The corners of the pack's curves and points between them. A step gets a point on either side."""
        whole = self._range("limit_range")
        tables = [each for each in self.pack.names.values() if isinstance(each, Table) and each.keyword == "curve"]
        corners = np.array(
            [edge for table in tables for row in table.rows for edge in edges(row) if whole.low < edge < whole.high]
        )
        between = np.round(np.geomspace(whole.low, whole.high, _LIMIT_POINTS), 1).clip(whole.low, whole.high)
        steps = [
            beside
            for corner in corners
            for beside in (corner - _STEP_WIDTH_MHZ, corner + _STEP_WIDTH_MHZ)
            if _changes(curve, np.sort([corner, beside])).any()
        ]
        axis = np.unique([whole.low, whole.high, *between, *corners, *steps])
        changes = _changes(curve, axis)
        # A point is needed where the line changes on its way to it or from it.
        needed = np.append(changes, True) | np.insert(changes, 0, True)
        return np.compress(needed, axis)

    def cable_loss(self, frequency_mhz: Floats, at_input: Floats, at_output: Floats) -> Worked:
        ends = (_spectrum(frequency_mhz, volts, UNITS["V"]) for volts in (at_input, at_output))
        loss = self.formula("loss_from_voltages", *ends)
        if isinstance(loss, Spectrum) and (loss.values < 0).any():
            return _worked("Cable loss", loss, "Some of the loss is negative. Are input and output swapped?")
        return _worked("Cable loss", loss)

    def antenna_factor(self, dipole_factor: TableData, dipole: TraceData, antenna: TraceData) -> Worked:
        if dipole.unit not in ("dBuV", "dBm"):
            raise refuse(dipole.name, "Substitution compares instrument readings. Give them in dBuV or dBm (--unit).")
        table = _spectrum(dipole_factor.frequency_mhz, dipole_factor.db, ANTENNA_FACTOR)
        reason = Absence(
            f"the dipole's factor is given only from {table.frequencies[0]:g} to {table.frequencies[-1]:g} MHz, "
            "and the readings reach beyond that"
        )
        factor = interpolated(table.frequencies, table.values, ANTENNA_FACTOR, logarithmic=False, reason=reason)
        return _worked(
            "Antenna factor", self.formula("factor_by_substitution", factor, *_pair(dipole, antenna, READING))
        )

    def field_loss(self, without: TraceData, suppressed: TraceData) -> Worked:
        notes = []
        if without.unit in ("dBuV", "dBm"):
            notes.append("These are readings, so both must come from the same antenna, cable and gain.")
        loss = self.formula("loss_by_field_comparison", *_pair(without, suppressed, FIELD_STRENGTH))
        return _worked("Insertion loss", loss, *notes)

    def box_loss(self, settings: TableData, fixed_db: float, name: str) -> Worked:
        valid = self._range("box_range")
        too_low = settings.frequency_mhz < valid.low - POINT_SLACK
        outside = too_low | (settings.frequency_mhz > valid.high + POINT_SLACK)
        if outside.any():
            raise refuse(
                name,
                f"The box method holds from {span_of(valid)}, "
                f"and {settings.frequency_mhz[outside][0]:g} MHz lies outside.",
            )
        loss = self.formula("loss_in_box", _spectrum(settings.frequency_mhz, settings.db, DB), Quantity(fixed_db, DB))
        return _worked("Insertion loss", loss, show(self.formula("box_caveat")))

    def converted_loss(self, loss: float | TableData, measured_at: float, wanted_at: float) -> Worked:
        given = _spectrum(loss.frequency_mhz, loss.db, DB) if isinstance(loss, TableData) else Quantity(loss, DB)
        converted = self.formula("loss_at_impedance", given, _quantity(measured_at, "ohm"), _quantity(wanted_at, "ohm"))
        return _worked("Insertion loss", converted, show(self.formula("impedance_caveat")))


def _changes(curve: Value, axis: Floats) -> Mask:
    """Whether the curve has another value at each next frequency."""
    return np.abs(np.diff(spread(curve, axis, DB).values)) > 1e-5


def _quantity(value: float, unit: str) -> Quantity:
    return Quantity(value * UNITS[unit].scale, UNITS[unit])


def _spectrum(frequency_mhz: Floats, values: Floats, unit: Unit) -> Spectrum:
    order = frequency_mhz.argsort(kind="stable")
    return Spectrum(frequency_mhz[order], values[order], unit)


def _pair(first: TraceData, second: TraceData, unit: Unit) -> list[Spectrum]:
    """Two traces whose difference is wanted, so any one unit in decibels will do for both."""
    for trace in (first, second):
        if not trace.unit:
            raise refuse(trace.name, "The file does not state its level unit. Give it with --unit.")
    if len({str(trace.unit).removeprefix("dB") for trace in (first, second)}) > 1:
        raise refuse(second.name, f"The levels are in {second.unit}, but those of {first.name} are in {first.unit}.")
    if len(first.level) != len(second.level) or not np.allclose(
        first.frequency_mhz, second.frequency_mhz, rtol=1e-6, atol=0
    ):
        raise refuse(
            second.name, f"The frequencies are not those of {first.name}. Measure both with the same settings."
        )
    return [Spectrum(first.frequency_mhz, trace.decibels(), unit) for trace in (first, second)]


def _known(value: Value) -> Value:
    unknown = doubt_about(value)
    if unknown is not None:
        raise VerifierError(f"{capitalized(unknown.absences[0].text)}.")
    return value


def _worked(title: str, result: Value, *notes: str) -> Worked:
    result = _known(result)
    if isinstance(result, Spectrum) and result.unit:
        return Worked(title, result.unit.name, result.frequencies.tolist(), result.values.tolist(), list(notes))
    if not isinstance(result, Quantity):
        raise RulesError(f"The pack's formula for the {title.lower()} gives no number.")
    return Worked(title, result.unit.name, [], [result.value], list(notes))
