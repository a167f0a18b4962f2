from collections import Counter

import pytest

from pager.frequencies.routines import Routine, Site, count_flow, share_returns

LOOP = [{1: 1}, {1: 0.9, 2: 0.1}, {}]  # block 1 runs ten times


def routine(name, branches, calls=(), returning=None, exposed=False, entries=None):
    sites = [Site(block, callee, 1, tail == ["tail"]) for block, callee, *tail in calls]
    returning = [len(branches) - 1] if returning is None else returning
    return Routine(name, branches, sites, returning, exposed, entries)


def of_kind(kind, jumps):
    return {(j.source, j.target): j.count for j in jumps if j.kind == kind and j.count}


def test_a_callee_without_a_profile_is_entered_as_often_as_it_is_called():
    counts, _ = count_flow(
        [routine("leaf", [{}]), routine("main", LOOP, [(1, "leaf")], exposed=True)]
    )
    assert counts == [10_000, 1000, 10_000, 1000]


def test_recursion_that_ends_is_summed_exactly():
    halving = [{1: 0.5, 2: 0.5}, {2: 1}, {}]
    counts, _ = count_flow([routine("f", halving, [(1, "f")], exposed=True)])
    assert counts == [2000, 1000, 2000]


def test_recursion_that_would_not_end_is_damped():
    counts, _ = count_flow([routine("f", LOOP, [(1, "f")], exposed=True)])
    assert counts[0] == 10_000  # 1000 / (1 - 0.9)


def test_a_long_chain_of_calls_in_loops_is_capped():
    chain = [routine(f"f{i}", LOOP, [(1, f"f{i + 1}")]) for i in range(400)]
    assert count_flow(chain)[0][-1] == 10**12


def test_returns_leave_from_each_exit_in_proportion_and_never_from_one_that_aborts():
    callee = routine("g", [{1: 0.5, 2: 0.3, 3: 0.2}, {}, {}, {}], returning=[1, 2], entries=10)
    _, jumps = count_flow([callee, routine("f", [{}], [(0, "g")], entries=10)])
    assert of_kind("return", jumps) == {(1, 4): 5, (2, 4): 3}


def test_a_tail_callee_returns_to_the_original_caller():
    _, jumps = count_flow(
        [
            routine("f", [{}], [(0, "g")], entries=7),
            routine("g", [{}], [(0, "h", "tail")], returning=[], entries=7),
            routine("h", [{}], entries=7),
        ]
    )
    assert (of_kind("call", jumps), of_kind("return", jumps)) == (
        {(0, 1): 7, (1, 2): 7},
        {(2, 0): 7},
    )


def test_many_exits_and_many_callers_keep_their_totals_in_few_jumps():
    exits = {block: (1 + block) / 45_150 for block in range(300)}  # the shares sum to 1
    callers = {block: 1 + block % 7 for block in range(1000, 4000)}
    returns = list(share_returns(exits, callers))
    leaving, landing = Counter(), Counter()
    for source, target, count in returns:
        leaving[source] += count
        landing[target] += count
    assert dict(landing) == pytest.approx(callers)
    assert dict(leaving) == pytest.approx({b: s * sum(callers.values()) for b, s in exits.items()})
    assert len(returns) <= 17 * (300 + 3000)
