"""The PDF report. Typst reads the audit as data, so no text of a record can become markup."""

import json
import shutil
import tempfile
from pathlib import Path

from verifier.audit.model import Audit
from verifier.basics.errors import VerifierError, refuse
from verifier.basics.resources import TEMPLATES
from verifier.render.document import document

_TEMPLATE = "report.typ"


def pdf_report(audit: Audit, own_templates: Path | None) -> bytes:
    try:
        import typst
    except ImportError:
        hint = 'Install it with: pip install typst (or, in the project\'s folder, pip install ".[pdf]")'
        raise VerifierError(f"PDF reports need the typst package. {hint}") from None
    template = (own_templates if own_templates and (own_templates / _TEMPLATE).is_file() else TEMPLATES) / _TEMPLATE
    with tempfile.TemporaryDirectory() as scratch:
        # A laboratory's logo and fonts lie beside its template.
        for path in (path for path in template.parent.iterdir() if path.is_file()):
            shutil.copyfile(path, Path(scratch, path.name))
        Path(scratch, "report.json").write_text(json.dumps(document(audit)), encoding="ascii")
        try:
            return typst.compile(str(Path(scratch, _TEMPLATE)), root=scratch, font_paths=[scratch])
        except RuntimeError as error:
            raise refuse(str(template), f"The template cannot be compiled: {error}") from None
