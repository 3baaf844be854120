import os
import subprocess
import sys

import pytest

from tests.support import EXAMPLES, ROOT, write

# No main guard, as a short script has none. A fork is reported together with the threads that outlive it.
SCRIPT = """
import os, sys, threading, time
import verifier
{before}
os.register_at_fork(after_in_parent=lambda: print("forked", threading.active_count(), flush=True))
print(*(audit.verdict for audit in verifier.verify_many(sys.argv[1:], jobs=2)))
"""
THREAD = "threading.Thread(target=time.sleep, args=(60,), daemon=True).start()"


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux forks its workers.")
@pytest.mark.parametrize(("before", "forks"), [("", {"forked 1"}), (THREAD, set())])
def test_workers_are_forked_only_from_a_lone_thread(before, forks, tmp_path, pack):
    script = write(tmp_path / "script.py", SCRIPT.format(before=before))
    command = [sys.executable, "-W", "always::DeprecationWarning", script, EXAMPLES / "compliant.yaml"]
    environment = os.environ | {"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "2"}
    done = subprocess.run(command, capture_output=True, text=True, env=environment)
    assert set(done.stdout.splitlines()) == {"compliant", *forks}
    assert "fork" not in done.stderr
