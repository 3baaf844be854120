import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.sessions import write_session
from tests.support import ARCHIVE, EXAMPLES, ROOT, record, write

RECORDS = {"good": record(), "failing": record({"site.clear_radius_m": 1}), "open": record({"site": None}), "bad": "{"}


def process(*arguments, stdout=subprocess.PIPE, **environment):
    command = [sys.executable, "-m", "verifier", *map(str, arguments)]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, cwd=ROOT, env=os.environ | environment)


@pytest.mark.parametrize(
    ("names", "code"),
    [
        ("good", 0),
        ("failing", 1),
        ("bad", 2),
        ("open", 3),
        ("good open", 3),
        ("open failing", 1),
        ("failing bad good", 2),
    ],
)
def test_exit_codes_and_one_line_a_record(names, code, run):
    ran = run("j551-verify", *(write(f"{name}.json", RECORDS[name]) for name in names.split()), "--format", "jsonl")
    assert ran.code == code
    assert [json.loads(line)["file"] for line in ran.out.splitlines()] == [f"{name}.json" for name in names.split()]


def test_several_records_in_json_are_a_list(run):
    assert len(json.loads(run("j551-verify", *ARCHIVE, "--format", "json").out)) == 5


@pytest.mark.parametrize("format", ["text", "csv", "markdown", "html"])
def test_a_summary_counts_the_clauses_broken(format, run):
    for number, name in enumerate(["failing", "failing", "bad", "good"]):
        write(f"archive/{number}.json", RECORDS[name])
    ran = run("j551-verify", "archive", "--format", format)
    assert "Open site" in ran.out and "+22.00 dB" in ran.out.replace("22.0,", "+22.00 dB") and "2.json" in ran.err


@pytest.mark.parametrize("others", [[], ["good.json"]])
@pytest.mark.parametrize("output", ["s.json", "./loss.csv"])
@pytest.mark.parametrize("changes", [{}, {"date": "never"}])
def test_an_input_is_never_overwritten(output, others, changes, run):
    write("good.json", record())
    write("loss.csv", "MHz,dB\n30,1\n1000,2\n")
    write("s.json", record({"cables": [{"id": "C", "loss": {"file": "loss.csv"}}]} | changes))
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert run("j551-verify", "s.json", *others, "-o", output).code == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "r.docx"], "names no format"),
        (["-o", "nowhere/r.html"], "cannot be written"),
        (["--rules", "j551"], "Installed: base, cispr-12-ed6, eu-2015-208, j551-2 and un-r10-07"),
        (["--set", "guard_band"], "NAME=VALUE"),
        (["--data-root", "nowhere"], "not a folder"),
        ([EXAMPLES, "--format", "pdf"], "for one record"),
    ],
)
def test_bad_usage(arguments, cause, run):
    ran = run("j551-verify", EXAMPLES / "compliant.yaml", *arguments)
    assert ran.code == 2 and cause in ran.err


def test_colour_is_for_a_terminal_without_no_color(run, monkeypatch):
    def is_coloured():
        return "\x1b[" in run("j551-verify", EXAMPLES / "compliant.yaml").out

    for name, value in {"NO_COLOR": "", "TERM": "xterm", "WT_SESSION": "1"}.items():
        monkeypatch.setenv(name, value)
    assert not is_coloured()
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert is_coloured()
    monkeypatch.setenv("NO_COLOR", "1")
    assert not is_coloured()


def test_a_terminal_shows_progress(run, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "/5 [" in run("j551-verify", *ARCHIVE).err


def test_a_cp1252_console(tmp_path):
    done = process(write(tmp_path / "s.json", record({"runs.LH.id": "左é"})), "-v", PYTHONIOENCODING="cp1252")
    assert (done.returncode, done.stderr) == (0, b"") and b"\\u5de6\xe9" in done.stdout


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe otherwise.")
def test_a_closed_pipe_keeps_the_exit_code():
    reader, writer = os.pipe()
    os.close(reader)
    done = process(EXAMPLES / "failing.yaml", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")


def test_the_same_inputs_give_the_same_json():
    first, second = (process(*ARCHIVE, "--format", "json", "--jobs", n, PYTHONHASHSEED=n).stdout for n in "12")
    assert first == second != b""


def test_the_html_of_a_usual_session_is_small(run):
    assert run("j551-verify", write_session(Path("usual.json")), "-o", "r.html").code == 0
    assert Path("r.html").stat().st_size < 2_000_000
