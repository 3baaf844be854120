import json

import pytest
import yaml

import verifier
from tests.support import record, write
from verifier.archives.search import find_records

FAILING = record({"site.clear_radius_m": 5})
MENTION = "format: j551-reviews/1"
FORM = f"{MENTION}\ndecisions: []\n"


def search(folder):
    passed_over = []
    found = list(find_records([folder], passed_over))
    return found, [each.kind for each in passed_over]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("comment.yaml", f"# {MENTION}\n{yaml.safe_dump(FAILING)}"),
        ("utf-16.yaml", f"# {MENTION}\n{yaml.safe_dump(FAILING)}".encode("utf-16")),
        ("note.yaml", f"notes: |\n  {MENTION}\n" + yaml.safe_dump({k: v for k, v in FAILING.items() if k != "notes"})),
        ("nested.json", {"extra": {"format": "j551-audit/1"}} | FAILING),
        ("schema.json", {"$schema": "https://json-schema.org/draft/2020-12/schema"} | FAILING),
        ("wrong-format.json", FAILING | {"format": "j551-audit/1"}),
        ("two-formats.yaml", f"format: j551-session/1\n{FORM}"),
        ("damaged.yaml", f"{MENTION}\n[{{"),
    ],
)
def test_what_may_be_a_record_is_never_passed_over(name, content, tmp_path):
    path = write(tmp_path / name, content)
    assert search(tmp_path) == ([str(path)], [])


def test_our_other_files_are_told_by_their_key_and_counted(tmp_path, pack, run):
    audit = verifier.verify(record(), pack).to_json()
    write(tmp_path / "a.json", audit)
    write(tmp_path / "b.json", f"[{audit}, {json.dumps({'file': 'x', 'error': 'y'})}]")
    write(tmp_path / "c.yaml", "# A long comment.\n" * 500 + FORM)
    write(tmp_path / "d.yaml", FORM.encode("utf-16"))
    write(tmp_path / "e.json", run("j551-record", "schema").out)
    write(tmp_path / ".f" / "s.json", record())
    good = write(tmp_path / "s.json", record())
    assert search(tmp_path) == (
        [str(good)],
        ["hidden folder", "audit", "audit", "review form", "review form", "schema"],
    )
    count = "Passed over: 1 hidden folder, 2 audits, 2 review forms and 1 schema."
    assert count in run("j551-verify", tmp_path).out
    assert count in run("j551-verify", tmp_path, "--format", "jsonl").err
