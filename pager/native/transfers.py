"""Every passage of control between two instructions of an x86-64 program, from a Callgrind trace.

Jumps and calls are in the trace. The rest follows from the conservation of flow:

- What leaves an instruction by no jump falls through to the next.
- What reaches the instruction after a call by no jump has returned. It came from the `ret`s that
  the callee's flow ends in, through tail calls too, in proportion to that flow.
- Code outside the file is transparent: a call into a library passes on to the function that the
  library calls back, if any, and else to the next instruction.
- What is left, a `longjmp` or a throw, leads to the places that were reached in no other way.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from pager.ir.flow import visits
from pager.ir.routines import share_returns
from pager.native.callgrind import Place, Trace
from pager.native.elf import Elf
from pager.program import Kind

_LONGEST_INSTRUCTION = 15
_PREFIXES = bytes([0x26, 0x2E, 0x36, 0x3E, 0x64, 0x65, 0x66, 0x67, 0xF2, 0xF3, *range(0x40, 0x50)])
_TRACE = 0.5  # of a call: less is not followed further


@dataclass(frozen=True, slots=True)
class Transfer:
    source: int
    target: int
    kind: Kind  # a tail call is a branch here, and so is falling through
    count: float
    taken: bool = True  # false from an instruction to the next


def transfers(trace: Trace, elf: Elf) -> list[Transfer]:
    flow = _Flow(trace, elf)
    return [t for t in (*flow.jumps(), *flow.returns(), *flow.escapes()) if t.count > 0]


class _Flow:
    def __init__(self, trace: Trace, elf: Elf) -> None:
        self.counts = {a: trace.counts[a] for a in sorted(trace.counts) if trace.counts[a] > 0}
        self.next = {a: b for a, b in pairwise(self.counts) if b - a <= _LONGEST_INSTRUCTION}
        self.kind = dict(_kinds(self.counts, elf))
        self.out: defaultdict[int, dict[Place, float]] = defaultdict(dict)
        self.callers: defaultdict[Place, dict[Place, int]] = defaultdict(dict)
        for (source, target), count in sorted(trace.arcs.items(), key=str):
            if source in self.counts or isinstance(source, str):
                self.callers[target][source] = count
            if isinstance(source, int) and (target in self.counts or isinstance(target, str)):
                self.out[source][target] = count
        # Arrivals that no arc explains, until falling through and returning have explained them.
        self.surplus: dict[int, float] = {
            a: count - sum(self.callers.get(a, {}).values()) for a, count in self.counts.items()
        }
        self.fallen: dict[int, float] = {}  # from each instruction to the next
        self.returned: dict[int, float] = {}  # to each call
        for a, b in self.next.items():
            left = self.counts[a] - (sum(self.out[a].values()) if self.kind[a] == "branch" else 0)
            passing = 0 if self.kind[a] == "return" else max(0, min(left, self.surplus[b]))
            self.surplus[b] -= passing
            if self.kind[a] == "call":
                self.returned[a] = passing
            elif passing:
                self.fallen[a] = passing
        self.exits = cache(self._exits)
        self.steps = cache(self._steps)

    def jumps(self) -> Iterator[Transfer]:
        for source, targets in self.out.items():
            for target, count in targets.items():
                if isinstance(target, int) and source in self.counts:
                    yield Transfer(source, target, self.kind[source], count)
        for source, count in self.fallen.items():
            yield Transfer(source, self.next[source], "branch", count, taken=False)

    def returns(self) -> Iterator[Transfer]:
        # For each callee, the returns to each address.
        waiting: defaultdict[int, defaultdict[int, float]] = defaultdict(lambda: defaultdict(float))
        called_back: defaultdict[int, float] = defaultdict(float)
        for entry in self.counts:
            calls = {f: n for f, n in self.callers.get(entry, {}).items() if isinstance(f, str)}
            left: float = sum(calls.values())
            for site, trips in self._causes(calls).items():
                yield Transfer(site, entry, "call", trips)
                left -= trips
                called_back[site] += trips
                if self.returned.get(site):
                    waiting[entry][self.next[site]] += trips
            if left >= 1:  # as from qsort: each call follows the return of the last
                waiting[entry][entry] += left
        for site, returned in self.returned.items():
            for callee, count in self.out[site].items():
                share = count * returned / self.counts[site]
                if isinstance(callee, int):
                    waiting[callee][self.next[site]] += share
                else:
                    share *= max(0, 1 - called_back[site] / self.counts[site])
                    yield Transfer(site, self.next[site], "branch", share, taken=False)
        for callee, sites in waiting.items():
            for source, target, count in share_returns(self.exits(callee), sites):
                yield Transfer(source, target, "call" if target == callee else "return", count)

    def escapes(self) -> Iterator[Transfer]:
        lost = {
            site: self.counts[site] - self.returned.get(site, 0)
            for site, targets in self.out.items()
            if self.kind.get(site) == "call" and any(isinstance(callee, str) for callee in targets)
        }
        landings = {address: count for address, count in self.surplus.items() if count > 0}
        whole = left = sum(landings.values())
        shares = {}
        # More calls are lost than land: the rarest are those, like `exit`, that ended a process.
        for site in sorted(lost, key=lambda site: -lost[site]):
            if (count := min(lost[site], left)) > 0:
                shares[site], left = count / whole, left - count
        for source, target, count in share_returns(shares, landings):
            yield Transfer(source, target, "return", count)

    def _causes(self, calls: Mapping[str, int]) -> dict[int, float]:
        """The instructions whose calls to a library led it to make `calls`, and how many did."""
        causes: dict[int, float] = {}
        work: list[tuple[Place, float]] = list(calls.items())
        seen = set()
        for place, amount in work:  # grows as callers are found
            if isinstance(place, int):
                causes[place] = causes.get(place, 0) + amount
            elif place not in seen:
                seen.add(place)
                callers = {c: n for c, n in self.callers.get(place, {}).items() if c not in seen}
                share = min(1, amount / (sum(callers.values()) or 1))
                work += ((c, n * share) for c, n in callers.items() if n * share >= _TRACE)
        return causes

    def _exits(self, entry: int) -> dict[int, float]:
        """The last instructions, in this file, of the calls to `entry` that return."""
        reached = visits({entry: 1.0}, lambda address: self.steps(address)[1])
        exits: dict[int, float] = {}
        for address, share in reached.items():
            last, _, leaving = self.steps(address)
            if leaving:
                exits[last] = exits.get(last, 0) + share * leaving
        whole = sum(exits.values())
        return {address: share / whole for address, share in exits.items() if whole}

    def _steps(self, address: int) -> tuple[int, list[tuple[int, float]], float]:
        """Go straight on from `address`. Gives the last instruction passed, the chance of each
        that follows it within the same call, and the chance that the call ends there.
        """
        while True:
            count, kind = self.counts[address], self.kind[address]
            onward = self.fallen.get(address) or self.returned.get(address, 0)
            if onward != count:
                break
            address = self.next[address]
        targets = list(self.out[address].items()) if kind == "branch" else []
        targets += [(self.next[address], onward)] if onward else []
        whole = max(count, sum(n for _, n in targets))
        inside = [(target, n / whole) for target, n in targets if isinstance(target, int)]
        outside = sum(n for target, n in targets if isinstance(target, str))
        return address, inside, 1 if kind == "return" else outside / whole


def _kinds(addresses: Mapping[int, int], elf: Elf) -> Iterator[tuple[int, Kind]]:
    for section in (section for section in elf.sections if section.is_code):
        for address in addresses:
            if 0 <= (at := address - section.address) < len(section.data):
                opcode, operand, *_ = section.data[at : at + 8].lstrip(_PREFIXES) + b"\0\0"
                calls = opcode == 0xE8 or (opcode == 0xFF and operand >> 3 & 7 == 2)
                yield address, "call" if calls else "return" if opcode in (0xC2, 0xC3) else "branch"
