import json
import shutil
from pathlib import Path

import pytest

import verifier
from tests.labfiles.samples import TRACES
from tests.support import EXAMPLES, write
from verifier.record.session import load_session


def test_trace_and_table_print_what_was_read(run):
    [trace] = json.loads(run("j551-record", "trace", write("t", TRACES["R&S analyzer"][0]), "--format", "json").out)[
        "traces"
    ]
    assert trace == {
        "name": "Trace 1",
        "unit": "dBm",
        "frequency_mhz": [30, 40, 50],
        "level": [10.5, 12.25, 11],
        "detector": "peak",
        "bandwidth_khz": 100,
        "video_bandwidth_khz": 300,
        "sweep_time_s": 0.5,
    }
    table = run("j551-record", "table", write("c", "30000\t-1,5\n"), "--frequency-unit", "kHz", "--format", "json")
    assert json.loads(table.out) == {"frequency_mhz": [30], "db": [-1.5]}


@pytest.mark.parametrize("rules", ["j551-2", "cispr-12-ed6"])
@pytest.mark.parametrize("kind", ["car", "electric", "hybrid", "boat", "device"])
def test_a_new_record_lacks_facts_but_no_run(kind, rules, run):
    run("j551-record", "new", kind, "--length", "7", "--rules", rules, "-o", "s.yaml")
    text = Path("s.yaml").read_text(encoding="utf-8")
    assert verifier.verify("s.yaml", rules).verdict == "incomplete"
    # With a detector the runs count, and one that was not laid out would fail a clause.
    write("s.yaml", text.replace("detector:  #", "detector: peak #").replace("practical:  #", "practical: true #"))
    assert verifier.verify("s.yaml", rules).verdict == "incomplete"
    assert ": true" not in "".join(line.partition("#")[0] for line in text.splitlines()).replace("loaded: true", "")


def test_files_go_to_the_runs_that_their_names_describe(run):
    shutil.copytree(EXAMPLES / "data" / "van", "data")
    Path("data/left-horizontal.dat").rename("data/scan 7.dat")
    run("j551-record", "new", "electric", "data/*.dat", "-o", "s.yaml")
    record = load_session("s.yaml").record
    assert [(run.side, run.detector, run.trace.file) for run in record.runs[:2]] == [
        (None, "peak", "data/scan 7.dat"),
        ("left", "peak", "data/left-vertical.dat"),
    ]
    assert record.ambient[1].trace.file == "data/ambient-after.dat"


def test_new_never_overwrites(run):
    ran = run("j551-record", "new", "car", "-o", write("s.yaml", "mine"))
    assert ran.code == 2 and Path("s.yaml").read_text() == "mine"


def test_new_says_which_rules_to_audit_with(run):
    assert "--rules" not in run("j551-record", "new", "car", "-o", "usual.yaml").out
    assert "--rules cispr-12-ed6" in run("j551-record", "new", "car", "--rules", "cispr-12-ed6", "-o", "other.yaml").out
