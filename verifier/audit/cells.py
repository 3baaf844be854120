"""Adds to each finding the sheet and cell of its place, where the record is a workbook."""

from collections.abc import Callable

from verifier.audit.model import Audit, Finding


def with_cells(audit: Audit, find_cell: Callable[[str], str | None] | None) -> Audit:
    if find_cell is None:
        return audit

    def placed(finding: Finding) -> Finding:
        return finding.model_copy(update={"cell": find_cell(finding.path)})

    clauses = [clause.model_copy(update={"findings": list(map(placed, clause.findings))}) for clause in audit.clauses]
    return audit.model_copy(update={"clauses": clauses})
