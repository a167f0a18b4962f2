"""The commands and the code in the docs run, and print what the docs show.

A `console` block is run. Each line of output that it shows must appear, where … stands for
anything. A `pycon` block is a doctest. An `sh` block installs or benchmarks, and is not run.
"""

import doctest
import os
import re
import shutil
import sys

import pytest

import pager
from tests.support import ROOT, SAMPLES, run, tool

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NEEDS = {
    "make": {
        "make": "make",
        "clang-22": "clang-22",
        "llvm-ar-22": "llvm-22",
        "ld.lld-22": "lld-22",
    },
    "clang-22": {"clang-22": "clang-22"},
    "ocp-pager link": {"clang-22": "clang-22", "valgrind": "valgrind"},
    "ocp-pager build": {"gcc": "build-essential"},
    "ocp-pager measure": {"valgrind": "valgrind", "gcc": "build-essential"},
    "python experiment.py": {"clang-22": "clang-22", "valgrind": "valgrind"},
    "dot": {"dot": "graphviz"},
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def sessions():
    """Each page's commands, in two sessions: those that need no system tool, and the others."""
    for page in PAGES:
        own = blocks(page, "console")
        plain = [block for block in own if not tools_for(block) and "$ ocp-pager " in block]
        if plain:
            yield pytest.param("".join(plain), id=page.name)
        if plain != own:
            rest = "".join(block for block in own if block not in plain)
            yield pytest.param(rest, id=f"{page.name}-tools", marks=pytest.mark.outside_tool)


def tools_for(session):
    return [
        pair
        for start, own in NEEDS.items()
        if re.search(rf"\$ {start}\s", session)
        for pair in own.items()
    ]


@pytest.mark.parametrize("session", list(sessions()))
def test_commands_print_what_is_shown(tmp_path, session):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    for name, package in tools_for(session):
        tool(name, package)
    for command, shown in re.findall(r"^\$ (.*\n(?:>.*\n)*)((?:(?!\$ ).*\n)*)", session, re.M):
        command = re.sub("(?m)^> ?", "", command)
        printed = run("sh", "-c", command, cwd=tmp_path, env={**os.environ, "PATH": path}).stdout
        for line in shown.splitlines():
            pattern = ".*".join(map(re.escape, line.split("…")))
            assert re.search(f"^{pattern}$", printed, re.M), (command, line, printed)


@pages_with("pycon")
def test_code_gives_what_is_shown(monkeypatch, page):
    monkeypatch.chdir(ROOT)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, "", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed


def test_the_readme_shows_what_its_first_command_prints():
    readme = ROOT / "README.md"
    arguments = blocks(readme, "sh")[0].rpartition("ocp-pager ")[2].split()
    printed = run(sys.executable, "-m", "pager", *arguments, cwd=ROOT).stdout
    assert all(line.removesuffix("…") in printed for line in blocks(readme, "text")[0].splitlines())


def test_links_lead_somewhere_and_every_public_name_is_described():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page, target)
    library = (ROOT / "docs" / "library.md").read_text("utf-8")
    assert [name for name in pager.__all__ if f"`{name}" not in library] == []
