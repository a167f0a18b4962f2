import json

import pytest

from pager import read
from pager.strategies import STRATEGIES
from pager.strategies.comparing import compare
from tests.support import CASES, SAMPLES, pager

LECTURE = CASES / "six-blocks.json"


def results(*arguments):
    return json.loads(pager("compare", *arguments, "--json", "-").stdout)["results"]


def test_every_strategy_at_every_page_size_with_the_distance_to_the_optimum():
    rows = {(r["strategy"], r["page_size"]): r for r in results(LECTURE, "-m", "10,1K")}
    assert len(rows) == 14 and all(row["seconds"] >= 0 for row in rows.values())
    # In input order, of the 32 jumps, A-B (6) and E-F (3) fall through.
    figures = [rows["input", 10][key] for key in ("crossings", "pages", "padding", "optimum")]
    assert figures == [32, 3, 0, 11] and rows["input", 10]["taken_jumps"] == 32 - 6 - 3
    assert "+190.9%" in pager("compare", LECTURE, "-m", 10).stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp949"])
def test_an_order_of_your_own_is_scored(tmp_path, encoding):
    (tmp_path / "my órder").write_bytes(
        "# 순서\r\nA\r\nC \r\nF\r\n\r\nB\r\nE\r\nD".encode(encoding)
    )
    rows = results(LECTURE, "-m", 10, "--strategy", "input", "--order", tmp_path / "my órder")
    assert [row["crossings"] for row in rows] == [32, 11]


@pytest.mark.parametrize(
    ("text", "message"),
    [("A\nZ", "order:2: "), ("A\nB\nA", "order:3: 'A' is on line 1"), ("A", "'B' is not listed")],
)
def test_a_wrong_order_names_its_line(tmp_path, text, message):
    (tmp_path / "order").write_text(text)
    assert message in pager("compare", LECTURE, "--order", tmp_path / "order", status=1).stderr


def test_an_order_that_layout_wrote_reads_back_whatever_its_names(tmp_path):
    names = SAMPLES.parent / "tests/cases/names.ll"
    pager("layout", names, "--strategy", "input", "--order", tmp_path / "order")
    ours, theirs = results(names, "-m", 8, "--strategy", "input", "--order", tmp_path / "order")
    assert ours["crossings"] == theirs["crossings"] > 0


def test_exact_is_left_out_of_a_large_program_with_a_word_why():
    done = pager("compare", SAMPLES / "vm.ll", "--strategy", "ocp", "--strategy", "exact")
    assert "Strategy exact is left out" in done.stdout and "\n  ocp " in done.stdout


def test_progress_names_strategies_as_the_user_does(caplog):
    program = read(SAMPLES / "tiny.ll")
    caplog.clear()
    with caplog.at_level("INFO", "pager"):
        compare(program, [32])
    assert [message.rpartition(" by ")[2] for message in caplog.messages] == list(STRATEGIES)
