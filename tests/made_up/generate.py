"""Remakes the synthetic lab files of the two made-up packs. Run it from the root of the checkout."""

from pathlib import Path

import numpy as np

HERE = Path(__file__).parent


def write_columns(name, heading, *columns):
    rows = (",".join(f"{round(value, 3):g}" for value in row) for row in zip(*columns, strict=True))
    path = HERE / name
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([heading, *rows, ""]), encoding="utf-8")


def magnetic(random):
    spots = np.array([0.1, 1, 10, 30])
    factor = np.array([-31.0, -31.4, -31.6, -31.9])
    heading = "Frequency (MHz),Electric factor (dB/m),Magnetic factor dB(S/m)"
    write_columns("magnetic-lab/loop.csv", heading, spots, factor + 51.5, factor)
    write_columns("magnetic-lab/cable.csv", "Frequency (MHz),Loss (dB)", spots, [0.1, 0.1, 0.3, 0.6])
    mhz = np.concatenate([np.geomspace(0.15, 3, 110, endpoint=False), np.linspace(3, 30, 301)])
    for name, is_reading in (
        ("driving-radial", True),
        ("driving-transverse", True),
        ("charging-radial", False),
        ("charging-transverse", False),
    ):
        field = 10 - 12 * np.log10(mhz) + 7 * np.exp(-((mhz - 6) ** 2)) + random.normal(0, 1, mhz.size)
        heading = f"Frequency (MHz),Quasi-peak ({'dBµV' if is_reading else 'dBµA/m'})"
        write_columns(f"magnetic-lab/{name}.csv", heading, mhz, np.round(field + (31.5 if is_reading else 0), 1))


def aerial(random):
    write_columns("aerial-lab/cable.csv", "Frequency (MHz),Loss (dB)", [0.1, 100, 300], [0.1, 0.9, 1.6])
    # The last sweep runs on through the gap between two bands, and is loud there.
    for name, mhz, floor in (("am", np.linspace(0.5, 1.8, 131), 8), ("vhf", np.linspace(76, 240, 329), 3)):
        voltage = floor + 35 * np.exp(-(((mhz - 140) / 4) ** 2)) + random.normal(0, 1, mhz.size)
        write_columns(f"aerial-lab/{name}.csv", "Frequency (MHz),Peak (dBµV)", mhz, np.round(voltage, 1))


if __name__ == "__main__":
    magnetic(np.random.default_rng(36))
    aerial(np.random.default_rng(25))
