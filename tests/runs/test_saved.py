"""A saved run outlives an edit, a move, and the release that saved it."""

import json
import re

import pytest

from pager.runs.profiles.shapes import aligned
from tests.link.support import build, link, objects, system_clang, written
from tests.support import ROOT, SAMPLES, pager, tool

RELEASED = ROOT / "tests" / "released"
SOURCE = """#include <stdio.h>
    static volatile int total;
    __attribute__((noinline)) static void odd(int n) { total += n; }
    __attribute__((noinline)) static void even(int n) { total -= n; }
    __attribute__((noinline)) void work(int n) {
      %s
      if (n %% 3) { odd(n); total++; } else { even(n); total--; total *= 3; }
    }
    int main(int n, char **v) { for (int i = 0; i < 900 * n; i++) work(i); }"""


@pytest.fixture(autouse=True)
def _valgrind():
    tool("valgrind")


def entries(report):
    return {b["function"]: b["count"] for b in report["blocks"] if re.search(r":\+?0$", b["id"])}


def share(report):
    return float(re.match(r"([\d.]+)% of the run in", report["notes"][0])[1])


@pytest.mark.parametrize(
    "name", ["run.json", "report.json", "startup-run.json", "startup-report.json"]
)
def test_what_a_release_saved_is_used_whole(tmp_path, name):
    modules = RELEASED / "left.ll", RELEASED / "right.ll"
    _, report = build(tmp_path, *modules, "--profile", RELEASED / name)
    saved = json.loads((RELEASED / name).read_text())
    for key in ("blocks", "jumps"):
        counts = [sorted(x["count"] for x in graph[key] if x["count"]) for graph in (saved, report)]
        assert counts[0] == counts[1]
    assert share(report) == 100 and report.get("startup") == saved.get("startup")
    expected = (28, 90) if "startup" in saved else (9, 30)  # as the files have them
    assert (entries(report)["step"], entries(report)["step.1"]) == expected


def test_namesakes_are_told_apart_by_shape_when_their_files_change_places(tmp_path):
    left, right = RELEASED / "left.ll", RELEASED / "right.ll"
    build(tmp_path, left, right, "--train", "{}", name="first")
    _, report = build(tmp_path, right, left, "--profile", tmp_path / "first.json")
    assert share(report) == 100 and (entries(report)["step"], entries(report)["step.1"]) == (30, 9)


def test_a_report_of_the_first_release_opens_as_a_graph():
    assert "17 blocks" in pager("layout", RELEASED / "report.json").stdout


@pytest.mark.parametrize("compiler", ["clang-22", "gcc"])
def test_a_changed_function_keeps_its_calls(tmp_path, compiler):
    command = (tool(compiler), "-O1", "a.c")
    written(tmp_path, "a.c", SOURCE % "")
    link(tmp_path, *command, options=("--train", "{}", "--save-profile", "run.json"))
    written(tmp_path, "a.c", SOURCE % 'if (total == 123456) puts("rare");')
    _, report = link(tmp_path, *command, options=("--profile", "run.json"))
    assert [entries(report)[name] for name in ("work", "odd", "even")] == [900, 600, 300]
    calls = {
        j["to"].partition(":")[0]: j["count"]
        for j in report["jumps"]
        if j["count"] and j["kind"] == "call"
    }
    assert (calls["odd"], calls["even"]) == (600, 300)
    assert "changed: " in report["notes"][0] and share(report) > 75


def test_a_run_is_found_whatever_suffix_lto_adds(tmp_path):
    sources = {
        "a.c": "int f(int); int main(int n, char **v) { return f(n) + f(n + 1) - 9; }",
        "b.c": """static volatile int k = 3;
            __attribute__((noinline)) static int mix(int n) { return n * k; }
            int f(int n) { return mix(n); }""",
    }
    names = []
    for options, more in ((("--train", "{}"), ""), (("--profile", "0.json"), "int unused;")):
        made = objects(tmp_path, sources | {"b.c": sources["b.c"] + more}, "-flto=thin")
        command = (system_clang(), "-flto=thin", "-fuse-ld=lld", *made)
        _, report = link(tmp_path, *command, options=options, name=str(len(names)))
        names += (name for name in entries(report) if name.startswith("mix.llvm."))
    assert names[0] != names[1] and entries(report)[names[1]] == 2 and share(report) == 100


def test_a_run_of_another_program_is_refused(tmp_path):
    link(tmp_path, system_clang(), "-O2", SAMPLES / "tiny.c", options=("--train", "{}"))
    written(tmp_path, "a.c", SOURCE % "")
    words = ("--profile", "paged.json", "--", system_clang(), "-O2", "a.c")
    assert "mostly a run of other code" in pager("link", *words, cwd=tmp_path, status=1).stderr


def test_blocks_are_paired_by_size_and_role_and_then_by_role_alone():
    assert aligned("0:5:a 1:9:b 2:4:c 3:1:d", "0:5:a 1:7:e 2:12:b 3:4:c") == {
        "0": "0",
        "1": "2",
        "2": "3",
    }
