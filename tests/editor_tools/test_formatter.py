from pathlib import Path

import pytest

from tests.support import ROOT, write
from verifier.editor_tools.formatter import formatted
from verifier.language.syntax import Source

MESSY = (
    'define  a=(1m+2 m)*3 # why\r\nclause 1 "A" # first\r\n\tfor each run in runs\r\n'
    "\trequire run.antenna_height within\r\n\t# inside\r\n\t\ta +/- 1%\r\n# last"
)
TIDY = (
    'define a = (1 m + 2 m) * 3  # why\n\nclause 1 "A"  # first\n  for each run in runs\n'
    "    # inside\n    require run.antenna_height within a ± 1 %\n\n# last\n"
)


def test_one_layout_with_comments_and_line_ends_kept(run):
    path = write("p/a.rules", MESSY)
    assert run("j551-rules", "fmt", "--check", "p").code == 1 and path.read_bytes() == MESSY.encode()
    assert run("j551-rules", "fmt", "p").code == 0
    assert path.read_bytes() == TIDY.replace("\n", "\r\n").encode()
    assert run("j551-rules", "fmt", "--check", "p").code == 0


def test_a_slip_in_one_file_leaves_all_as_they_were(run):
    write("p/a.rules", MESSY)
    write("p/b.rules", "define b =")
    assert run("j551-rules", "fmt", "p").code == 2 and Path("p/a.rules").read_bytes() == MESSY.encode()


@pytest.mark.parametrize(
    "value",
    [
        "a - (b - c)",
        "(a otherwise b) is c",
        "not (a and b)",
        "-(a + b)",
        "(if a then b else c) + d",
        "(each x in a).b",
        "(a < b) is c",
        "a at (b + c)",
    ],
)
def test_brackets_that_matter_stay(value):
    assert formatted(Source("a", "a", f"define x = {value}")) == f"define x = {value}\n"


def test_every_construct_is_written_back_as_it_was():
    text = (ROOT / "tests" / "language" / "every_construct.rules").read_text(encoding="utf-8")
    assert formatted(Source("a", "a", text)) == text
