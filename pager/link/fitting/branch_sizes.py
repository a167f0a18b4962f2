"""The size that blocks will have once they are moved.

A moved block's body stays as it is, but its branches are written anew: a jump to the next block
goes, a lost fall-through needs one, and a branch that leaves its section takes the long form.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from pager.binary.machine import Machine, MachineBlock
from pager.binary.targets import Target


class _ShortBranch(NamedTuple):
    block: int  # by its position in the cluster, as is the next
    target: int
    bytes_after: int  # in its block
    growth: int  # if it takes the long form


def cluster_sizes(cluster: Sequence[int], machine: Machine) -> list[int]:
    """Of blocks that make one section, in this order."""
    arch = machine.target
    position = {block: at for at, block in enumerate(cluster)}
    sizes = [machine.blocks[block].body for block in cluster]
    if machine.blocks[cluster[0]].is_pad:
        sizes[0] += arch.nop
    short = []
    for at, block in enumerate(cluster):
        following = cluster[at + 1] if at + 1 < len(cluster) else None
        bytes_after = 0
        for target, (near, far) in reversed(_branches(machine.blocks[block], following, arch)):
            size = near if target in position else far
            if size < far:
                short.append(_ShortBranch(at, position[target], bytes_after, far - near))
            sizes[at] += size
            bytes_after += size
    while True:  # as in the assembler, one branch that grows may put another out of reach
        starts = list(accumulate(sizes, initial=0))
        in_reach = []
        for branch in short:
            at, target, bytes_after, growth = branch
            if -arch.reach - 1 <= starts[target] - (starts[at + 1] - bytes_after) <= arch.reach:
                in_reach.append(branch)
            else:
                sizes[at] += growth
        if len(in_reach) == len(short):
            return sizes
        short = in_reach


def _branches(
    block: MachineBlock, following: int | None, arch: Target
) -> list[tuple[int, tuple[int, int]]]:
    """The target and the two sizes of each branch that ends the block."""
    conditionals = [(target, arch.conditional) for target in block.conditionals]
    if block.onward is None or block.onward == following:
        return conditionals
    if block.conditionals == (following,):
        return [(block.onward, arch.conditional)]  # the condition is inverted
    return [*conditionals, (block.onward, arch.jump)]
