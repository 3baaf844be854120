"""Models of the measuring equipment."""

from typing import Annotated, Literal

from pydantic import Field

from verifier.record.fields import Amount, Date, Id, NotNegative, Number, Part, RefersTo, Text, Truth, Word, fact
from verifier.record.measurements import Table


class Instrument(Part):
    """The receiver or spectrum analyzer."""

    type: Annotated[Literal["receiver", "spectrum_analyzer"], Word] | None = fact("instrument type")
    manufacturer: Text | None = fact("instrument's manufacturer")
    model: Text | None = fact("instrument's model")
    serial: Text | None = fact("instrument's serial number")
    cispr16_compliant: Truth | None = fact("instrument meets CISPR 16")
    uncertainty_db: NotNegative | None = fact("measurement uncertainty", "Of the whole measuring system.")
    frequency_tolerance_percent: NotNegative | None = fact("frequency tolerance")
    repeatability_checked: Truth | None = fact("repeatability and response checked periodically")
    calibrated_on: Date | None = fact("instrument's calibration date")
    calibration_due: Date | None = fact("instrument's calibration due date")
    system_verified_on: Date | None = fact("date of the system verification", "Antenna to readout, in a known field.")


class Substitution(Part):
    """How an antenna's factor was found by putting it in the reference dipole's place."""

    generator: Annotated[Literal["impulse", "tracking"], Word] | None = fact("generator")
    generator_uncertainty_db: NotNegative | None = fact("generator's level uncertainty")
    generator_flatness_db: NotNegative | None = fact("generator's departure from a flat spectrum")
    distance_m: NotNegative | None = fact("distance to the calibration antenna")
    height_m: NotNegative | None = fact("height of the calibration antenna")
    same_reference_point: Truth | None = fact("dipole and antenna at the same point")
    signal_over_floor_db: Number | None = fact("signal over the noise floor")
    both_polarizations: Truth | None = fact("done in both polarizations")


class Accessory(Part):
    id: Id = Field(title="id", description="The name by which scans refer to it.")
    manufacturer: Text | None = fact("manufacturer")
    model: Text | None = fact("model")
    serial: Text | None = fact("serial number")
    calibrated_on: Date | None = fact("calibration date")


class Maintained(Accessory):
    checked_on: Date | None = fact("date of the last check")
    damaged: Truth | None = fact("unrepaired damage")
    replaced_on: Date | None = fact("date of repair or replacement", "Absent: never.")
    drift_found_on: Date | None = fact("date of a change in loss or factor", "Absent: none was found.")


class Antenna(Maintained):
    """A measuring antenna."""

    type: Annotated[Literal["dipole", "broadband"], Word] | None = fact(
        "antenna type", "'dipole' means the balanced, resonant half-wave one."
    )
    linearly_polarized: Truth | None = fact("linearly polarized")
    normalized_to_dipole: Truth | None = fact("normalized to the dipole")
    lowest_tuning_mhz: NotNegative | None = fact("lowest tuning", "Dipoles: below this the length stays fixed.")
    beamwidth_deg: Annotated[float, Field(gt=0, lt=180), Amount] | None = fact(
        "3 dB beamwidth", "The narrowest over the range."
    )
    calibration_due: Date | None = fact("calibration due date")
    factor: Table | None = fact("antenna factor")
    factor_horizontal: Table | None = fact("antenna factor for horizontal polarization")
    factor_vertical: Table | None = fact("antenna factor for vertical polarization")
    matched_cable: Annotated[Id | None, RefersTo("/cables")] = fact(
        "matched cable", "The cable that was calibrated together with it. Absent: none."
    )
    substitution: Substitution | None = fact("substitution calibration")


class Cable(Maintained):
    """A cable or an attenuator."""

    loss: Table | None = fact("cable loss", "Loss is positive.")


class Preamplifier(Accessory):
    """An amplifier ahead of the instrument."""

    gain: Table | None = fact("preamplifier gain")
