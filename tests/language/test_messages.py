"""Each small wrong pack has its whole message beside it."""

from pathlib import Path

import pytest

from tests.support import matches_snapshot, record, write

WRONG_PACKS = sorted((Path(__file__).parent / "wrong_packs").glob("*.rules"))


@pytest.mark.parametrize("path", WRONG_PACKS, ids=lambda path: path.stem)
def test_the_whole_message(path, run):
    write(f"wrong/{path.name}", path.read_bytes())
    ran = run("j551-rules", "check", "wrong")
    if path.stem == "division-by-zero":
        ran = run("j551-verify", write("car.json", record()), "--rules", "wrong")
    message = (ran.err + ran.out).replace("\\", "/")
    assert ran.code == (0 if path.stem.startswith("warning") else 2)
    assert matches_snapshot(path.with_suffix(".txt"), message), message
