"""Where the grammar, the packs and the report templates are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package, a checkout beside it.
_ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

GRAMMAR = _ROOT / "grammar" / "rules.lark"
PACKS = _ROOT / "rules"
TEMPLATES = _ROOT / "reports"
DEFAULT_PACK = "j551-2"
