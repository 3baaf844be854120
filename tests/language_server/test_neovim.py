import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, record, write

NEOVIM = shutil.which("nvim")
HOUSE = """pack "House"
  extends "j551-2"

define   least=30 m

clause 8.1 "Radius"
  when "± µ 𝛍" is given and site.clear_radus >= least
    note "𝛍 It is {least} or more."
"""


@pytest.mark.skipif(not NEOVIM, reason="There is no Neovim on the path to try the manual's set-up in.")
def test_the_set_up_of_the_manual_works_in_neovim(tmp_path):
    [set_up] = re.findall(r"```lua\n(.*?)```", (ROOT / "docs" / "editors.md").read_text(encoding="utf-8"), re.DOTALL)
    house = write(tmp_path / "house" / "pack.rules", HOUSE.replace("\n", "\r\n"))
    shutil.copytree(ROOT / "rules" / "j551-2", tmp_path / "j551-2")
    write(tmp_path / "car.json", record())
    surroundings = os.environ | {f"XDG_{kind}_HOME": str(tmp_path / ".nvim") for kind in ("CACHE", "DATA", "STATE")}
    surroundings["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    surroundings["J551_RECORD"] = "car.json"
    trial = Path(__file__).with_name("neovim_trial.lua")
    command = [NEOVIM, "--headless", "-n", "-u", write(tmp_path / "init.lua", set_up), "-S", trial]
    subprocess.run(command, cwd=tmp_path, env=surroundings, stdin=subprocess.DEVNULL, check=True, timeout=300)
    seen = json.loads((tmp_path / "seen.json").read_text(encoding="utf-8"))
    assert (seen.get("failure"), seen["marked"]) == (None, "clear_radus")
    assert "a length in m" in seen["hover"] and "On car.json: 40 m" in seen["hover"]
    mended = HOUSE.replace("radus", "radius").replace("  least=", "least = ").replace("least", "least_radius")
    assert house.read_bytes().decode() == mended.replace("\n", "\r\n")
    assert seen["followed"][-1] == "4-limits.rules: curve quasi_peak_limit(f)"
