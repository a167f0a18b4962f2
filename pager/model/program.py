"""The program that every strategy lays out: blocks of code, and the jumps between them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import networkx as nx

from pager import fields
from pager.errors import PagerError
from pager.names import find_function

Kind = Literal["branch", "call", "return"]
KINDS: tuple[Kind, ...] = ("branch", "call", "return")

Counts = Literal["profile", "estimated", "mixed", "measured", "sampled"]
COUNTS: tuple[Counts, ...] = ("profile", "estimated", "mixed", "measured", "sampled")


@dataclass(frozen=True, slots=True)
class Block:
    """`size` bytes of code (the paper's c1) that run `count` times."""

    id: str
    function: str
    size: int
    count: float


@dataclass(frozen=True, slots=True)
class Jump:
    """A transfer between two blocks, given by index, made `count` times at `cost` (c2) in all."""

    source: int
    target: int
    kind: Kind
    count: float
    cost: float


@dataclass(frozen=True, slots=True)
class Untaken(Jump):
    """In a link, a branch that never ran, with the chance that its source takes it next time."""

    chance: float


@dataclass(frozen=True)
class Program:
    """Blocks in input order; the first block of each function is its entry."""

    blocks: tuple[Block, ...] = field(repr=False)
    jumps: tuple[Jump, ...] = field(repr=False)
    counts: Counts = "profile"
    name: str = "program"
    notes: tuple[str, ...] = ()  # what a reader of the figures should know about their source
    # Each block's address and size before paging, if they do not lie back to back from address 0.
    places: tuple[tuple[int, int], ...] | None = field(default=None, repr=False)
    # The blocks of each start-up run, in the order in which it first reached them. The earlier a
    # run, the nearer the front they go.
    startup: tuple[tuple[int, ...], ...] = field(default=(), repr=False)

    @property
    def size(self) -> int:
        return sum(block.size for block in self.blocks)

    def functions(self) -> dict[str, list[int]]:
        """The indices of each function's blocks, entry first."""
        functions: dict[str, list[int]] = {}
        for index, block in enumerate(self.blocks):
            functions.setdefault(block.function, []).append(index)
        return functions

    def running(self) -> set[int]:
        """The blocks that run: by their own count, by a jump's, or at start-up."""
        ends = {end for j in self.jumps if j.count or j.cost for end in (j.source, j.target)}
        counted = {index for index, block in enumerate(self.blocks) if block.count}
        return ends.union(counted, *self.startup)

    def runs_of_blocks(self) -> list[int]:
        """For each block, a bit for each start-up run that has it, and above those one that says
        whether it runs at all.
        """
        runs = [(block.count > 0) << len(self.startup) for block in self.blocks]
        for jump in self.jumps:
            if jump.count:
                runs[jump.source] = runs[jump.target] = 1 << len(self.startup)
        for bit, run in enumerate(self.startup):
            for block in run:
                runs[block] |= 1 << bit | 1 << len(self.startup)
        return runs

    def only(self, function: str) -> Program:
        """One function alone, found by its mangled or demangled name."""
        functions = self.functions()
        return self.of_blocks(functions[find_function(function, functions, self.name)])

    def of_blocks(self, kept: Sequence[int]) -> Program:
        """These blocks alone, back to back in this order."""
        new = {old: index for index, old in enumerate(kept)}
        jumps = tuple(
            replace(jump, source=new[jump.source], target=new[jump.target])
            for jump in self.jumps
            if jump.source in new and jump.target in new
        )
        blocks = tuple(self.blocks[old] for old in kept)
        startup = tuple(tuple(new[old] for old in run if old in new) for run in self.startup)
        return replace(self, blocks=blocks, jumps=jumps, places=None, startup=startup)

    def with_jump_costs(self, costs: Mapping[str, float]) -> Program:
        """Price each jump at its count times the cost of its kind, 1 for a kind not given."""
        price = {
            fields.choice(kind, KINDS, "a jump cost's kind"): fields.amount(cost, f"{kind}'s cost")
            for kind, cost in costs.items()
        }
        jumps = (replace(j, cost=total([j.count * price.get(j.kind, 1)])) for j in self.jumps)
        return replace(self, jumps=tuple(jumps))

    @classmethod
    def from_networkx(cls, graph: nx.DiGraph[Any]) -> Program:
        """Nodes need a `size`, edges a `count` or `weight`. The first node is the entry."""
        if not isinstance(graph, nx.DiGraph):
            raise PagerError(f"expected a networkx.DiGraph, not a {type(graph).__name__}")
        blocks = [{**data, "id": str(node)} for node, data in graph.nodes(data=True)]
        jumps = [
            {"count": jump.get("weight"), **jump, "from": str(u), "to": str(v)}
            for u, v, data in graph.edges(data=True)
            for jump in data.get("parallel", [data])
        ]
        return from_records({**graph.graph, "blocks": blocks, "jumps": jumps})

    def to_networkx(self) -> nx.DiGraph[str]:
        """A graph on block ids. An edge's `weight` is its cost.

        Jumps of several kinds between two blocks make one edge, which lists them in `parallel`.
        """
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.graph.update(name=self.name, counts=self.counts, notes=list(self.notes))
        if self.startup:
            graph.graph["startup"] = [[self.blocks[b].id for b in run] for run in self.startup]
        for block in self.blocks:
            graph.add_node(block.id, function=block.function, size=block.size, count=block.count)
        between: dict[tuple[int, int], list[Jump]] = {}
        for jump in self.jumps:
            between.setdefault((jump.source, jump.target), []).append(jump)
        for (source, target), jumps in between.items():
            u, v = self.blocks[source].id, self.blocks[target].id
            count, cost = total(j.count for j in jumps), total(j.cost for j in jumps)
            graph.add_edge(u, v, kind=jumps[0].kind, count=count, cost=cost, weight=cost)
            if len(jumps) > 1:
                parallel = [{"kind": j.kind, "count": j.count, "cost": j.cost} for j in jumps]
                graph[u][v]["parallel"] = parallel
        return graph


def from_records(graph: Mapping[str, Any]) -> Program:
    """Check the parts of a JSON graph, fill in their defaults, and make a program of them."""
    records = fields.records(graph, "blocks")
    if not records:
        raise PagerError("the graph has no blocks")
    index: dict[str, int] = {}
    for number, record in enumerate(records):
        name = fields.name(record.get("id"), f'blocks[{number}]: "id"')
        if index.setdefault(name, number) != number:
            raise PagerError(f"blocks[{number}]: the id {name!r} is also blocks[{index[name]}]'s")
    jumps = merged(
        _jump(record, index, f"jumps[{number}]")
        for number, record in enumerate(fields.records(graph, "jumps"))
    )
    entering: list[float] = [0] * len(records)
    leaving: list[float] = [0] * len(records)
    for jump in jumps:
        entering[jump.target] += jump.count
        leaving[jump.source] += jump.count
    blocks = tuple(
        _block(name, records[i], max(entering[i], leaving[i])) for name, i in index.items()
    )
    places = None
    if all("input_address" in record for record in records):
        places = tuple(map(_place, blocks, records))
    notes = graph.get("notes")
    return Program(
        blocks,
        jumps,
        counts=fields.choice(graph.get("counts", "profile"), COUNTS, '"counts"'),
        name=str(graph.get("name") or "graph"),
        notes=tuple(map(str, notes)) if isinstance(notes, list) else (),
        places=places,
        startup=_startup(graph.get("startup", []), index),
    )


def _startup(runs: object, index: Mapping[str, int]) -> tuple[tuple[int, ...], ...]:
    if not isinstance(runs, list) or not all(isinstance(run, list) for run in runs):
        raise PagerError('"startup" must be a list of runs, each a list of block ids')
    found = []
    for number, run in enumerate(runs):
        ids = [fields.name(block, f"startup[{number}]: an id") for block in run]
        if unknown := [name for name in ids if name not in index]:
            raise PagerError(f"startup[{number}]: no block has the id {unknown[0]!r}")
        found.append(tuple(dict.fromkeys(index[name] for name in ids)))
    return tuple(found)


def _block(name: str, record: Mapping[str, Any], flow: float) -> Block:
    where = f"block {name!r}"
    return Block(
        name,
        fields.name(record.get("function", ""), f'{where}: "function"'),
        fields.whole(record.get("size"), f'{where}: "size"'),
        fields.amount(record.get("count", flow), f'{where}: "count"'),
    )


def _place(block: Block, record: Mapping[str, Any]) -> tuple[int, int]:
    where = f"block {block.id!r}"
    return (
        fields.whole(record["input_address"], f'{where}: "input_address"'),
        fields.whole(record.get("input_size", block.size), f'{where}: "input_size"'),
    )


def _jump(record: Mapping[str, Any], index: Mapping[str, int], where: str) -> Jump:
    source, target = (fields.name(record.get(end), f'{where}: "{end}"') for end in ("from", "to"))
    where = f"{where} ({source!r} to {target!r})"
    for end in (source, target):
        if end not in index:
            raise PagerError(f"{where}: no block has the id {end!r}")
    count = fields.amount(record.get("count"), f'{where}: "count"')
    return Jump(
        index[source],
        index[target],
        fields.choice(record.get("kind", "branch"), KINDS, f'{where}: "kind"'),
        count,
        fields.amount(record.get("cost", count), f'{where}: "cost"'),
    )


def merged(jumps: Iterable[Jump]) -> tuple[Jump, ...]:
    """Sum parallel jumps of one kind, and sort them by source, target and kind."""
    sums: dict[tuple[int, int, Kind], Jump] = {}
    parallel: dict[tuple[int, int, Kind], list[Jump]] = {}
    for jump in jumps:
        key = (jump.source, jump.target, jump.kind)
        twin = sums.get(key)
        if twin is None:
            sums[key] = jump
        elif jump.count or jump.cost:  # else the twin stays, which may be an `Untaken`
            if twin.count or twin.cost:
                parallel.setdefault(key, [twin]).append(jump)
            else:
                sums[key] = jump
    for key, own in parallel.items():
        sums[key] = Jump(*key, total([j.count for j in own]), total([j.cost for j in own]))
    return tuple([sums[key] for key in sorted(sums)])


def total(amounts: Iterable[float]) -> float:
    """A sum that is exact for integers, and does not depend on the order of fractions."""
    terms = list(amounts)
    if isinstance(exact := sum(terms), int):
        return exact
    rounded = float(f"{math.fsum(terms):.15g}")  # so that 0.1 + 0.2 is 0.3
    return int(rounded) if rounded.is_integer() else rounded
