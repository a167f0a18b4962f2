"""Imports run one way, and the heavy libraries load only when they are needed."""

import ast
import sys

from tests.support import ROOT, run

BASE = {"cursor", "errors", "fields", "limits", "names", "reachability"}
MODEL = BASE | {"model"}
MAY_IMPORT = {
    **dict.fromkeys(BASE | {"children", "files", "tools", "trees"}, BASE),
    **dict.fromkeys(MODEL - BASE, MODEL),
    "strategies": MODEL | {"trees"},
    "frequencies": MODEL,
    "graphs": MODEL | {"files"},
    "ir": MODEL | {"children", "files", "frequencies", "tools"},
    "inputs": MODEL | {"files", "graphs", "ir", "tools"},
    "binary": MODEL | {"files", "frequencies"},
    "runs": MODEL | {"files", "tools", "frequencies", "binary"},
    "link": MODEL | {"files", "tools", "ir", "binary", "runs"},
    "report": MODEL | {"files", "trees"},
}
ON_TOP = {"public", "linking", "cli", "__init__", "__main__"}


def imports():
    """Each file's path within the package, with each module that it imports."""
    for path in sorted((ROOT / "pager").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for alias in node.names:
                    yield path.relative_to(ROOT / "pager"), (prefix + alias.name).split(".")


def test_each_part_imports_only_those_below_it():
    for path, (package, *inside) in imports():
        part = path.parts[0].removesuffix(".py")
        if package == "pager" and part not in ON_TOP:
            assert inside[0] in MAY_IMPORT[part] | {part}, (path, inside)


def test_llvmlite_and_processes_have_their_one_place():
    def importers(name):
        return {path.as_posix() for path, module in imports() if module[0] == name}

    assert importers("llvmlite") == {"ir/child.py", "ir/running/jit.py"}
    assert importers("subprocess") == {"children.py", "tools.py"}


def test_the_checks_of_a_link_share_no_code_with_its_fitting():
    found = [module for path, module in imports() if path.parts[:2] == ("link", "checking")]
    assert found and not any("fitting" in module for module in found)


def test_help_has_an_example_for_each_command_and_loads_nothing_heavy():
    for command in ("layout", "link", "build", "measure", "compare", "explain"):
        done = run(sys.executable, "-X", "importtime", "-m", "pager", command, "--help")
        assert f"ocp-pager {command}" in done.stdout.partition("Example:")[2]
        loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
        assert "click" in loaded and not loaded & {
            "llvmlite",
            "scipy",
            "numpy",
            "jinja2",
            "networkx",
        }
