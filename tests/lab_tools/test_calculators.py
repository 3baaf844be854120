"""Each calculator against a worked example."""

import json

import numpy as np
import pytest

import verifier
from tests.support import record, write
from verifier.labfiles.traces import read_traces


def values(run, *arguments):
    result = json.loads(run("j551-record", *arguments, "--format", "json").out)
    return pytest.approx(result.get("db") or result["level"], abs=0.001)


def points(name, unit, *levels, frequencies=(100, 200)):
    return write(
        name, f"MHz,{unit}\n" + "".join(f"{f},{level}\n" for f, level in zip(frequencies, levels, strict=True))
    )


def test_cable_loss_is_a_table_that_a_record_can_use(run, pack):
    # Half the voltage is 6.021 dB, a tenth 20 dB. The output column stands first here.
    volts = write("v.csv", "MHz,Output (mV),Input (V)\n30,500,1\n1000,100,1\n")
    assert values(run, "cable-loss", volts) == [6.021, 20]
    assert values(run, "cable-loss", write("w.csv", "MHz,In (Vrms),Out (dBuV)\n30,0.1,97\n")) == [3]
    run("j551-record", "cable-loss", volts, "-o", "loss.csv")
    inline = json.loads(run("j551-record", "cable-loss", volts, "--format", "json").out)
    margins = {
        verifier.verify(record({"cables.C1.loss": loss}, "reading_car"), pack).margin_db
        for loss in (inline, {"file": "loss.csv"})
    }
    assert len(margins) == 1 and None not in margins


def test_antenna_factor_by_substitution(run):
    # The dipole's factor is 8 and 11 dB/m there. The antenna reads 3 dB more, then 2 dB less.
    factor = points("f.csv", "dB/m", 8, 14, frequencies=(100, 300))
    readings = ["--dipole", points("d.csv", "dBm", -50, -60), "--antenna", points("a.csv", "dBm", -47, -62)]
    assert values(run, "antenna-factor", "--dipole-factor", factor, *readings) == [5, 13]
    points("f.csv", "dB/m", 8, 9, frequencies=(100, 150))
    assert "only from 100 to 150 MHz" in run("j551-record", "antenna-factor", "--dipole-factor", factor, *readings).err


def test_insertion_loss_by_field_comparison(run):
    # 100 uV/m is 40 dBuV/m.
    without = points("a.csv", "dBuV/m", 62, 55)
    assert values(run, "field-loss", without, points("b.csv", "uV/m", 100, 10)) == [22, 35]
    assert "in dBm" in run("j551-record", "field-loss", without, points("b.csv", "dBm", 1, 2)).err
    assert (
        "frequencies"
        in run("j551-record", "field-loss", without, points("b.csv", "dBuV/m", 1, 2, frequencies=(100, 201))).err
    )


def test_insertion_loss_in_the_box(run):
    settings = points("s.csv", "dB", 45, 52, frequencies=(30, 300))
    assert values(run, "box-loss", settings, "--fixed", 20) == [25, 32]
    assert "of one type" in run("j551-record", "box-loss", settings, "--fixed", 20).out
    refused = run("j551-record", "box-loss", points("s.csv", "dB", 45, 52, frequencies=(30, 301)), "--fixed", 20)
    assert refused.code == 2 and "30 MHz to 300 MHz" in refused.err


def test_insertion_loss_at_another_impedance(run):
    # 20 log10(50 / 75) is -3.522 dB.
    assert values(run, "convert-loss", 30, "--from", 50, "--to", 75) == [26.478]
    assert values(run, "convert-loss", points("l.csv", "dB", 30, 20), "--from", 75, "--to", 50) == [33.522, 23.522]


def test_the_limit_at_given_frequencies(run):
    # 34 + 15.13 log10(2) is 38.555.
    assert values(run, "limit", 30, 150, 400) == [34, 38.555, 45]
    assert values(run, "limit", 50, "--detector", "Peak", "--rules", "cispr-12-ed6", "--distance", 3) == [64]
    assert run("j551-record", "limit", 20).code == 2


def test_the_exported_limit_line_follows_the_curve(run):
    [line] = read_traces(run("j551-record", "limit", "--format", "csv").out.replace("Limit", "Level").encode(), "file")
    axis = np.linspace(30, 1000, 2000)
    curve = np.where(axis < 400, 34 + 15.13 * np.log10(np.maximum(axis, 75) / 75), 45)
    assert np.abs(np.interp(axis, line.frequency_mhz, line.level) - curve).max() < 0.01


def test_a_limit_with_a_step_keeps_it(run):
    ran = run("j551-record", "limit", "--rules", "cispr-12-ed6", "--detector", "average", "--format", "csv")
    assert ran.out.splitlines()[1:] == ["30,30.0000", "230,30.0000", "230.000001,37.0000", "1000,37.0000"]
    assert "unconfirmed" not in ran.err


def test_an_unconfirmed_limit_says_so(run):
    doubted = 'replace parameter average_limit_low = 30 dBuV/m unconfirmed because "Not seen."'
    write("mine/pack.rules", f'pack "Mine" extends "cispr-12-ed6"\n{doubted}\n')
    assert "average_limit_low" in run("j551-record", "limit", "--rules", "mine", "--detector", "average").out
