"""Fills the templates in reports/, or a laboratory's own of the same names."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from verifier.errors import refuse
from verifier.resources import TEMPLATES

_MARKDOWN_SIGNS = re.compile(r"[\\`*\[\]<>|#~&$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= )")


def template_path(name: str, own: Path | None) -> Path:
    return own / name if own and (own / name).is_file() else TEMPLATES / name


def _as_markdown(value: object) -> str:
    if hasattr(value, "__html__"):
        return str(value)
    return _MARKDOWN_SIGNS.sub(lambda sign: f"\\{sign[0]}", str(value))


@cache
def _environment(own: Path | None, is_markdown: bool) -> SandboxedEnvironment:
    return SandboxedEnvironment(
        loader=FileSystemLoader([own, TEMPLATES] if own else TEMPLATES, encoding="utf-8-sig"),
        autoescape=not is_markdown,
        finalize=_as_markdown if is_markdown else None,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def fill(name: str, own: Path | None = None, **content: Any) -> str:
    """Every value is escaped for the template's language, unless the template says `safe`."""
    try:
        return _environment(own, name.endswith(".md")).get_template(name).render(content)
    except TemplateSyntaxError as error:
        raise refuse(error.filename or name, f"The template is wrong: {error.message}", error.lineno) from None
    except Exception as error:
        # A laboratory's template can raise whatever Python can.
        raise refuse(str(template_path(name, own)), f"The template cannot be filled: {error}") from None
