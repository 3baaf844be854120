"""PDF reports. Typst reads their content as data, so no text of a record can become markup."""

import json
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from verifier.basics.errors import VerifierError, refuse
from verifier.basics.message_text import listing
from verifier.basics.resources import TEMPLATES

_MOST_NAMED = 6


def require_typst() -> None:
    try:
        import typst  # noqa: F401
    except ImportError:
        hint = 'Install it with: pip install typst (or, in the project\'s folder, pip install ".[pdf]")'
        raise VerifierError(f"PDF reports need the typst package. {hint}") from None


def typeset(name: str, content: dict[str, Any], own_templates: Path | None, warn: Callable[[str], None]) -> bytes:
    """Compiles NAME.typ, which finds the content in NAME.json."""
    require_typst()
    import typst

    # A laboratory's logo and fonts lie beside its templates.
    own_files = [path for path in own_templates.iterdir() if path.is_file()] if own_templates else []
    files = {path.name: path for path in (*TEMPLATES.glob("*.typ"), *own_files)}
    with tempfile.TemporaryDirectory() as scratch:
        for file_name, path in files.items():
            shutil.copyfile(path, Path(scratch, file_name))
        fonts = typst.Fonts(font_paths=[scratch])
        lacking = _lacking_fonts(json.dumps(content, ensure_ascii=False), fonts)
        Path(scratch, f"{name}.json").write_text(json.dumps(content | {"lacking_fonts": lacking}), encoding="ascii")
        try:
            pdf = typst.compile(str(Path(scratch, f"{name}.typ")), root=scratch, font_paths=fonts)
        except RuntimeError as error:
            raise refuse(str(files[f"{name}.typ"]), f"The template cannot be compiled: {error}") from None
    if lacking:
        warn(f"{lacking} Install a font that has them, or put one in the folder of --templates.")
    return pdf


def _lacking_fonts(text: str, fonts: Any) -> str:
    """A sentence, or nothing. Typst prints a box in silence, but refuses to when it is asked for PDF/A."""
    import typst

    compiler = typst.Compiler(font_paths=fonts)

    def can_show(characters: str) -> bool:
        try:
            compiler.compile(b"#sys.inputs.text", sys_inputs={"text": characters}, pdf_standards="a-2b")
        except typst.TypstError as error:
            return "could not be displayed" not in str(error)
        return True

    unusual = [character for character in dict.fromkeys(text) if not character.isascii()]
    if can_show(" ".join(unusual)):
        return ""
    codes = [f"U+{ord(character):04X}" for character in unusual if not can_show(character)]
    return f"No font has the characters {listing(codes, most=_MOST_NAMED)}, so the PDF shows boxes for them."
