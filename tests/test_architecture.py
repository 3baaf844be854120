import ast
import graphlib
import subprocess
import sys

import verifier
from tests.support import EXAMPLES, ROOT

MAY_IMPORT = {
    "basics": set(),
    "audit": {"basics"},
    "labfiles": {"basics"},
    "record": {"basics", "labfiles"},
    "language": {"basics", "labfiles", "record"},
    "engine": {"basics", "audit", "labfiles", "record", "language"},
    "render": {"basics", "audit"},
    "signoff": {"basics", "audit", "record"},
    "archives": {"basics", "audit", "labfiles", "record"},
    "lab_tools": {"basics", "audit", "labfiles", "record", "language", "engine", "render"},
    "editor_tools": {"basics", "audit", "archives", "labfiles", "record", "language", "engine", "render"},
}
MAY_IMPORT["language_server"] = {*MAY_IMPORT["editor_tools"], "editor_tools", "lab_tools"}


def test_imports_point_one_way():
    for layer, allowed in MAY_IMPORT.items():
        for path in (ROOT / "verifier" / layer).rglob("*.py"):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
            layers = {module.split(".")[1] for module in modules if module.startswith("verifier.")}
            assert not layers & ({*MAY_IMPORT, "cli", "api"} - allowed - {layer}), path


def test_no_modules_import_each_other_in_a_circle():
    files = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts): path
        for path in (ROOT / "verifier").rglob("*.py")
        if path.name != "__init__.py"
    }
    imports = {}
    for module, path in files.items():
        nodes = [
            node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.ImportFrom)
        ]
        named = {
            name for node in nodes for alias in node.names for name in (node.module, f"{node.module}.{alias.name}")
        }
        imports[module] = named & files.keys()
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) == len(files)


def test_every_public_name_can_be_imported():
    assert all(getattr(verifier, name) for name in verifier.__all__)


def test_an_audit_loads_no_library_that_it_does_not_need(pack):
    script = f"""
import sys
from verifier.cli.verify import main
main([{str(EXAMPLES / "compliant.yaml")!r}])
sys.exit(" ".join({{"lark", "jinja2", "openpyxl", "typst", "tqdm", "pygls"}} & sys.modules.keys()) or 0)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (0, "")


def test_only_the_language_server_loads_its_libraries():
    script = """
import sys
from verifier.cli.rules import main
main(["check", "j551-2"])
sys.exit(" ".join({"pygls", "lsprotocol", "verifier.language_server"} & sys.modules.keys()) or 0)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (0, "")
