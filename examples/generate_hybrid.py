"""Writes the synthetic exports of a hybrid, named as a laboratory might name them. No vehicle was measured."""

from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

EXPORTS = Path(__file__).resolve().parent / "hybrid" / "exports"
# Frequency in MHz and field strength in dBuV/m.
BROADCASTS = {94.0: 52.0, 102.5: 58.0}
# Where a length of harness or a body panel lifts the noise: frequency in MHz, field strength and relative width.
IGNITION = [(120.0, 56.0, 0.04), (56.0, 24.0, 0.2), (430.0, 64.0, 0.03), (700.0, 31.0, 0.2)]
INVERTER = [(42.0, 39.0, 0.15), (160.0, 37.0, 0.1), (320.0, 40.0, 0.2)]
# How far the quasi-peak detector reads under the peak of ignition pulses.
PULSE_WEIGHTING = 25.0


class Antenna(NamedTuple):
    name: str
    sweep: Floats
    calibrated_at: list[float]
    factor: list[float]


ANTENNAS = (
    Antenna(
        "bicon", np.arange(30, 200.1, 0.5), [25, 40, 70, 100, 150, 200, 300], [14.5, 11.8, 8.9, 10, 12.7, 15, 19.4]
    ),
    Antenna("lpda", np.arange(200, 1000.1, 2.0), [200, 300, 500, 700, 1000, 1100], [11.2, 14, 17.6, 20.5, 23.4, 24.3]),
)
CABLE_AT = np.array([20.0, 50, 100, 200, 400, 700, 1000, 1100])
CABLE_LOSS = np.round(0.1 * np.sqrt(CABLE_AT), 2)


def corrections(antenna: Antenna) -> Floats:
    factor = np.interp(antenna.sweep, antenna.calibrated_at, antenna.factor)
    return np.asarray(factor + np.interp(antenna.sweep, CABLE_AT, CABLE_LOSS))


def field_strength(random: np.random.Generator, antenna: Antenna, humps: list[tuple[float, float, float]]) -> Floats:
    parts = [corrections(antenna) + 4]
    for frequency, level in BROADCASTS.items():
        parts[0][antenna.sweep == frequency] = level
    for centre, level, width in humps:
        lifted = level + random.normal(0, 0.8)
        parts.append(lifted - 10 * np.log10(1 + (np.log(antenna.sweep / centre) / width) ** 4))
    total = 10 * np.log10(sum(10 ** (part / 10) for part in parts))
    return np.asarray(total + random.normal(0, 0.5, len(antenna.sweep)))


def write(name: str, lines: list[str]) -> None:
    (EXPORTS / name).parent.mkdir(parents=True, exist_ok=True)
    (EXPORTS / name).write_text("\n".join([*lines, ""]), encoding="utf-8", newline="\n")


def write_sweep(name: str, antenna: Antenna, levels: Floats) -> None:
    header = ["Type;Synthetic receiver;", "Mode;Receiver;", "Detector;MAX PEAK;", "Transducer;;", "RBW;120000;Hz"]
    header += ["TRACE 1:", "x-Unit;Hz;", "y-Unit;dBuV;", f"Values;{len(levels)};"]
    points = zip(antenna.sweep, levels - corrections(antenna), strict=True)
    write(name, [*header, *(f"{mhz * 1e6:.0f};{reading:.1f};" for mhz, reading in points)])


def write_table(name: str, heading: str, frequencies: Floats | list[float], values: Floats | list[float]) -> None:
    rows = (f"{frequency:g},{value:.2f}" for frequency, value in zip(frequencies, values, strict=True))
    write(name, ["Synthetic data", f"Frequency (MHz),{heading}", *rows])


def write_finals(name: str, random: np.random.Generator, antenna: Antenna, levels: Floats) -> None:
    """Each point that stands out is measured again, but for the broadcasts."""
    limit = np.interp(np.log10(antenna.sweep), np.log10([75, 400]), [34, 45])
    chosen = (levels > limit - 7) & ~np.isin(antenna.sweep, list(BROADCASTS))
    readings = levels - corrections(antenna) - PULSE_WEIGHTING + random.normal(0, 0.4, len(levels))
    write_table(name, "Quasi-peak (dBuV)", antenna.sweep[chosen], readings[chosen])


def main() -> None:
    random = np.random.default_rng(519)
    write_table("cable.csv", "Loss (dB)", CABLE_AT, CABLE_LOSS)
    for antenna in ANTENNAS:
        write_table(f"AF {antenna.name}.csv", "Antenna factor (dB/m)", antenna.calibrated_at, antenna.factor)
        for when, polarization in product(("before", "after"), "HV"):
            levels = field_strength(random, antenna, [])
            write_sweep(f"ambient/{when} {polarization} {antenna.name}.dat", antenna, levels)
        for side, polarization in product(("left", "right"), ("horizontal", "vertical")):
            levels = field_strength(random, antenna, INVERTER)
            write_sweep(f"EV_{side}_{polarization}_{antenna.name}.dat", antenna, levels)
            levels = field_strength(random, antenna, IGNITION)
            stem = f"0519 ICE-{side.upper()}-{polarization[:3]} ({antenna.name})"
            write_sweep(f"{stem}.dat", antenna, levels)
            write_finals(f"finals/{stem}.csv", random, antenna, levels)


if __name__ == "__main__":
    main()
