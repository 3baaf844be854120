"""Audits the record of a vehicle radio-emission test against a standard that is written as rules."""

from importlib import import_module
from typing import TYPE_CHECKING

from verifier.basics.errors import InputError, RulesError, VerifierError
from verifier.version import __version__

if TYPE_CHECKING:
    from verifier.api import load_rules, verify, verify_many
    from verifier.audit.model import Audit, Failure
    from verifier.language.pack import Pack

__all__ = [
    "Audit",
    "Failure",
    "InputError",
    "Pack",
    "RulesError",
    "VerifierError",
    "__version__",
    "load_rules",
    "verify",
    "verify_many",
]

_HOMES = {"Audit": "audit.model", "Failure": "audit.model", "Pack": "language.pack"}


def __getattr__(name: str) -> object:
    # numpy and pydantic are slow to import, and `--help` needs neither.
    if name not in __all__:
        raise AttributeError(f"module 'verifier' has no attribute {name!r}")
    return getattr(import_module(f"verifier.{_HOMES.get(name, 'api')}"), name)
