import itertools
import random

import networkx as nx
import pytest

from pager import PagerError, maximum_arborescence


def graph_of(edges):
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(edges)
    return graph


def random_graph(seed, n):
    """Vertex 0 reaches all. There are loops, self-loops, zeros, and edges back into the root."""
    draw = random.Random(seed)
    pairs = [(draw.randrange(v), v) for v in range(1, n)]
    pairs += [(draw.randrange(n), draw.randrange(n)) for _ in range(2 * n)]
    return graph_of((u, v, draw.choice([-2, 0, 0, 1, 2, 3, 10, 50])) for u, v in pairs)


def weight_of_spanning_tree(graph):
    tree = maximum_arborescence(graph, 0)
    assert nx.is_arborescence(tree) and set(tree) == set(graph) and tree.in_degree(0) == 0
    return sum(graph[u][v]["weight"] for u, v in tree.edges)


def test_weight_is_the_brute_force_optimum():
    for seed in range(150):
        graph = random_graph(seed, 2 + seed % 5)
        choices = itertools.product(*(graph.in_edges(v) for v in graph if v != 0))
        trees = (edges for edges in choices if nx.is_directed_acyclic_graph(nx.DiGraph(edges)))
        best = max(sum(graph[u][v]["weight"] for u, v in edges) for edges in trees)
        assert weight_of_spanning_tree(graph) == best


@pytest.mark.parametrize("seed", range(20))
def test_weight_agrees_with_networkx(seed):
    graph, bonus = random_graph(seed, 60), 10_000  # with the bonus, the best branching spans
    raised = graph_of(
        (u, v, w + bonus) for u, v, w in graph.edges(data="weight") if v not in (0, u)
    )
    branching = nx.maximum_branching(raised)
    assert weight_of_spanning_tree(graph) == branching.size("weight") - 59 * bonus


def test_heavy_back_edges_do_not_unroot_the_tree():
    graph = graph_of([(0, 1, 1), (1, 2, 1), (2, 1, 100), (2, 3, 1), (3, 2, 100)])
    assert sorted(maximum_arborescence(graph, 0).edges) == [(0, 1), (1, 2), (2, 3)]


def test_deeply_nested_cycles_need_no_recursion():
    n = 10_000
    graph = graph_of([(v, v + 1, 1) for v in range(n)] + [(v + 1, v, 5) for v in range(n)])
    assert weight_of_spanning_tree(graph) == n


def test_what_the_root_does_not_reach_is_left_out_and_attributes_are_copied():
    graph = nx.DiGraph([("r", "a", {"n": 1}), ("dead", "a", {"n": 9})])
    graph.nodes["a"]["size"] = 3
    tree = maximum_arborescence(graph, "r", weight="n")
    assert list(tree.edges(data=True)) == [("r", "a", {"n": 1})] and tree.nodes["a"]["size"] == 3
    tree["r"]["a"]["n"] = tree.nodes["a"]["size"] = 0
    assert (graph["r"]["a"]["n"], graph.nodes["a"]["size"]) == (1, 3)


def test_a_root_outside_the_graph_is_refused():
    with pytest.raises(PagerError, match="root 7"):
        maximum_arborescence(graph_of([(0, 1, 1)]), 7)
