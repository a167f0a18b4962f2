"""What `refined` expects of the next input, and what it does for code that never ran."""

from dataclasses import astuple, replace

import pytest

from pager import lay_out
from pager.model.program import Untaken
from pager.strategies.refined.forecast import forecast
from tests.support import program, random_program


def expected(code):
    return {(j.source, j.target): cost for j, cost in zip(code.jumps, forecast(code), strict=True)}


def page_of(layout):
    return {block: page for page, blocks in layout.pages.items() for block in blocks}


def with_chances(code, chances):
    jumps = (
        Untaken(*astuple(j), chances[j.source, j.target]) if (j.source, j.target) in chances else j
        for j in code.jumps
    )
    return replace(code, jumps=tuple(jumps))


@pytest.mark.parametrize("seed", range(10))
def test_a_longer_run_of_the_same_kind_gives_the_same_forecast(seed):
    code = random_program(seed, 30)
    longer = replace(
        code,
        blocks=tuple(replace(block, count=block.count * 64) for block in code.blocks),
        jumps=tuple(replace(j, count=j.count * 64, cost=j.cost * 64) for j in code.jumps),
    )
    assert forecast(longer) == pytest.approx([cost * 64 for cost in forecast(code)])
    assert min(forecast(code)) > 0


def test_the_ways_into_a_block_do_not_outweigh_the_way_through_it():
    # Sixteen hot blocks each enter block 16 once. Their own roots would sum to four times its root.
    edges = [edge for b in range(16) for edge in ((b, 16, 1), (b, b, 99))] + [(16, 17, 16)]
    costs = expected(program([4] * 18, edges))
    assert sum(costs[b, 16] for b in range(16)) == pytest.approx(costs[16, 17])


@pytest.mark.parametrize(
    "edges",
    [
        [(0, 1, 1e-300), (1, 2, 1e-300), (2, 3, 0)],
        [*((b, b + 1, 1e30) for b in (0, 2, 4, 6)), (1, 2, 1e-305), (3, 4, 0), (5, 6, 0)],
    ],
)
def test_counts_of_any_scale_are_laid_out(edges):
    code = program([4] * 8, edges, runs=[1e9] * 8)
    assert lay_out(code, 8).crossings.after <= 1e-300


@pytest.mark.parametrize(("likely", "unlikely"), [(3, 4), (4, 3)])
def test_the_room_beside_hot_code_goes_to_the_likelier_branch(likely, unlikely):
    edges = [(0, 1, 50), (1, 2, 50), (2, 0, 49), (1, 3, 0), (1, 4, 0)]
    code = program([4, 4, 4, 8, 8], edges, runs=[50, 50, 50, 0, 0])
    pages = page_of(lay_out(with_chances(code, {(1, likely): 0.4, (1, unlikely): 1e-4}), 20))
    assert pages[1] == pages[likely] != pages[unlikely]


def test_a_function_that_never_ran_is_cut_outside_its_loop():
    # Blocks 1 to 8 need two pages. A straight way leads into the loop 4, 5 or 6, 7, 4.
    way = [(1, 2), (2, 3), (3, 4), (4, 5), (4, 6), (5, 7), (6, 7), (7, 4), (7, 8)]
    edges = [(0, 0, 9), *((a, b, 0) for a, b in way)]
    code = program([16] + [4] * 8, edges, runs=[10] + [0] * 8, functions="f" + "g" * 8)
    pages = page_of(lay_out(with_chances(code, {(4, 5): 0.9, (4, 6): 0.1}), 16))
    assert pages[4] == pages[5] == pages[6] == pages[7]
