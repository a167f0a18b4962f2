import networkx as nx
import pytest

from pager import Block, Jump, PagerError, Program
from pager.model.program import Untaken, merged
from tests.support import program, random_program


@pytest.mark.parametrize("seed", range(5))
def test_networkx_round_trip_keeps_parallel_jumps_of_different_kinds(seed):
    original = random_program(seed, 30)
    assert Program.from_networkx(original.to_networkx()) == original


def test_a_plain_weighted_graph_is_enough():
    graph = nx.DiGraph([(1, 2, {"weight": 5})])
    nx.set_node_attributes(graph, 8, "size")
    result = Program.from_networkx(graph)
    assert result.blocks == (Block("1", "", 8, 5), Block("2", "", 8, 5))
    assert result.jumps == (Jump(0, 1, "branch", 5, 5),)


def test_a_node_without_a_size_is_named():
    with pytest.raises(PagerError, match="block 'a': \"size\" is missing"):
        Program.from_networkx(nx.DiGraph([("a", "b", {"count": 1})]))


def test_jump_costs_scale_cost_and_not_count():
    priced = program([1, 1], [(0, 1, 3), (0, 1, 5, "call")]).with_jump_costs({"call": 2})
    assert [(jump.count, jump.cost) for jump in priced.jumps] == [(3, 3), (5, 10)]


def test_a_jump_that_never_ran_keeps_its_chance_beside_an_empty_twin():
    (jump,) = merged([Untaken(0, 1, "branch", 0, 0, 0.25), Jump(0, 1, "branch", 0, 0)])
    assert jump.chance == 0.25
