"""A strategy of the user's own, and the functions with which to try it."""

import csv
import json
import sys

import pytest

import pager as library
from pager import Layout, PagerError, lay_out, read
from tests.link.support import system_clang, written
from tests.support import SAMPLES, pager, run, tool

LECTURE = read(SAMPLES / "lecture.json")  # A to F, of 4, 6, 3, 7, 4 and 3 bytes
MINE = """def backwards(program, m): return range(len(program.blocks))[::-1]
def twice(program, m): return [0, 0]
def fails(program, m): open("/no/such/file")"""


@pytest.mark.parametrize(
    ("result", "expected"),
    [
        ([[0, 2, 5], [], [1, 4], [3]], 12),
        (iter([0, 2, 5, 1, 4, 3]), 12),
        ([[0, 1, 2], [3], [4, 5]], "block 'C' does not fit"),
        ([[0, 1], [2, 3]], "block 'E' is not placed"),
        (list("ABCDEF"), "'A' is not the index"),
        (None, "it gives None"),
        (Layout.from_order(LECTURE, 9, range(6)), "another page size"),
    ],
)
def test_what_it_may_give(result, expected):
    if isinstance(expected, int):
        assert lay_out(LECTURE, 10, lambda *_: result).crossings.after == expected
        return
    with pytest.raises(PagerError, match=f"strategy <lambda>: .*{expected}"):
        lay_out(LECTURE, 10, lambda *_: result)


def test_by_file_or_module_with_its_mistakes_told_and_its_exceptions_shown(tmp_path):
    written(tmp_path, "mine.py", MINE)
    words = ("layout", SAMPLES / "lecture.json", "--order", "-", "--strategy")
    for place in ("mine.py", "mine"):
        assert pager(*words, f"{place}:backwards", cwd=tmp_path).stdout.split() == list("FEDCBA")
    for name, cause in [
        ("mine.py:twice", "block 'A' is placed twice"),
        ("mine:absent", "no function 'absent'"),
        ("yours:f", "no such module"),
    ]:
        assert cause in pager(*words, name, cwd=tmp_path, status=1).stderr
    said = run(sys.executable, "-m", "pager", *words, "mine:fails", cwd=tmp_path, status=1).stderr
    assert 'mine.py", line 3, in fails' in said


def test_own_chains_are_packed_as_ocps_are():
    ocp = lay_out(LECTURE, 10, "ocp")
    assert library.pack(ocp.chains, LECTURE, 10).addresses == ocp.addresses
    with pytest.raises(PagerError, match="from block 'A' has 13 bytes"):
        library.pack([[0, 1, 2], [3], [4], [5]], LECTURE, 10)


def test_the_table_as_data_as_a_chart_and_on_another_run(tmp_path):
    table = library.compare(LECTURE, [10], ["ocp", "input"])
    assert [(row.strategy, row.crossings) for row in table] == [("ocp", 12), ("input", 35)]
    assert "input: 35 at 10 B" in table._repr_html_()
    blocks = [{"id": name, "size": 1} for name in "ABDZ"]
    written(tmp_path, "other.json", json.dumps({"blocks": blocks, "trace": list("ABDBDZ")}))
    words = ("compare", SAMPLES / "lecture.json", "-m", 10, "--on", "other.json", "--csv", "-")
    done = pager(
        *words, "--jump-cost", "branch=2", "--strategy", "ocp", "--strategy", "input", cwd=tmp_path
    )
    rows = csv.DictReader(done.stdout.splitlines())
    assert [(r["cost"], r["on_1_crossings"], r["on_1_pages"]) for r in rows] == [
        ("24", "5", "4"),
        ("70", "4", "3"),
    ]
    assert "20.0% of the jumps of other.json" in done.stderr


@pytest.mark.outside_tool
def test_the_library_links_and_measures(tmp_path, monkeypatch):
    tool("valgrind")
    monkeypatch.chdir(tmp_path)
    command = [system_clang(), "-O1", SAMPLES / "tiny.c", "-o", "app"]

    def apart(program, page_size):
        return [[block] for block in range(len(program.blocks))]

    layout = library.link_in_pages(command, page_size=256, strategy=apart, train=[["{}"]])
    found, made = (
        library.measure(["./app"], page_size=256, frames=[1]),
        (tmp_path / "app").read_bytes(),
    )
    assert (
        found.faults[1] - 1 == found.crossings == layout.crossings.after > layout.crossings.before
    )
    with pytest.raises(ZeroDivisionError):
        library.link_in_pages(command, strategy=lambda *_: 1 / 0)
    assert (tmp_path / "app").read_bytes() == made
    assert library.link_in_pages([*command, "-c"]) is None
    with pytest.raises(PagerError, match="a list of words"):
        library.link_in_pages("cc a.c")
