import copy
import itertools
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from pager import PagerError, optimal_chain_partition


def tree_of(sizes, edges):
    tree = nx.DiGraph()
    tree.add_nodes_from((v, {"size": size}) for v, size in enumerate(sizes))
    tree.add_weighted_edges_from(edges)
    return tree


def brute_force(tree, m):
    """Try every way for each vertex to keep one son or none."""
    values = []
    for sons in itertools.product(*([None, *tree[v]] for v in tree)):

        def length(v, sons=sons):
            return 0 if v is None else tree.nodes[v]["size"] + length(sons[v])

        if all(length(v) <= m for v in tree):
            values.append(sum(tree[v][w]["weight"] for v, w in enumerate(sons) if w is not None))
    return max(values)


@pytest.mark.parametrize("unit", [1, 0.25, Fraction(1, 3)])
def test_value_is_the_brute_force_optimum_and_the_chains_attain_it(unit):
    for seed in range(150):
        draw = random.Random(seed)
        n, m = draw.randint(1, 9), draw.randint(4, 10)
        edges = [(draw.randrange(v), v, draw.randint(-3, 9) * unit) for v in range(1, n)]
        tree = tree_of([draw.randint(0, 4) for _ in range(n)], edges)
        result = optimal_chain_partition(tree, m)
        kept = [tree[a][b]["weight"] for c in result.chains for a, b in itertools.pairwise(c)]
        assert result.value == sum(kept) == brute_force(tree, m)
        assert sorted(v for chain in result.chains for v in chain) == list(range(n))
        assert all(sum(tree.nodes[v]["size"] for v in chain) <= m for chain in result.chains)


@pytest.mark.parametrize(("middle", "chains"), [(7, [[0, 1], [2, 3]]), (9, [[0], [1, 2], [3]])])
def test_the_middle_edge_is_kept_only_if_it_outweighs_both_others(middle, chains):
    tree = tree_of([1, 1, 1, 1], [(0, 1, 4), (1, 2, middle), (2, 3, 4)])
    assert optimal_chain_partition(tree, 2).chains == chains


def test_an_edge_that_is_worth_nothing_is_cut():
    assert optimal_chain_partition(tree_of([1, 1], [(0, 1, 0)]), 9).chains == [[0], [1]]


def test_integers_stay_exact():
    big = np.int64(2**62 + 1)
    tree = tree_of([1] * 4, [(0, 1, big), (1, 2, big), (2, 3, big)])
    assert optimal_chain_partition(tree, 4).value == 3 * 2**62 + 3


def test_a_long_path_needs_no_recursion():
    n = 30_000
    tree = tree_of([1] * n, [(v, v + 1, 1) for v in range(n - 1)])
    assert optimal_chain_partition(tree, 1000).value == n - n // 1000


def test_attributes_can_be_named_and_the_tree_is_not_changed():
    tree = nx.DiGraph([("a", "b", {"c2": 5})])
    nx.set_node_attributes(tree, 1, "c1")
    original = copy.deepcopy(tree)
    result = optimal_chain_partition(tree, 2, size="c1", weight="c2")
    assert (result.chains, result.value) == ([["a", "b"]], 5)
    assert nx.utils.graphs_equal(tree, original)


@pytest.mark.parametrize(
    ("tree", "cause"),
    [
        (tree_of([1, 5], [(0, 1, 1)]), "size of 1 is 5"),
        (tree_of([-1], []), "size of 0 is -1"),
        (tree_of([1, 1], [(0, 1, float("nan"))]), "finite"),
        (tree_of([1, 1, 1], [(0, 2, 1), (1, 2, 1)]), "two fathers"),
        (tree_of([1, 1], [(0, 1, 1), (1, 0, 1)]), "cycle"),
        (nx.DiGraph([(0, 1)]), "size of 0"),
        (nx.path_graph(2), "DiGraph"),
    ],
)
def test_what_is_not_a_tree_of_fitting_vertices_is_refused(tree, cause):
    with pytest.raises(PagerError, match=cause):
        optimal_chain_partition(tree, 4)
