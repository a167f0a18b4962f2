"""From the probabilities within functions to counts of branches, calls and returns.

A `Routine` is a function reduced to its flow, whether its blocks are IR or machine code.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from pager.frequencies.visits import tidy, visits
from pager.model.program import Counts, Jump, Kind, merged

# Without any profile, each function that the outside can reach is entered this often, which
# leaves whole numbers for the rarer paths. Beside a real profile it is entered once.
OUTSIDE_ENTRIES = 1000
# An estimate lets a run of a recursive function cause at most this many further runs.
RECURSION = 0.9
# Loops that call functions with loops compound without end; an estimate stops here.
MOST_ENTRIES = 1e12
# A function's returns go to each caller in proportion, until both are more numerous than this.
FEW = 16


@dataclass(frozen=True, slots=True)
class Site:
    """A call that is made `share` times for each run of its block."""

    block: int
    callee: str
    share: float
    tail: bool


@dataclass(frozen=True)
class Routine:
    name: str
    branches: Sequence[Mapping[int, float]]  # for each block: successor → probability
    sites: Sequence[Site]
    returning: Sequence[int]  # the blocks that return
    exposed: bool
    entry_count: float | None  # from a profile

    @cached_property
    def runs(self) -> list[float]:
        """Of each block, for one entry."""
        found = visits({0: 1.0}, lambda block: self.branches[block].items())
        return [found.get(block, 0.0) for block in range(len(self.branches))]


def count_flow(routines: Sequence[Routine]) -> tuple[list[float], tuple[Jump, ...]]:
    """The count of every block, numbered through all routines, and the jumps between them."""
    by_name = {routine.name: routine for routine in routines}
    starts = accumulate((len(routine.branches) for routine in routines), initial=0)
    start = dict(zip(by_name, starts, strict=False))
    entries = _entries(by_name)
    counts = [entries[routine.name] * runs for routine in routines for runs in routine.runs]

    found: list[tuple[int, int, Kind, float]] = []
    callers: dict[str, dict[int, float]] = {}
    for routine in routines:
        base = start[routine.name]
        for source, targets in enumerate(routine.branches, base):
            found += ((source, base + t, "branch", counts[source] * p) for t, p in targets.items())
        for site in routine.sites:
            if site.callee in by_name:
                source = base + site.block
                count = counts[source] * site.share
                found.append((source, start[site.callee], "call", count))
                if count and not site.tail:
                    waiting = callers.setdefault(site.callee, {})
                    waiting[source] = waiting.get(source, 0) + count
    for callee, waiting in callers.items():
        exits = _exits(callee, by_name, start)
        found += ((a, b, "return", count) for a, b, count in share_returns(exits, waiting))
    jumps = (Jump(a, b, kind, tidy(count), tidy(count)) for a, b, kind, count in found)
    return [tidy(count) for count in counts], merged(jumps)


def share_returns(
    exits: Mapping[int, float], callers: Mapping[int, float]
) -> Iterator[tuple[int, int, float]]:
    """Pair a function's exits (each with its share of a call) with its callers (with their calls).

    Nothing says which exit serves which caller, so each serves all in proportion. Where that would
    take a quadratic number of jumps, only the FEW busiest of either side are paired with all; the
    rest are matched off in order, which keeps every exit's and every caller's total.
    """
    by_share = sorted(exits, key=lambda block: -exits[block])
    by_calls = sorted(callers, key=lambda block: -callers[block])
    for rank, source in enumerate(by_share):
        for target in by_calls if rank < FEW else by_calls[:FEW]:
            yield source, target, exits[source] * callers[target]
    share = sum(exits[source] for source in by_share[FEW:])
    calls = sum(callers[target] for target in by_calls[FEW:])
    owed = [(target, callers[target] * share) for target in by_calls[FEW:]]
    for source in reversed(by_share[FEW:]):
        left = exits[source] * calls
        while left > 0 and owed:
            target, due = owed.pop()
            yield source, target, min(left, due)
            if due > left:
                owed.append((target, due - left))
            left -= due


def provenance(routines: Sequence[Routine]) -> tuple[Counts, tuple[str, ...]]:
    """Where the counts come from, and a note if that is not a profile throughout."""
    profiled = [routine for routine in routines if routine.entry_count is not None]
    if len(profiled) == len(routines):
        return "profile", ()
    blocks = sum(len(r.branches) for r in profiled) / sum(len(r.branches) for r in routines)
    note = (
        f"{len(profiled):,} of {len(routines):,} functions ({blocks:.0%} of the blocks) have a "
        f"profile; counts for {'the rest' if profiled else 'all'} are estimated. To get one: "
        "clang -fprofile-generate, run the program, llvm-profdata merge, clang -fprofile-use."
    )
    return "mixed" if profiled else "estimated", (note,)


def _entries(routines: Mapping[str, Routine]) -> dict[str, float]:
    """How often each function is entered: by its profile, or else by what its callers do."""
    import networkx as nx  # slow to load, which a link should not pay

    known = {name: r.entry_count for name, r in routines.items() if r.entry_count is not None}
    calls: dict[str, dict[str, float]] = {name: {} for name in routines}  # for one entry
    for name, routine in routines.items():
        for site in routine.sites:
            if site.callee in routines and site.callee not in known:
                made = routine.runs[site.block] * site.share
                calls[name][site.callee] = calls[name].get(site.callee, 0) + made
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(calls)
    graph.add_edges_from((name, callee) for name in calls for callee in calls[name])
    groups = nx.condensation(graph)
    entries = dict.fromkeys(routines, 0.0) | known
    for number in nx.topological_sort(groups):  # callers before callees
        group = sorted(groups.nodes[number]["members"])
        if group[0] not in known:
            # What nothing here calls is there to be called from somewhere.
            for name in [n for n in group if routines[n].exposed or not groups.in_degree(number)]:
                entries[name] += 1 if known else OUTSIDE_ENTRIES
            entries |= _recurse({name: entries[name] for name in group}, calls)
        for name in group:
            for callee, made in calls[name].items():
                if groups.graph["mapping"][callee] != number:
                    entries[callee] += entries[name] * made
    return entries


def _recurse(
    inflow: Mapping[str, float], calls: Mapping[str, Mapping[str, float]]
) -> dict[str, float]:
    """Entries of functions that call each other, given their entries from elsewhere."""

    def within(name: str) -> list[tuple[str, float]]:
        inner = {callee: made for callee, made in calls[name].items() if callee in inflow}
        excess = max(1, sum(inner.values()) / RECURSION)
        return [(callee, made / excess) for callee, made in inner.items()]

    return {name: min(count, MOST_ENTRIES) for name, count in visits(inflow, within).items()}


def _exits(
    name: str, routines: Mapping[str, Routine], start: Mapping[str, int]
) -> dict[int, float]:
    """The blocks from which a call to `name` comes back, through tail calls, and their shares."""

    def tail_calls(caller: str) -> Iterator[tuple[str, float]]:
        for site in routines[caller].sites:
            if site.tail and site.callee in routines:
                yield site.callee, routines[caller].runs[site.block] * site.share

    return {
        start[reached] + block: share * routines[reached].runs[block]
        for reached, share in visits({name: 1.0}, tail_calls).items()
        for block in routines[reached].returning
        if routines[reached].runs[block]
    }
