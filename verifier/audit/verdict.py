"""The one place where clauses become a verdict, before reviews and after them."""

from collections.abc import Sequence
from typing import NamedTuple

from verifier.audit.model import ClauseResult, PackVerdict, Verdict


class RolledUp(NamedTuple):
    verdict: Verdict
    # Why, where the verdict does not follow from the clauses' outcomes.
    reason: str | None = None


def roll_up(clauses: Sequence[ClauseResult], by_pack: PackVerdict | None) -> RolledUp:
    """`by_pack` is what the pack's own `verdict` lines say."""
    if by_pack and by_pack.verdict != "incomplete":
        return RolledUp(by_pack.verdict, by_pack.reason)
    binding = [clause for clause in clauses if not clause.informative]
    outcomes = {clause.outcome for clause in binding}
    if "fail" in outcomes and not (by_pack and by_pack.is_unconfirmed):
        return RolledUp("non_compliant")
    if "fail" not in outcomes and outcomes & {"missing", "review"}:
        return RolledUp("incomplete")
    if by_pack:
        return RolledUp("incomplete", by_pack.reason)
    if "pass" not in outcomes:
        return RolledUp("incomplete")
    about_emission = [clause for clause in binding if clause.about == "emission"]
    if about_emission and not any(clause.has_judged_levels for clause in about_emission):
        return RolledUp("incomplete", "No clause about emission judged a level, so nothing shows that a limit is met.")
    return RolledUp("compliant")
