"""What holds for every strategy, by a checker that shares no code with them."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pager import PagerError, lay_out
from pager.report.document import layout_json
from pager.strategies import STRATEGIES
from tests import checker
from tests.support import program, random_program

PAGED = ["refined", "ocp", "kernighan", "exact"]


@pytest.mark.parametrize("strategy", [name for name in STRATEGIES if name != "compiler"])
@settings(max_examples=60)
@given(seed=st.integers(0, 10**6), n=st.integers(1, 40), m=st.sampled_from([1, 8, 16, 20, 40, 999]))
def test_the_checker_accepts_generated_programs(strategy, seed, n, m):
    code = random_program(seed, n // 3 + 1 if strategy == "exact" else n)
    layout = lay_out(code, m, strategy)
    report = json.loads(layout_json(layout))
    checker.check(report)
    # Refined falls back on the input order where a block astride two pages does better.
    if strategy in PAGED and (strategy != "refined" or layout.padding):
        checker.check_pages(report)


@pytest.mark.parametrize("seed", range(40))
def test_refined_is_never_worse_than_ocp_or_the_input_and_always_the_same(seed):
    code, m = random_program(seed, 5 + 2 * seed), (16, 32, 64, 128)[seed % 4]
    ours = lay_out(code, m)
    assert ours == lay_out(code, m, "refined")
    assert ours.crossings.after <= min(
        lay_out(code, m, "ocp").crossings.after, ours.crossings.before
    )


def test_refined_keeps_the_join_that_the_tree_drops():
    # OCP keeps 0-1 (6) and 2-3 (5). The back edge 2 -> 1, which no tree has, is worth more.
    code = program([5, 5, 5, 5], [(0, 1, 6), (1, 2, 7), (2, 1, 9), (2, 3, 5)])
    assert lay_out(code, 10, "ocp").crossings.after == 16
    assert lay_out(code, 10).crossings.after == 11


def test_code_that_never_ran_goes_with_the_block_that_would_enter_it():
    edges = [(0, 1, 50), (1, 0, 49), (1, 4, 0), (2, 3, 0)]
    code = program([6, 6, 8, 8, 8], edges, runs=[50, 50, 0, 0, 0], functions="ffggf")
    assert sorted(map(sorted, lay_out(code, 20).pages.values())) == [[0, 1, 4], [2, 3]]


@pytest.mark.parametrize("strategy", ["refined", "ext-tsp", "pettis-hansen"])
@pytest.mark.parametrize(("left", "right", "order"), [(9, 1, (0, 1, 3, 2)), (1, 9, (0, 2, 3, 1))])
def test_the_heavier_side_of_a_branch_falls_through(strategy, left, right, order):
    code = program([4] * 4, [(0, 1, left), (0, 2, right), (1, 3, left), (2, 3, right)])
    assert lay_out(code, 64, strategy).order == order


def test_ext_tsp_cuts_a_chain_to_let_a_detour_fall_through_twice():
    # 0-2 is the heaviest branch, but 0-1-2 has 8 that fall through against its 5.
    code = program([4] * 3, [(0, 1, 4), (0, 2, 5), (1, 2, 4)])
    assert lay_out(code, 64, "ext-tsp").order == (0, 1, 2)
    assert lay_out(code, 64, "pettis-hansen").order == (0, 2, 1)


@pytest.mark.parametrize("strategy", ["ext-tsp", "pettis-hansen"])
def test_a_callee_follows_its_main_caller_and_unrun_code_goes_last(strategy):
    edges = [(0, 1, 0), (0, 3, 90, "call"), (2, 3, 1, "call")]
    code = program([4] * 4, edges, runs=[90, 0, 1, 91], functions="ffgh")
    assert lay_out(code, 64, strategy).order == (0, 3, 2, 1)


def test_a_function_of_your_own_is_a_strategy():
    def backwards(code, page_size):
        return reversed(range(len(code.blocks)))

    layout = lay_out(program([4, 4, 4], [(1, 2, 5)]), 8, backwards)
    assert (layout.strategy, layout.order, layout.crossings.avoided) == ("backwards", (2, 1, 0), 5)
    with pytest.raises(PagerError, match="'b1' is not placed"):
        lay_out(program([4, 4], []), 8, lambda *_: [0])
