"""Each page is followed from top to bottom, in a folder that holds only the examples."""

import glob
import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support import EXAMPLES, ROOT, matches_snapshot, small_pack, write
from verifier.basics import input_limits
from verifier.editor_tools.evaluating import checked_expression, evaluated
from verifier.engine.auditing import evaluator_for
from verifier.language.loading import installed_packs
from verifier.language.signatures import SIGNATURES
from verifier.record.schema import record_schema
from verifier.record.session import load_session

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*) ?(?:(file|append)=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def follow_console(run, body):
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", body, re.MULTILINE):
        ran = run(*(found for word in shlex.split(command) for found in sorted(glob.glob(word)) or [word]))
        assert ran.code != 2, f"{command}\n{ran.err}"
        pattern = ".*".join(re.escape(part.strip("\n")) for part in shown.split("..."))
        assert re.search(pattern, ran.out.replace("\\", "/"), re.DOTALL), f"{command}\n{ran.out}"


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```" in page.read_text(encoding="utf-8")], ids=lambda page: page.name
)
def test_every_example_runs(page, run):
    shutil.copytree(EXAMPLES, "examples")
    for language, action, name, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if action:
            write(name, (Path(name).read_text(encoding="utf-8") + "\n" if action == "append" else "") + body)
        elif language == "console":
            follow_console(run, body)
        elif language == "python":
            exec(body, {})
        elif language == "rules":
            assert small_pack("snippet", f'pack "Snippet" extends "j551-2"\n{body}').clauses
        else:
            # Installation and the benchmarks are run by CI, Lua by the editor's test, and a diagram nowhere.
            assert language in ("sh", "text", "lua")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target
        if anchor:
            assert f"# {anchor.replace('-', ' ')}\n" in (page.parent / target).read_text(encoding="utf-8").lower()


@pytest.mark.parametrize("name", installed_packs())
def test_the_clause_reference_is_generated_from_the_pack(name, run):
    assert matches_snapshot(ROOT / "docs" / f"clauses-{name}.md", run("j551-rules", "docs", name).out)


def test_every_field_is_documented():
    schema = record_schema()
    fields = {key for model in (schema, *schema["$defs"].values()) for key in model["properties"]}
    assert not {key for key in fields if f"`{key}`" not in text_of("record.md")}


def test_every_function_is_documented():
    assert not [name for name in SIGNATURES if not re.search(rf"`{name}[`(]", text_of("language.md"))]


def test_each_expression_comes_to_what_the_language_page_says(pack):
    rows = re.findall(r"^\| `([^`]+)` \| `([^`]+)` \|", text_of("language.md"), re.MULTILINE)
    stated = {text: value for text, value in rows if text.split()[0] not in ("require", "recommend", "need")}
    evaluator = evaluator_for(pack, load_session(EXAMPLES / "compliant.yaml"))
    found = {
        text: evaluated(checked_expression(pack, text), evaluator).value.partition(", since")[0] for text in stated
    }
    assert found == stated and "50 % ± 5 %" in stated


def test_the_stated_limits_are_the_real_ones():
    stated = (
        f"{input_limits.MAX_FILE_BYTES >> 20} MB",
        f"{input_limits.MAX_POINTS // 10**6} million",
        f"{input_limits.MAX_LIST_ENTRIES:,}",
        f"{input_limits.MAX_NESTING} levels",
    )
    assert all(f"| {limit} |" in text_of("record.md") for limit in stated)


def test_ci_runs_the_commands_of_the_readme():
    script = (ROOT / ".ci" / "run").read_text(encoding="utf-8")
    blocks = BLOCK.findall((ROOT / "README.md").read_text(encoding="utf-8"))
    commands = [body.strip() for language, _, _, body in blocks if language == "sh"]
    assert len(commands) == 2 and all(command in script for command in commands)
