"""The program that every strategy lays out: blocks of code, and the jumps between them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from pager import fields
from pager.model.block_trace import BlockTrace
from pager.names import find_function

if TYPE_CHECKING:
    import networkx as nx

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
    source: str | None = None  # file:line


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
    """Blocks in input order. A function's entry is its first block, or its one in `entries`."""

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
    entries: tuple[int, ...] = field(default=(), repr=False)
    # From IR: where LLVM's own code generator puts each block.
    compiler_addresses: tuple[int, ...] | None = field(default=None, repr=False)
    trace: Sequence[int] = field(default=(), repr=False)  # the blocks as they ran

    @cached_property
    def has_costs(self) -> bool:
        """Whether any jump's cost differs from its count."""
        return any(jump.cost != jump.count for jump in self.jumps)

    @property
    def size(self) -> int:
        return sum(block.size for block in self.blocks)

    def functions(self) -> dict[str, list[int]]:
        """The indices of each function's blocks, entry first."""
        functions: dict[str, list[int]] = {}
        for index, block in enumerate(self.blocks):
            functions.setdefault(block.function, []).append(index)
        for entry in self.entries:
            functions[self.blocks[entry].function].sort(key=lambda block: block != entry)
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

    def runs_by_id(self) -> dict[str, object]:
        """The keys `startup` and `trace` of a graph, where it has them."""
        found: dict[str, object] = {}
        if self.startup:
            found["startup"] = [[self.blocks[block].id for block in run] for run in self.startup]
        if BlockTrace.of(self.trace).fits_a_graph:
            found["trace"] = [self.blocks[block].id for block in self.trace]
        return found

    def only(self, function: str) -> Program:
        """One function alone, found by its mangled or demangled name."""
        functions = self.functions()
        return self.of_blocks(sorted(functions[find_function(function, functions, self.name)]))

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
        entries = tuple(new[old] for old in self.entries if old in new)
        part = Program(blocks, jumps, self.counts, self.name, self.notes, None, startup, entries)
        if self.trace:
            part = replace(part, trace=BlockTrace.of(self.trace).within(new))
        if not kept or len(self.compiler_addresses or ()) != len(self.blocks):
            return part
        addresses = [(self.compiler_addresses or ())[old] for old in kept]
        start = min(addresses)
        return replace(part, compiler_addresses=tuple(address - start for address in addresses))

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
        """Nodes need a `size`, edges a `count`, `weight` or `cost`."""
        from pager.model.records import from_networkx  # which imports this module

        return from_networkx(graph)

    def to_networkx(self) -> nx.DiGraph[str]:
        """A graph on block ids. An edge's `weight` is its cost.

        Jumps of several kinds between two blocks make one edge, which lists them in `parallel`.
        """
        import networkx as nx  # slow to load, which a link should not pay

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.graph.update(name=self.name, counts=self.counts, notes=list(self.notes))
        graph.graph["entries"] = [self.blocks[block].id for block in self.entries]
        graph.graph.update(self.runs_by_id())
        for block in self.blocks:
            graph.add_node(block.id, function=block.function, size=block.size, count=block.count)
            graph.nodes[block.id].update({"source": block.source} if block.source else {})
        for block, address in zip(self.blocks, self.compiler_addresses or (), strict=False):
            graph.nodes[block.id]["compiler_address"] = address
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


def merged(jumps: Iterable[Jump]) -> tuple[Jump, ...]:
    """Sum parallel jumps of one kind, and sort them by source, target and kind."""
    sums: dict[tuple[int, int, Kind], Jump] = {}
    parallel: dict[tuple[int, int, Kind], list[Jump]] = {}
    for jump in jumps:
        key = (jump.source, jump.target, jump.kind)
        earlier = sums.get(key)
        if earlier is None:
            sums[key] = jump
        elif jump.count or jump.cost:  # else the earlier one stays, which may be an `Untaken`
            if earlier.count or earlier.cost:
                parallel.setdefault(key, [earlier]).append(jump)
            else:
                sums[key] = jump
    for key, alike in parallel.items():
        sums[key] = Jump(*key, total([j.count for j in alike]), total([j.cost for j in alike]))
    return tuple([sums[key] for key in sorted(sums)])


def total(amounts: Iterable[float]) -> float:
    """A sum that is exact for integers, and does not depend on the order of fractions."""
    terms = list(amounts)
    if isinstance(exact := sum(terms), int):
        return exact
    rounded = float(f"{math.fsum(terms):.15g}")  # so that 0.1 + 0.2 is 0.3
    return int(rounded) if rounded.is_integer() else rounded
