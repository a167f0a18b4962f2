"""The two strategies that claim an optimum, against brute force."""

from itertools import product

import pytest

from pager import lay_out
from pager.strategies import exact
from tests.support import random_program

SIZES = (1, 2, 3, 5, 8, 13, 16, 20)


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [[items[0]], *rest]
        yield from ([*rest[:i], [items[0], *rest[i]], *rest[i + 1 :]] for i in range(len(rest)))


def crossings(code, m, pages):
    """Of blocks put in these pages, or None if they do not fit. A large block must come first."""
    first, last = {}, {}
    for number, page in enumerate(pages):
        address = number * 100 * m
        for at, block in enumerate(page):
            size = code.blocks[block].size
            first[block], last[block] = address // m, (address + size - 1) // m
            if at and last[block] != last[page[0]]:
                return None
            address += size
    inside = sum(block.count * (last[b] - first[b]) for b, block in enumerate(code.blocks))
    return inside + sum(j.count for j in code.jumps if last[j.source] != first[j.target])


def fewest(code, m, layouts):
    return min(n for pages in layouts if (n := crossings(code, m, pages)) is not None)


def optimum(code, m):
    largest_first = sorted(range(len(code.blocks)), key=lambda b: -code.blocks[b].size)
    return fewest(code, m, partitions(largest_first))


@pytest.mark.parametrize("seed", range(40))
def test_exact_is_the_best_of_all_partitions(seed):
    code, m = random_program(seed, 7, SIZES), (12, 16, 24)[seed % 3]
    layout = lay_out(code, m, "exact")
    assert layout.crossings.after == layout.bound == optimum(code, m)


@pytest.mark.parametrize("seed", range(40))
def test_kernighan_has_the_best_of_all_breaks(seed):
    def broken(breaks):
        pages = [[0]]
        for block, starts in enumerate(breaks, 1):
            pages += [[]] * starts
            pages[-1] = [*pages[-1], block]
        return pages

    code = random_program(seed, 10, SIZES)
    layout = lay_out(code, 16, "kernighan")
    assert layout.order == tuple(range(10))
    assert layout.crossings.after == fewest(code, 16, map(broken, product((0, 1), repeat=9)))


@pytest.mark.parametrize("seed", range(20))
def test_past_its_size_limit_exact_says_so_and_its_bound_holds(monkeypatch, seed):
    monkeypatch.setattr(exact, "MOST_BLOCKS", 0)
    code = random_program(seed, 8, SIZES[3:])
    layout = lay_out(code, 14, "exact")
    assert 0 < layout.bound <= optimum(code, 14)
    assert ("proven optimum." if exact.is_within_reach(code, 14) else "size limit") in layout.notes[
        0
    ]


def test_past_its_time_limit_exact_says_so(monkeypatch):
    monkeypatch.setattr(exact, "SECONDS", 0)
    layout = lay_out(random_program(1, 70, SIZES[:5]), 64, "exact")
    assert "time limit" in layout.notes[0] and layout.bound < layout.crossings.after


def test_refined_is_near_the_optimum_on_small_graphs():
    programs = [random_program(seed, 8, SIZES[:6]) for seed in range(20)]
    found = sum(lay_out(code, 20).crossings.after for code in programs)
    assert found <= 1.02 * sum(optimum(code, 20) for code in programs)
