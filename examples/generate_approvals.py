"""Writes the synthetic exports of the electric car and the tractor. No vehicle was measured."""

from pathlib import Path

import numpy as np
from generate import (
    ANTENNA_FACTOR,
    CABLE_LOSS,
    CALIBRATED_AT,
    SWEEP,
    VIEWS,
    Floats,
    ambient,
    resonance,
    together,
    write_receiver_export,
    write_table,
)

EXAMPLES = Path(__file__).resolve().parent
# Where a length of harness or a body panel lifts the noise: frequency in MHz, field strength and relative width.
Humps = list[tuple[float, float, float]]
INVERTER = [(41.0, 24.0, 0.14), (96.0, 22.0, 0.2), (168.0, 27.0, 0.1), (330.0, 25.0, 0.3)]
CHARGER = [(34.0, 25.5, 0.1), (62.0, 23.0, 0.12), (140.0, 20.0, 0.25)]
INJECTORS = [(48.0, 24.0, 0.18), (132.0, 26.0, 0.15), (260.0, 24.0, 0.3)]
# How far the average detector reads under the quasi-peak one on a receiver's own noise.
AVERAGE_OF_NOISE = -7.0


def broadband(random: np.random.Generator, humps: Humps) -> Floats:
    parts = [resonance(SWEEP, centre, level + random.normal(0, 1.2), width) for centre, level, width in humps]
    return together(*parts) + random.normal(0, 0.8, len(SWEEP))


def clock_harmonics(random: np.random.Generator, clock_mhz: float, level: float) -> Floats:
    lines = resonance(SWEEP, 200, level, 0.9) + random.normal(0, 2, len(SWEEP))
    return np.where(SWEEP % clock_mhz == 0, lines, -50)


def average_ambient(random: np.random.Generator, *, outdoors: bool) -> Floats:
    return ambient(random, outdoors=outdoors) + AVERAGE_OF_NOISE


def write_tables(folder: Path) -> None:
    write_table(str(folder / "antenna-factor.csv"), "Antenna factor (dB/m)", CALIBRATED_AT, ANTENNA_FACTOR)
    write_table(str(folder / "cable-loss.csv"), "Loss (dB)", CALIBRATED_AT, CABLE_LOSS)


def write_electric_car(random: np.random.Generator) -> None:
    folder = EXAMPLES / "un-r10-07" / "exports"
    write_tables(folder)
    write_receiver_export(str(folder / "ambient-before.dat"), ambient(random, outdoors=False), "QUASIPEAK")
    for view in VIEWS:
        for mode, humps in (("running", INVERTER), ("charging", CHARGER)):
            levels = together(ambient(random, outdoors=False), broadband(random, humps))
            write_receiver_export(str(folder / f"{mode}-{view}.dat"), levels, "QUASIPEAK")
        levels = together(average_ambient(random, outdoors=False), clock_harmonics(random, 40, 19))
        write_receiver_export(str(folder / f"key-on-{view}.dat"), levels, "AVERAGE")


def write_tractor(random: np.random.Generator) -> None:
    folder = EXAMPLES / "eu-2015-208" / "exports"
    write_tables(folder)
    for when in ("before", "after"):
        write_receiver_export(str(folder / f"ambient-{when}.dat"), ambient(random, outdoors=True), "QUASIPEAK")
        levels = average_ambient(random, outdoors=True)
        write_receiver_export(str(folder / f"ambient-{when}-average.dat"), levels, "AVERAGE")
    for view in VIEWS:
        levels = together(ambient(random, outdoors=True), broadband(random, INJECTORS))
        write_receiver_export(str(folder / f"running-{view}.dat"), levels, "QUASIPEAK")
        levels = together(average_ambient(random, outdoors=True), clock_harmonics(random, 16, 16))
        write_receiver_export(str(folder / f"key-on-{view}.dat"), levels, "AVERAGE")


if __name__ == "__main__":
    write_electric_car(np.random.default_rng(10))
    write_tractor(np.random.default_rng(208))
