"""The lower bound, against brute force and `exact`."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

from pager import PagerError, lay_out, lower_bound
from pager.model.layout import crossing_cost
from pager.strategies import tree_rows
from pager.strategies.bound import proved
from pager.strategies.tree_rows import Edge, WeightedTree
from tests.strategies.test_optima import SIZES, optimum
from tests.support import SAMPLES, layout_json, pager, program, random_program


def test_no_partition_beats_it_and_it_comes_near_the_best():
    cases = [(random_program(seed, 7, SIZES), (12, 16, 24)[seed % 3]) for seed in range(40)]
    found = [(lower_bound(code, m), optimum(code, m)) for code, m in cases]
    assert all(bound <= best for bound, best in found)
    assert sum(bound for bound, _ in found) >= 0.9 * sum(best for _, best in found)


@pytest.mark.parametrize("seed", range(10))
def test_exact_does_not_beat_it_with_costs_that_are_not_whole(seed):
    code = random_program(seed, 18, SIZES[:6]).with_jump_costs({"branch": 0.1, "call": 2.7})
    bound = lower_bound(code, 32)
    assert bound == lower_bound(code, 32) <= crossing_cost(lay_out(code, 32, "exact"))


def test_a_star_by_hand():
    # The hub has room for two of its five sons, and keeps the heaviest: 1 + 2 + 3 are cut.
    star = program([2] * 6, [(0, son, son) for son in range(1, 6)])
    assert lower_bound(star, 6) == 6 and lower_bound(star, 12) == 0


def test_a_weight_that_asks_too_much_is_paid_for():
    # A path of three blocks of 2 bytes, at m = 4: S − m is 2, and the row is x + y ≥ 1.
    edges = [Edge(0, 1, 5), Edge(1, 2, 7)]

    def value(weight):
        return proved([WeightedTree(0, [0, 1], weight)], [2, 2, 2], edges, 4, Fraction(1, 2))

    assert [value(weight) for weight in (3, 5, 7, 9, 100, -1)] == [3, 5, 5, 3, 0, 0]


def test_wrong_weights_from_the_search_cannot_make_it_wrong(monkeypatch):
    search = tree_rows.weighted_trees

    def inflated(*arguments):
        return [tree._replace(weight=tree.weight * 1.5) for tree in search(*arguments)]

    monkeypatch.setattr(tree_rows, "weighted_trees", inflated)
    for code in (random_program(seed, 7, SIZES) for seed in range(15)):
        assert lower_bound(code, 16) <= optimum(code, 16)


def test_layout_and_compare_give_it_with_a_sentence():
    words = (SAMPLES / "vm.ll", "-m", 1024, "--strategy", "refined", "--bound")
    report = layout_json(*words)
    assert 0.7 * report["crossings"]["after"] < report["bound"] <= report["crossings"]["after"]
    assert f"fewer than {int(report['bound']):,} inter-page jumps" in report["layout_notes"][0]
    done = pager("compare", *words, "--json", "-")
    assert json.loads(done.stdout)["results"][0]["bound"] == report["bound"]
    assert "at most +" in done.stderr and "No layout of whole blocks" in done.stderr


def test_bad_arguments_and_a_program_without_jumps():
    assert lower_bound(replace(program([4, 4], []), jumps=()), 4) == 0
    with pytest.raises(PagerError, match="page size"):
        lower_bound(program([4], []), 0)


def test_an_empty_block_may_share_the_first_page_of_a_large_one():
    # Both lie at address 0, and only the boundary within the large one is crossed, 100 times.
    code = program([0, 100], [(0, 1, 100)], runs=[100, 100])
    assert lower_bound(code, 64) == lay_out(code, 64, "exact").crossings.after == 100
