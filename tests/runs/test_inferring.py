"""What sampled counts become, on graphs of a few blocks. Each answer is worked out by hand."""

from collections import Counter

import pytest

from pager.binary.block_map import MappedBlock
from pager.binary.calls import Call
from pager.binary.functions import Function
from pager.binary.machine import Machine, MachineBlock
from pager.binary.symbols import SymbolKey
from pager.runs.inferring import BYTES_A_SAMPLE, RunCounts, from_branches, from_samples, within


def machine(**functions):
    """Each block is its size, its successors with their chances, and perhaps a callee. One without
    successors returns, unless the callee's name starts with > for a tail call.
    """
    blocks, own = [], {}
    for name, given in functions.items():
        first, address = len(blocks), sum(block.size for block in blocks)
        mapped = []
        for n, (size, ways, *callee) in enumerate(given):
            is_tail = any(own.startswith(">") for own in callee)
            ends = (not ways and not is_tail, is_tail, False, n + 1 in ways, False)
            mapped.append(MappedBlock(n, 0, size, (), *ends, tuple(ways.items())))
        size = sum(block.size for block in mapped)
        function = Function(name, SymbolKey(name), address, size, False, mapped, None)
        for n, (size, ways, *callee) in enumerate(given):
            calls = tuple(Call(0, own.lstrip(">"), own.startswith(">")) for own in callee)
            *others, onward = [first + way for way in ways] or [None]
            successors = tuple(first + way for way in ways)
            fields = calls, size, tuple(others), onward, successors
            blocks.append(MachineBlock(function, str(n), address, size, *fields))
            address += size
        own[name] = range(first, len(blocks))
    return Machine(None, blocks, own)


def sampled(code, runs, reached=()):
    """Samples just as so many runs of each block would give."""
    ticks = {b.address: n * b.size / BYTES_A_SAMPLE for b, n in zip(code.blocks, runs, strict=True)}
    return from_samples(ticks, reached, code)


def diamond(size):
    return machine(f=[(size, {2: 0.5, 1: 0.5}), (size, {3: 1}), (size, {3: 1}), (size, {})])


def test_samples_of_long_blocks_overrule_the_compilers_odds():
    tally = sampled(diamond(2000), [1000, 900, 100, 1000])
    expected = {(0, 1): 900, (0, 2): 100, (1, 3): 900, (2, 3): 100}
    assert {way[:2]: n for way, n in tally.jumps.items()} == pytest.approx(expected, abs=25)
    assert [tally.blocks[b] for b in range(4)] == pytest.approx([1000, 900, 100, 1000], abs=25)


def test_a_short_block_that_the_timer_missed_gets_what_flows_through_it():
    code = machine(f=[(500, {1: 1}), (2, {2: 1}), (500, {})])
    assert sampled(code, [1000, 0, 1000]).blocks[1] == pytest.approx(1000, rel=0.02)


def test_a_block_that_is_known_not_to_have_run_gets_nothing_and_the_order_stays():
    tally = sampled(diamond(100), [1000, 0, 0, 1000], reached=[0, 2, 3])
    assert list(tally.blocks) == [0, 2, 3]
    assert set(tally.jumps) == {(0, 2, "branch"), (2, 3, "branch")}
    assert sampled(diamond(100), [0] * 4, reached=[0, 2, 3]).blocks == {0: 1, 2: 1, 3: 1}


def test_without_samples_or_a_list_nothing_has_run():
    code = machine(f=[(100, {})], g=[(100, {})])
    assert sampled(code, [500, 0]) == RunCounts({0: 500}, {})


def test_a_callee_runs_as_often_as_it_is_called_and_returns():
    tally = sampled(machine(f=[(2000, {}, "g")], g=[(2, {})]), [1000, 0])
    assert tally.jumps[0, 1, "call"] == tally.jumps[1, 0, "return"] == pytest.approx(1000, rel=0.02)


def test_branch_counts_give_blocks_fall_throughs_and_returns_in_proportion():
    callee = [(1, {2: 0.5, 1: 0.5}), (1, {}), (1, {})]
    code = machine(f=[(1, {1: 1}, "g"), (1, {}, "g")], g=callee)
    calls = {(0, 2, "call"): 40, (1, 2, "call"): 40}
    branches = {(2, 3, "branch"): 60, (2, 4, "branch"): 20}
    tally = from_branches(Counter(calls | branches | {(3, 0, "return"): 7}), code)
    assert tally.blocks == {0: 40, 1: 40, 2: 80, 3: 60, 4: 20}
    returns = {(a, b, "return"): n for a, n in ((3, 30), (4, 10)) for b in (0, 1)}
    assert tally.jumps == calls | branches | returns | {(0, 1, "branch"): 40}


def test_after_a_tail_call_the_return_is_to_the_first_caller():
    code = machine(f=[(1, {}, "g")], g=[(1, {}, ">h")], h=[(1, {})])
    jumps = from_branches(Counter({(0, 1, "call"): 9, (1, 2, "call"): 9}), code).jumps
    assert {way: n for way, n in jumps.items() if way[2] == "return"} == {(2, 0, "return"): 9}


def test_in_a_changed_function_a_call_goes_to_the_block_that_makes_it():
    code = machine(f=[(2000, {1: 1}), (2000, {}, "g")], g=[(1, {})])
    near = RunCounts(
        Counter({0: 50, 1: 50, 2: 50}), Counter({(0, 2, "call"): 50, (2, 0, "return"): 50})
    )
    expected = {(0, 1, "branch"): 50, (1, 2, "call"): 50, (2, 1, "return"): 50}
    assert within({"f"}, near, code).jumps == expected
