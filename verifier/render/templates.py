"""Fills the templates in reports/, or a laboratory's own of the same names."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from verifier.basics.errors import refuse
from verifier.basics.resources import TEMPLATES

_INHERITED = "inherited/"
_MARKDOWN_SIGNS = re.compile(r"[\\`*\[\]<>|#~&$@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= )")


def as_markdown(value: object) -> str:
    if hasattr(value, "__html__"):
        return str(value)
    return _MARKDOWN_SIGNS.sub(lambda sign: f"\\{sign[0]}", str(value))


class _Environment(SandboxedEnvironment):
    """A form names the one that it builds on as "inherited/NAME", and that one may do the same."""

    def join_path(self, template: str, parent: str) -> str:
        return _INHERITED * parent.count(_INHERITED) + template if template.startswith(_INHERITED) else template


class _Loader(BaseLoader):
    """Each "inherited/" in a name passes over one folder."""

    def __init__(self, folders: tuple[Path, ...]) -> None:
        self.folders = folders

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        files = FileSystemLoader(self.folders[template.count(_INHERITED) :], encoding="utf-8-sig")
        return files.get_source(environment, template.replace(_INHERITED, ""))


@cache
def _environment(folders: tuple[Path, ...], suffix: str) -> SandboxedEnvironment:
    return _Environment(
        loader=_Loader(folders),
        autoescape=suffix == ".html",
        finalize=as_markdown if suffix == ".md" else None,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def fill(name: str, own: Path | None = None, **content: Any) -> str:
    """Every value is escaped for the template's language, unless the template says `safe`."""
    return fill_form(name, [own, TEMPLATES] if own else [TEMPLATES], **content)


def fill_form(name: str, folders: list[Path], /, **content: Any) -> str:
    """Takes the template from the first folder that has it."""
    try:
        return _environment(tuple(folders), Path(name).suffix).get_template(name).render(content)
    except TemplateSyntaxError as error:
        raise refuse(error.filename or name, f"The template is wrong: {error.message}", error.lineno) from None
    except Exception as error:
        # A laboratory's template can raise whatever Python can.
        path = next((folder / name for folder in folders if (folder / name).is_file()), name)
        raise refuse(str(path), f"The template cannot be filled: {error}") from None
