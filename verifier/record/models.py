"""The session record as a whole."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from verifier.record.equipment import Antenna, Cable, Instrument, Preamplifier
from verifier.record.fields import (
    Amount,
    Count,
    Date,
    Id,
    NotNegative,
    Number,
    Part,
    Positive,
    Signed,
    Text,
    Truth,
    Word,
    entries,
    fact,
)
from verifier.record.measurements import AmbientScan, Run, RunSettings, Scan

RECORD_FORMAT = "j551-session/1"


class Engine(Part):
    """A propulsion system or an auxiliary engine."""

    id: Id = Field(title="id", description="The name by which runs refer to it.")
    type: Annotated[Literal["spark_ignition", "compression_ignition", "electric"], Word] | None = fact("engine type")
    role: Annotated[Literal["propulsion", "auxiliary"], Word] | None = fact("role", default="propulsion")
    cylinders: Count | None = fact("number of cylinders")
    idle_rpm: Positive | None = fact("idle speed")
    max_speed_kmh: Positive | None = fact("top speed", "Electric propulsion.")


class Variant(Part):
    """A build that the test is meant to cover as well."""

    name: Text | None = fact("name")
    differences: list[Annotated[Text, Word]] | None = entries("differences", "In the words that the rule pack lists.")


class TestObject(Part):
    """What was tested."""

    kind: Annotated[
        Literal["vehicle", "motorboat", "marine_engine", "device", "aircraft", "traction_system", "incomplete_vehicle"],
        Word,
    ] = Field(title="kind of object", description="A marine engine is one tested apart from a boat.")
    description: Text | None = fact("description")
    manufacturer: Text | None = fact("object's manufacturer")
    model: Text | None = fact("object's model")
    serial: Text | None = fact("object's serial number", "A vehicle's VIN.")
    length_m: Positive | None = fact("object's length")
    width_m: Positive | None = fact("object's width")
    engines: list[Engine] | None = entries("engines", "One for each propulsion system and auxiliary engine.")
    outboard: Truth | None = fact("outboard engine", "Boats and marine engines.")
    fixture_nonmetallic: Truth | None = fact("fixture nonmetallic", "Marine engines.")
    position_variable: Truth | None = fact("operating position variable", "Devices.")
    three_planes_practical: Truth | None = fact("three planes practical", "Devices.")
    combined_drive_possible: Truth | None = fact("both drives can run together on the stand", "Hybrids.")
    highest_oscillator_khz: NotNegative | None = fact("highest oscillator frequency", "0 where there is none.")
    cispr25_average_met: Truth | None = fact("meets the average limits of CISPR 25 clause 5")
    radio_antenna_level_dbuv: Number | None = fact("level at the on-board radio antenna", "Highest in the FM band.")
    variants: list[Variant] | None = entries("variants")


class Site(Part):
    """Where the test took place."""

    type: Annotated[Literal["oats", "alse", "water"], Word] | None = fact("site type", "Open site, chamber or water.")
    name: Text | None = fact("site's name")
    temperature_c: Annotated[float, Field(ge=-273.15, le=1000), Signed] | None = fact("temperature", "Of the air.")
    humidity_percent: Annotated[float, Field(ge=0, le=100), Amount] | None = fact("relative humidity")
    clear_radius_m: NotNegative | None = fact("clear radius", "Around the point midway between object and antenna.")
    measuring_set: Annotated[Literal["outside", "permitted_region", "elsewhere"], Word] | None = fact(
        "place of the measuring set", "'outside' is outside the clear circle."
    )
    antenna_interaction_avoided: Truth | None = fact("coupling of mast and feed line to the antenna avoided")
    correlated_with_oats: Truth | None = fact("chamber correlated with an open site")
    meets_cispr16_1_4: Truth | None = fact("site meets CISPR 16-1-4")
    water: Annotated[Literal["salt", "fresh"], Word] | None = fact("kind of water")
    measuring_set_on: Annotated[Literal["land", "water"], Word] | None = fact("base of the measuring set")
    platform_nonmetallic: Truth | None = fact("platform nonmetallic", "A measuring set on water.")


class Band(Part):
    from_mhz: Positive | None = fact("lower edge")
    to_mhz: Positive | None = fact("upper edge")

    @model_validator(mode="after")
    def _runs_upwards(self) -> Self:
        if self.from_mhz and self.to_mhz and self.from_mhz > self.to_mhz:
            raise ValueError("'from_mhz' lies above 'to_mhz'.")
        return self


class SubBand(Band):
    """A part of the range that is judged by its highest level."""

    characteristic_mhz: Positive | None = fact("characteristic frequency")


class Transmission(Band):
    """A known radio transmission."""

    name: Text | None = fact("name")


class Record(Part):
    """The record of one radio-emission test. A field that is absent or null is unknown."""

    format: Literal["j551-session/1"] = Field(title="format")
    id: Id | None = fact("id")
    laboratory: Text | None = fact("laboratory")
    customer: Text | None = fact("customer")
    report_number: Text | None = fact("report number")
    tested_by: Text | None = fact("person who did the test")
    date: Date | None = fact("date of the test")
    purpose: Annotated[Literal["type_test", "surveillance", "prototype_check"], Word] = Field(title="purpose")
    evaluation: Annotated[Literal["scan", "characteristic_levels"], Word] | None = fact("evaluation", default="scan")
    sub_bands: list[SubBand] | None = entries("sub-bands", "Absent: those of the rule pack.")
    known_transmissions: list[Transmission] | None = entries("known transmissions", default=[])
    test_object: TestObject = Field(title="test object")
    site: Site | None = fact("site")
    instrument: Instrument | None = fact("instrument")
    antennas: list[Antenna] | None = entries("antennas")
    cables: list[Cable] | None = entries("cables")
    preamplifiers: list[Preamplifier] | None = entries("preamplifiers")
    ambient: list[AmbientScan] | None = entries("ambient scans")
    noise_floor: list[Scan] | None = entries("noise-floor scans")
    run_defaults: RunSettings | None = fact("run defaults", "They do not reach ambient or noise-floor scans.")
    runs: list[Run] | None = entries("runs")

    @model_validator(mode="before")
    @classmethod
    def _without_schema(cls, data: Any) -> Any:
        """`$schema` is there for the editor alone."""
        if isinstance(data, dict):
            return {key: value for key, value in data.items() if key != "$schema"}
        return data
