import shutil

import pytest
from pygls.exceptions import JsonRpcException

from tests.language_server.editor import HEADER
from tests.support import ROOT, write

pytestmark = pytest.mark.asyncio(loop_scope="module")
HOUSE = f"""{HEADER}
ruling spare_room = 1 m
  because "A fence is no edge."

fact site.extra.fence: m

# It is used as needed_radius, not as needed_radius_2.
define needed_radius = 30 m + spare_room per spare_room

replace define type_test_margin = 3 dB

clause 8.1 "Radius"
  let free_ground = site.clear_radius - (site.extra.fence otherwise 0 m)  # meant
  for each run in runs
    require free_ground >= needed_radius + run.antenna_height
      advice "𝛍 Clear {{needed_radius}}, the needed_radius."
"""
EXAMPLES = """base: car
examples:
  - name: needed_radius 𝛍
    change: {site.clear_radius_m: 20}
    set: {spare_room: 2 m}
    expect: {8.1: fail}
    says: {8.1: [free ground, Clear 32 m]}
    never_says: {8.1: free ground is 40}
    holds:
      - "needed_radius is 32 m"
      - needed_radius > spare_room
        and (some needed_radius in [1] where needed_radius is 1)
"""
HEIR = 'pack "Heir" extends "../house"\nreplace define needed_radius = 9 m\n'


@pytest.fixture
def house(tmp_path):
    write(tmp_path / "house" / "examples" / "radius.yaml", EXAMPLES.replace("\n", "\r\n"))
    write(tmp_path / "heir" / "pack.rules", HEIR)
    write(tmp_path / "stranger" / "pack.rules", 'pack "Stranger"\ndefine needed_radius = 1 m\n')
    return write(tmp_path / "house" / "pack.rules", HOUSE.replace("\n", "\r\n"))


def examples_of(house):
    return (house.parent / "examples" / "radius.yaml").read_text(encoding="utf-8")


async def test_a_name_changes_in_texts_comments_examples_forms_and_heirs(editor, house, run):
    form = write(house.parent / "new-record.yaml.txt", '{{ number("needed_radius") }}')
    changed = await editor.rename(await editor.open(house), ">= needed_|radius", "reach")
    assert changed == ["new-record.yaml.txt", "pack.rules", "pack.rules", "radius.yaml"]
    expected = HOUSE.replace("needed_radius", "reach").replace("reach_2", "needed_radius_2")
    assert house.read_bytes().decode() == expected.replace("the reach", "the needed_radius").replace("\n", "\r\n")
    assert examples_of(house) == EXAMPLES.replace('"needed_radius', '"reach').replace("- needed_radius", "- reach")
    assert (house.parent.parent / "heir" / "pack.rules").read_text() == HEIR.replace("needed_radius", "reach")
    assert form.read_text() == '{{ number("reach") }}'
    assert run("j551-rules", "test", house.parent).code == 0


async def test_a_ruling_changes_in_what_examples_set(editor, house, run):
    await editor.rename(await editor.open(house), "per spare_|room", "slack")
    assert examples_of(house) == EXAMPLES.replace("spare_room", "slack")
    assert "--set spare_room" in editor.client.messages[0].message
    assert run("j551-rules", "test", house.parent).code == 0


async def test_examples_follow_what_findings_call_a_value(editor, house, run):
    await editor.rename(await editor.open(house), "let free_|ground", "open_space")
    assert examples_of(house) == EXAMPLES.replace("free ground", "open space")
    assert run("j551-rules", "test", house.parent).code == 0


async def test_a_replacement_is_renamed_with_what_it_replaces(editor, house):
    uri = await editor.open(house.parent.parent / "heir" / "pack.rules")
    await editor.rename(uri, "define needed_|radius", "reach")
    assert "define reach = 30 m" in house.read_text(encoding="utf-8")
    assert not [text for _, text in editor.problems(uri) if "reach" in text]


@pytest.mark.parametrize(
    ("place", "new", "reason"),
    [
        ("define type_|test_margin", "margin", "belongs to the installed pack j551-2"),
        ("site.extra.fe|nce other", "wall", "Records give this fact"),
        ("clause 8.|1", "9", "cite a clause by its number"),
        ("site.clear_|radius", "radius", "Only a name that a pack declares"),
        (">= needed_|radius", "judged_runs", "declared already"),
        (">= needed_|radius", "left", "already has a meaning"),
        (">= needed_|radius", "when", "cannot be a name"),
        (">= needed_|radius", "two words", "cannot be a name"),
        (">= needed_|radius", "free_ground", "would change what is meant at house/pack.rules:16"),
        ("let free_|ground", "needed_radius", "would change what is meant"),
        ("let free_|ground", "run", "would make an error"),
    ],
)
async def test_a_renaming_that_would_do_harm_is_refused(editor, house, place, new, reason):
    with pytest.raises(JsonRpcException, match=reason):
        await editor.rename(await editor.open(house), place, new)


@pytest.mark.parametrize(
    ("file", "text", "reason"),
    [
        ("house/more.rules", "define half = free_ground +", "Mend the one at house/more.rules:1"),
        ("house/examples/radius.yaml", EXAMPLES.replace("spare_room:", "other:"), "mend the examples first"),
        ("house/examples/radius.yaml", EXAMPLES.replace("[free ground", "[ground is"), "expects a part of the old"),
    ],
)
async def test_it_is_refused_where_not_every_use_can_be_seen(editor, house, file, text, reason):
    write(house.parent.parent / file, text)
    with pytest.raises(JsonRpcException, match=reason):
        await editor.rename(await editor.open(house), "let free_|ground", "room")


async def test_the_list_of_equivalent_changes_follows(editor, tmp_path, run):
    rules = 'pack "A"\ndefine least = 0 m\nclause 1 "Radius"\n  need site.clear_radius > least\n'
    listed = write(tmp_path / "a" / "listed.yaml", "equivalent:\n  'define least: 0 m -> 1 m': No site is so small.\n")
    await editor.rename(await editor.open(write(tmp_path / "a" / "pack.rules", rules)), "> le|ast", "lowest")
    assert '"define lowest: 0 m -> 1 m": No site' in listed.read_text()
    assert "1 listed as meaning the same" in run("j551-rules", "mutate", "--jobs", "1", tmp_path / "a").out


async def test_a_copy_of_the_shipped_pack_means_the_same_afterwards(editor, tmp_path, run):
    shutil.copytree(ROOT / "rules" / "j551-2", tmp_path / "copy")
    uri = await editor.open(tmp_path / "copy" / "4-limits.rules")
    changed = await editor.rename(uri, "curve quasi_|peak_limit", "qp_limit")
    assert {"4-limits.rules", "1-scope-and-limits.yaml"} <= set(changed)
    assert "was released" in editor.client.messages[0].message
    assert run("j551-rules", "test", tmp_path / "copy").code == 0
