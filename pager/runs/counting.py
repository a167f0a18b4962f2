"""From a run, which knows addresses, to the counts of machine blocks and of their jumps."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator

from pager.binary.machine import Machine
from pager.model.program import Kind
from pager.runs import inferring
from pager.runs.inferring import RunCounts
from pager.runs.trace import Step, Trace

_LONGEST_INSTRUCTION = 15


def cuts(trace: Trace) -> set[int]:
    """The addresses at which control entered or left straight-line code."""
    if not trace.stretches:
        return {step.target for step in trace.steps}
    return {address for stretch in trace.stretches for address in (stretch.first, stretch.end)}


def counted(trace: Trace, machine: Machine) -> RunCounts:
    """What the trace does not say is inferred."""
    tally, steps = RunCounts(Counter(), Counter()), Counter(trace.steps)
    starts, blocks = machine.starts, machine.blocks
    for (first, end, _), count in trace.stretches.items():
        for block in range(bisect_left(starts, first), bisect_left(starts, end)):
            if blocks[block].size:
                tally.blocks[block] += count
                if starts[block] > first and trace.steps:  # control fell into it
                    steps[Step(starts[block] - 1, starts[block] - 1, starts[block])] += count
    if not trace.steps:
        return inferring.from_samples(trace.samples, list(tally.blocks), machine)
    for step, count in steps.items():
        for source, target, kind in _jumps(step, machine):
            tally.jumps[source, target, kind] += count
            if not blocks[target].size:
                tally.blocks[target] += count
    if trace.blurred:
        return inferring.within(trace.blurred.intersection(machine.blocks_of), tally, machine)
    return tally if trace.stretches else inferring.from_branches(tally.jumps, machine)


def _jumps(step: Step, machine: Machine) -> Iterator[tuple[int, int, Kind]]:
    """One step may be several jumps: an empty block has the address of the one after it, so
    control passes through it unseen.
    """
    source, target = machine.block_at(step.source), machine.block_at(step.target)
    if source is None or target is None:
        return
    kind, first = _first_jump(step, source, target, machine)
    for block in range(first, target + 1):
        yield source, block, kind
        source, kind = block, "branch"


def _first_jump(step: Step, source: int, target: int, machine: Machine) -> tuple[Kind, int]:
    """Its kind and the block that it reaches. That lies past the target if there is no jump."""
    blocks, instruction = machine.blocks, _instruction(step, machine)
    function, successors = blocks[target].function, blocks[source].successors
    stays = function is blocks[source].function and instruction != "return"

    loops_to_the_entry = stays and instruction == "branch" and target in successors
    if step.target == function.address and not loops_to_the_entry:
        return "call", machine.blocks_of[function.name].start

    if stays and step.target == blocks[target].address:
        there = [block for block in successors if blocks[block].address == step.target]
        return "branch", max(there, default=target)

    if stays and source == target:  # a call into a library came back, or a stretch ended
        return "branch", target + 1

    # A call that ends its block returns to that block, which then falls into the next.
    caller = machine.block_at(step.target - 1)
    if caller is None or blocks[target].is_pad or blocks[caller].onward != caller + 1:
        return "return", target
    return "return", caller


def _instruction(step: Step, machine: Machine) -> Kind:
    """What the step's instruction is. A step without one only falls into the next block."""
    if step.end == step.source:
        return "branch"
    return machine.target.kind_of(machine.code.bytes_at(step.source, _LONGEST_INSTRUCTION))
