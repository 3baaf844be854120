"""Works on a record's workbook as a user does: by the labels that can be seen."""

import datetime
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

# For the example of a hybrid. Each entry is a heading, a label, and what is typed beside or under that.
LABORATORY = [
    ("Test", "Laboratory", "Example laboratory"),
    ("Site", "Site type", "oats"),
    ("Site", "Clear radius (m)", 34),
    ("Site", "Place of the measuring set", "outside"),
    ("Site", "Coupling of mast and feed line to the antenna avoided", "yes"),
    ("Instrument", "Instrument type", "receiver"),
    ("Instrument", "Instrument meets CISPR 16", "yes"),
    ("Instrument", "Measurement uncertainty (dB)", "±4,4 dB"),
    ("Instrument", "Frequency tolerance (%)", 0.001),
    ("Instrument", "Repeatability and response checked periodically", "yes"),
    ("Instrument", "Instrument's calibration date", datetime.date(2026, 1, 20)),
    ("Antennas", "Antenna type", "broadband", "broadband"),
    ("Antennas", "Linearly polarized", "yes", "yes"),
    ("Antennas", "Normalized to the dipole", "yes", "yes"),
    ("Antennas", "Calibration date", datetime.date(2026, 2, 9), datetime.date(2026, 2, 9)),
    ("Cables and attenuators", "Date of the last check", datetime.date(2026, 5, 4)),
]
THIS_TEST = [
    ("Test", "Date of the test", datetime.date(2026, 5, 19)),
    ("Test object", "Description", "Plug-in hybrid estate, 1.6 l petrol"),
    ("Test object", "Object's length (m)", 4.7),
    ("Engines", "Engine type", "spark ignition"),
    ("Engines", "Number of cylinders", 4),
    ("Engines", "Idle speed (rpm)", 800),
    ("Engines", "Top speed (km/h)", None, 135),
    ("Runs", "Antenna height (m)", 3),
    ("Runs", "Antenna distance (m)", 10),
    ("Runs", "Scan method", "automatic"),
    ("Runs", "Scan time (ms/MHz)", 100),
    ("Runs", "Weather", "dry"),
    ("Runs", "Engine speed (rpm)", 1500),
    ("Runs", "Engine warm", "yes"),
    ("Runs", "Only essential equipment on", "yes"),
    ("Runs", "Other engines running", "no"),
    ("Runs", "Road speed (km/h)", 20),
    ("Runs", "Support", "dynamometer"),
    ("Runs", "Under load", "no"),
    ("Ambient", "Engine running", "no"),
    ("Transmissions", "Confirmed", "yes"),
]
_FORMS = ("Test", "Equipment")
_LABEL_ROW = 4


class User:
    def __init__(self, path):
        self.path, self.book = Path(path), openpyxl.load_workbook(path)

    def _first_cells(self, heading):
        if heading in self.book and heading not in _FORMS:
            return {cell.value: cell.offset(1, 0) for cell in self.book[heading][_LABEL_ROW][2:]}
        labels = [cell for title in _FORMS for cell in self.book[title]["B"]]
        below = labels[[cell.value for cell in labels].index(heading) + 1 :]
        cells = {}
        for cell in below:
            if cell.value is None:
                break
            cells[cell.value] = cell.offset(0, 1)
        return cells

    def labels(self, heading):
        return list(self._first_cells(heading))

    def cell(self, heading, label, step=0):
        """On a table, step 0 is the row for all."""
        first = self._first_cells(heading)[label]
        return first.offset(0, step) if first.parent.title in _FORMS else first.offset(step, 0)

    def type(self, entries):
        """Returns how many cells were typed."""
        typed = 0
        for heading, label, *values in entries:
            for step, value in enumerate(values):
                if value is not None:
                    self.cell(heading, label, step).value = value
                    typed += 1
        self.save()
        return typed

    def save(self):
        self.book.save(self.path)
        return self.path


def reference(cell):
    return f"{cell.parent.title}!{cell.coordinate}"


def validation_of(cell):
    return next(each for each in cell.parent.data_validations.dataValidation if cell.coordinate in each.sqref)


def mark_of(cell):
    """The formula under which the cell is coloured."""
    formats = [each for each in cell.parent.conditional_formatting if cell.coordinate in each.sqref]
    return formats[0].rules[0].formula[0] if formats else None


def saved_by_libreoffice(path):
    program = shutil.which("soffice") or pytest.skip("LibreOffice is not installed.")
    folder = Path(path).resolve().parent / ".saved"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    subprocess.run([program, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, path], check=True)
    return Path(shutil.move(folder / Path(path).name, path))
