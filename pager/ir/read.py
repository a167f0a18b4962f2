"""From a module of LLVM IR to a `Program`."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from pager.frequencies.routines import Routine, Site, count_flow, provenance
from pager.ir.branches import branch_probabilities
from pager.ir.compiler_layout import block_addresses
from pager.ir.module import Definition, Module
from pager.ir.running import ran
from pager.ir.sizes import block_sizes
from pager.ir.sources import block_sources
from pager.ir.syntax import unquoted
from pager.model.program import Block, Jump, Program, merged
from pager.names import block_ids, find_function
from pager.tools import Invocation


class Unsized(NamedTuple):
    program: Program  # whose blocks have no sizes yet
    routines: list[Routine]


def program_of(
    module: Module, function: str | None = None, runs: Sequence[Invocation] = ()
) -> Program:
    """The module's blocks and jumps, or those of one function."""
    if function is not None:
        function = find_function(function, [f.name for f in module.emitted], module.name)
    wanted = [f for f in module.emitted if function in (None, f.name)]
    counting = cache(partial(counted, module, function, runs))
    sizes = block_sizes(module, wanted, meanwhile=counting)
    program, routines = counting()
    program = sized(program, sizes.blocks, sizes.notes)
    return replace(program, compiler_addresses=block_addresses(sizes.functions, routines))


def counted(
    module: Module, function: str | None = None, runs: Sequence[Invocation] = ()
) -> Unsized:
    routines = [_routine(function) for function in module.emitted]
    counts, jumps = count_flow(routines)
    trace: Sequence[int] = ()
    if runs:  # branches and calls that never ran stay in the graph: they tell what belongs together
        possible = [Jump(j.source, j.target, j.kind, 0, 0) for j in jumps if j.kind != "return"]
        counts, made, trace = ran(module, runs)
        jumps = merged([*possible, *made])
    names = [(f.name, unquoted(block.label)) for f in module.emitted for block in f.blocks]
    facts = zip(block_ids(names), names, counts, block_sources(module), strict=True)
    blocks = tuple(Block(id_, owner, 0, count, source) for id_, (owner, _), count, source in facts)
    routines = [routine for routine in routines if function in (None, routine.name)]
    origin, notes = ("measured", ()) if runs else provenance(routines)
    if function is None and not runs:
        notes += _unknown_calls(module.emitted, counts)
    program = Program(blocks, jumps, origin, module.name, notes, trace=trace)
    return Unsized(program if function is None else program.only(function), routines)


def sized(program: Program, sizes: Sequence[int], notes: tuple[str, ...]) -> Program:
    pairs = zip(program.blocks, sizes, strict=True)
    blocks = tuple(Block(b.id, b.function, size, b.count, b.source) for b, size in pairs)
    return replace(program, blocks=blocks, notes=notes + program.notes)


def _routine(function: Definition) -> Routine:
    blocks = list(enumerate(function.blocks))
    sites = [
        Site(index, callee, share, call.tail)
        for index, block in blocks
        for call in block.calls
        for callee, share in call.callees.items()
    ]
    returning = [
        index
        for index, block in blocks
        if block.terminator == "ret" and not any(call.tail for call in block.calls)
    ]
    branches = branch_probabilities(function)
    return Routine(
        function.name, branches, sites, returning, function.exposed, function.entry_count
    )


def _unknown_calls(functions: Sequence[Definition], counts: Sequence[float]) -> tuple[str, ...]:
    blocks = (block for function in functions for block in function.blocks)
    unknown = sum(
        count * (1 - sum(call.callees.values()))
        for block, count in zip(blocks, counts, strict=True)
        for call in block.calls
        if call.indirect
    )
    if round(unknown) < 1:
        return ()
    return (
        f"{unknown:,.0f} calls through pointers have no known target here and are not counted.",
    )
