"""A graph as people write it, in plain lists and dictionaries, checked and made a `Program`."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from pager import fields
from pager.errors import PagerError
from pager.model.block_trace import BlockTrace
from pager.model.program import COUNTS, KINDS, Block, Jump, Kind, Program, merged

Record = Mapping[str, Any]


def from_records(graph: Record) -> Program:
    """Check the parts of a JSON graph, and fill in their defaults."""
    records = fields.records(graph, "blocks")
    if not records:
        raise PagerError("the graph has no blocks")
    index: dict[str, int] = {}
    for number, record in enumerate(records):
        name = fields.name(record.get("id"), f'blocks[{number}]: "id"')
        if index.setdefault(name, number) != number:
            raise PagerError(f"blocks[{number}]: the id {name!r} is also blocks[{index[name]}]'s")
    steps = _steps(graph.get("trace", []), index)
    listed = [] if steps and "jumps" not in graph else fields.records(graph, "jumps")
    jumps = merged(_jump(record, index, f"jumps[{n}]") for n, record in enumerate(listed))
    jumps = jumps or merged(_jumps_of(steps, [record.get("function", "") for record in records]))
    trace = BlockTrace.along(steps, _resumptions(jumps))
    entering: list[float] = [0] * len(records)
    leaving: list[float] = [0] * len(records)
    for jump in jumps:
        entering[jump.target] += jump.count
        leaving[jump.source] += jump.count
    is_traced = steps and not listed
    flows = trace.entries(len(records)) if is_traced else map(max, entering, leaving)
    blocks = tuple(map(_block, index, records, flows))
    addresses = _column("input_address", blocks, records)
    sizes = _column("input_size", blocks, [{"input_size": r["size"], **r} for r in records])
    notes = graph.get("notes")
    program = Program(
        blocks,
        jumps,
        counts=fields.choice(
            graph.get("counts", "measured" if is_traced else "profile"), COUNTS, '"counts"'
        ),
        name=str(graph.get("name") or "graph"),
        notes=tuple(map(str, notes)) if isinstance(notes, list) else (),
        places=tuple(zip(addresses, sizes, strict=True)) if addresses and sizes else None,
        startup=_startup(graph.get("startup", []), index),
        compiler_addresses=_column("compiler_address", blocks, records),
        trace=trace or (),
    )
    if "entries" in graph:  # as `Program.to_networkx` tells them
        return replace(program, entries=_blocks(graph["entries"], index, '"entries"'))
    # A link lists only a part of its code, and there each function's first block is its entry.
    return program if "code" in graph else _with_entries(program)


def from_networkx(graph: object) -> Program:
    import networkx as nx  # slow to load, which a link should not pay

    if not isinstance(graph, nx.DiGraph):
        raise PagerError(f"expected a networkx.DiGraph, not a {type(graph).__name__}")
    blocks = [{**data, "id": str(node)} for node, data in graph.nodes(data=True)]
    jumps = [
        {"count": jump.get("weight"), **jump, "from": str(u), "to": str(v)}
        for u, v, data in graph.edges(data=True)
        for jump in (fields.records(data, "parallel") if "parallel" in data else [data])
    ]
    return from_records({**graph.graph, "blocks": blocks, "jumps": jumps})


def _with_entries(program: Program) -> Program:
    moved = dict(_later_entries(program))
    if not moved:
        return program
    first, entry = (program.blocks[block].id for block in next(iter(moved.items())))
    note = f"The entry is block {entry}, since it leads to the first block, {first}, and not back."
    if len(moved) > 1:
        note += f" The same holds in {len(moved) - 1:,} more function{'s' * (len(moved) > 2)}."
    notes = tuple(dict.fromkeys([*program.notes, note]))  # a report that is read back has it
    return replace(program, entries=tuple(moved.values()), notes=notes)


def _later_entries(program: Program) -> Iterator[tuple[int, int]]:
    """Each first block that is no entry, with the block that is: the earliest of those which
    reach it and are reached from nowhere else. If one block reaches all, it is among those.
    """
    blocks = program.blocks
    branches = [
        (jump.source, jump.target)
        for jump in program.jumps
        if jump.kind == "branch" and blocks[jump.source].function == blocks[jump.target].function
    ]
    entered = {target for _, target in branches}
    doubtful = [first for first, *_ in program.functions().values() if first in entered]
    if not doubtful:
        return
    import networkx as nx

    graph: nx.DiGraph[int] = nx.DiGraph(branches)
    for first in doubtful:
        cycles = nx.condensation(graph.subgraph({first, *nx.ancestors(graph, first)}))
        tops = (cycles.nodes[cycle]["members"] for cycle in cycles if not cycles.in_degree(cycle))
        if (entry := min(map(min, tops))) != first:
            yield first, entry


def _steps(trace: object, index: Mapping[str, int]) -> list[int]:
    """In DOT a trace is one string."""
    ids = trace.replace(",", " ").split() if isinstance(trace, str) else trace
    return _indices(ids, index, '"trace"')


def _jumps_of(steps: Sequence[int], functions: Sequence[object]) -> Iterator[Jump]:
    """A step into another function is a call if it leads to the block at which that first ran."""
    entries = {str(functions[block]): block for block in reversed(steps)}
    for (source, target), count in Counter(pairwise(steps)).items():
        kind: Kind = "branch"
        if functions[source] != functions[target]:
            is_entry = target == entries[str(functions[target])] != steps[0]
            kind = "call" if is_entry else "return"
        yield Jump(source, target, kind, count, count)


def _resumptions(jumps: Sequence[Jump]) -> set[tuple[int, int]]:
    """The returns to a block that calls."""
    callers = {jump.source for jump in jumps if jump.kind == "call"}
    return {(j.source, j.target) for j in jumps if j.kind == "return" and j.target in callers}


def _startup(runs: object, index: Mapping[str, int]) -> tuple[tuple[int, ...], ...]:
    if not isinstance(runs, list) or not all(isinstance(run, list) for run in runs):
        raise PagerError('"startup" must be a list of runs, each a list of block ids')
    return tuple(_blocks(run, index, f"startup[{number}]") for number, run in enumerate(runs))


def _blocks(ids: object, index: Mapping[str, int], where: str) -> tuple[int, ...]:
    return tuple(dict.fromkeys(_indices(ids, index, where)))


def _indices(ids: object, index: Mapping[str, int], where: str) -> list[int]:
    if not isinstance(ids, list):
        raise PagerError(f"{where} must be a list of block ids")
    names = [fields.name(block, f"{where}: an id") for block in ids]
    if unknown := [name for name in names if name not in index]:
        raise PagerError(f"{where}: no block has the id {unknown[0]!r}")
    return [index[name] for name in names]


def _block(name: str, record: Record, flow: float) -> Block:
    where, source = f"block {name!r}", record.get("source")
    return Block(
        name,
        fields.name(record.get("function", ""), f'{where}: "function"'),
        fields.whole(record.get("size"), f'{where}: "size"'),
        fields.amount(record.get("count", flow), f'{where}: "count"'),
        None if source is None else fields.name(source, f'{where}: "source"'),
    )


def _column(key: str, blocks: Sequence[Block], records: Sequence[Record]) -> tuple[int, ...] | None:
    """A whole number for each block, if all of them have it."""
    if not all(key in record for record in records):
        return None
    pairs = zip(blocks, records, strict=True)
    return tuple(fields.whole(record[key], f'block {b.id!r}: "{key}"') for b, record in pairs)


def _jump(record: Record, index: Mapping[str, int], where: str) -> Jump:
    source, target = (fields.name(record.get(end), f'{where}: "{end}"') for end in ("from", "to"))
    where = f"{where} ({source!r} to {target!r})"
    for end in (source, target):
        if end not in index:
            raise PagerError(f"{where}: no block has the id {end!r}")
    kind = fields.choice(record.get("kind", "branch"), KINDS, f'{where}: "kind"')
    count, cost = record.get("count"), record.get("cost")
    if cost is not None:
        cost = fields.number(cost, f'{where}: "cost"')
        count = max(cost, 0) if count is None else count
    count = fields.amount(count, f'{where}: "count"')
    return Jump(index[source], index[target], kind, count, count if cost is None else cost)
