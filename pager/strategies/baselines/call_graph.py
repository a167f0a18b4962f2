"""What the baselines that order whole functions share."""

from collections.abc import Iterable, Mapping, Sequence

from pager.model.layout import Layout
from pager.model.program import Program


def call_costs(program: Program) -> dict[tuple[str, str], float]:
    """By caller and callee, without recursion and without calls that never run."""
    costs: dict[tuple[str, str], float] = {}
    for jump in program.jumps:
        pair = program.blocks[jump.source].function, program.blocks[jump.target].function
        if jump.kind == "call" and jump.cost and pair[0] != pair[1]:
            costs[pair] = costs.get(pair, 0) + jump.cost
    return costs


def hot_parts(program: Program) -> dict[str, list[int]]:
    """The blocks that run, for each function that has any. Its entry is always among them."""
    running = program.running()
    return {
        name: [blocks[0], *(block for block in blocks[1:] if block in running)]
        for name, blocks in program.functions().items()
        if not running.isdisjoint(blocks)
    }


def split_layout(
    program: Program, page_size: int, functions: Iterable[str], hot: Mapping[str, Sequence[int]]
) -> Layout:
    """The hot parts back to back in the order of `functions`, then all else in input order."""
    order = dict.fromkeys(block for name in functions for block in hot[name])
    order |= dict.fromkeys(range(len(program.blocks)))
    return Layout.from_order(program, page_size, order)
