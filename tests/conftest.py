import os
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import verifier
from verifier.cli import record, rules, verify

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

COMMANDS = {"j551-verify": verify.main, "j551-record": record.main, "j551-rules": rules.main}


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    os.environ["J551_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def pack():
    return verifier.load_rules()


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run_command(name, *arguments):
        try:
            code = COMMANDS[name](list(map(str, arguments)))
        except SystemExit as stop:
            code = stop.code
        ran = Ran(code, *capsys.readouterr())
        assert "in a way that it should not" not in ran.err
        return ran

    return run_command
