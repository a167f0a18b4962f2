import json

import pytest

from pager import lay_out
from pager.report.document import layout_json
from tests import checker
from tests.support import program, random_program


def pages(subject, m):
    return [sorted(page) for page in lay_out(subject, m, "ocp").pages.values()]


@pytest.mark.parametrize("m", [1, 16, 21, 64])
def test_generated_programs_keep_their_chains_within_pages(m):
    for seed in range(60):
        report = json.loads(layout_json(lay_out(random_program(seed, 1 + seed), m, "ocp")))
        checker.check(report)
        checker.check_pages(report)
        checker.check_chains(report)


@pytest.mark.parametrize(("left", "right", "father"), [(9, 1, 1), (1, 9, 2)])
def test_a_join_hangs_from_its_more_frequent_side(left, right, father):
    diamond = program([1] * 4, [(0, 1, left), (0, 2, right), (1, 3, left), (2, 3, right)])
    assert (father, 3) in lay_out(diamond, 64, "ocp").tree


def test_the_tree_follows_counts_and_the_chains_follow_costs():
    fork = program([4] * 3, [(0, 1, 9), (0, 2, 1)])
    assert lay_out(fork, 8, "ocp").chains == ((0, 1), (2,))
    assert lay_out(fork.with_jump_costs({"branch": 0}), 8, "ocp").chains == ((0,), (1,), (2,))


def test_a_block_that_nothing_reaches_is_placed_and_fathers_no_live_block():
    layout = lay_out(program([1] * 3, [(0, 1, 1), (2, 1, 50)]), 64, "ocp")
    assert layout.tree == ((0, 1),) and sorted(layout.order) == [0, 1, 2]


@pytest.mark.parametrize(("to_g", "to_h", "shared"), [(9, 1, [0, 1]), (1, 9, [0, 2])])
def test_a_function_shares_its_page_with_the_one_it_calls_most(to_g, to_h, shared):
    calls = [(0, 1, to_g, "call"), (0, 2, to_h, "call")]
    assert shared in pages(program([8] * 3, calls, functions="fgh"), 16)


def test_hot_pages_come_first_and_cold_code_is_packed_behind_them():
    subject = program([6, 10, 6, 10, 4, 4], [], runs=[0, 1, 0, 50, 0, 0])
    assert pages(subject, 10) == [[3], [1], [0, 4], [2, 5]]


def test_an_oversized_block_starts_a_page_and_shares_its_last():
    layout = lay_out(program([4, 25, 4], [(0, 1, 5), (1, 2, 5)], runs=[5, 5, 5]), 10, "ocp")
    assert layout.addresses[1:] == (0, 25)
    assert layout.crossings.after == 5 + 2 * 5  # the jump in, and two boundaries inside
