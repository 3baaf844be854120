"""The command in a build server, a Windows shell and a bare container."""

import errno
import io
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.support import EXAMPLES, record, write
from verifier.cli.wildcards import expanded


@pytest.mark.parametrize(
    "arguments",
    [["bad.json"], ["gone.json"], ["good.json", "--set", "nonsense=1"], ["good.json", "--reviews", "bad.json"]],
)
def test_a_refusal_replaces_a_green_junit_file(arguments, run):
    write("bad.json", "{")
    assert run("j551-verify", write("good.json", record()), "-o", "r.xml").code == 0
    assert run("j551-verify", *arguments, "-o", "r.xml").code == 2
    assert [suite.get("errors") for suite in ElementTree.parse("r.xml").getroot()] == ["1"]


def test_a_refusal_is_junit_on_standard_output_too(run):
    [suite] = ElementTree.fromstring(run("j551-verify", write("bad.json", "{"), "--format", "junit").out)
    assert "cut short" in suite.find("testcase/error").get("message")


@pytest.mark.parametrize("output", ["s.json", "loss.xml", "loss.csv"])
def test_a_refusal_replaces_no_input(output, run):
    cables = [{"id": name, "loss": {"file": write(name, "MHz,dB\n30,1\n").name}} for name in ("loss.xml", "loss.csv")]
    write("s.json", record({"cables": cables, "date": "never"}))
    before = Path(output).read_bytes()
    assert run("j551-verify", "s.json", "--format", "junit", "-o", output).code == 2
    assert Path(output).read_bytes() == before


def test_a_refused_workbook_keeps_the_files_that_it_names(run):
    with zipfile.ZipFile("s.xlsx", "w", zipfile.ZIP_DEFLATED) as workbook:
        workbook.writestr("xl/sharedStrings.xml", "<t>loss.csv</t>" * 20)
    write("loss.csv", "kept")
    assert run("j551-verify", "s.xlsx", write("good.json", record()), "-o", "loss.csv").code == 2
    assert Path("loss.csv").read_text() == "kept"


@pytest.mark.parametrize(("number", "code"), [(errno.EINVAL, 1), (errno.EPIPE, 1), (errno.ENOSPC, 2)])
def test_only_a_closed_pipe_keeps_the_exit_code(number, code, run, monkeypatch):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(number, "Cannot write")

    monkeypatch.setattr(sys, "stdout", Closed())
    assert run("j551-verify", EXAMPLES / "failing.yaml").code == code


def test_no_console_is_no_error(run, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert run("j551-verify", EXAMPLES / "failing.yaml", "-o", "r.html").code == 1
    assert "Non-compliant" in Path("r.html").read_text(encoding="utf-8")


def test_no_home_folder_is_no_error(run, monkeypatch):
    pwd = pytest.importorskip("pwd")
    for name in ("HOME", "J551_CACHE", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(pwd, "getpwuid", {}.__getitem__)
    assert run("j551-verify", EXAMPLES / "compliant.yaml", "-o", "r.pdf").code == 0
    assert [path.name for path in Path().iterdir()] == ["r.pdf"]


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("tests [2026]/*.json", ["a.json", "b.json", "c[1].json"]),
        ("tests [2026]/[ab].json", ["a.json", "b.json"]),
        ("tests [2026]/c[1]*", ["c[1].json"]),
        ("tests*/?.json", ["a.json", "b.json"]),
        ("tests [2026]/*.yaml", ["*.yaml"]),
    ],
)
def test_wildcards_in_a_folder_with_brackets(pattern, names, tmp_path):
    for name in ("a.json", "b.json", "c[1].json"):
        write(tmp_path / "tests [2026]" / name, "")
    assert [Path(found).name for found in expanded(str(tmp_path / pattern))] == names
