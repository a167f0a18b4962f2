"""Ext-TSP: order blocks so that frequent branches fall through, or at least are short.

Idea: start with each block as a chain, and keep making the merge of two chains that raises the
score most. A merge may also cut one chain in two and put the other between or before the halves.

Source: A. Newell and S. Pupyrev, "Improved basic block reordering", IEEE Transactions on
Computers, 2020, as LLVM has it in `CodeLayout.cpp`, with its weights and its kinds of merge.
Departures: of a block with very many branches only the heaviest count; and a block's only way on
is not forced, but wins by its weight.
"""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from pager.model.program import Program

# The paper's weights: of a short jump beside a fall-through, and the bytes up to which it is short.
SHORT, FORWARD, BACKWARD = 0.1, 1024, 640
UNCONDITIONAL = 1.05  # such a fall-through also saves an instruction
# These keep the time linear: the most blocks in a chain, and the most branches from or to one
# block that are looked at.
LONGEST_CHAIN, MOST_BRANCHES = 512, 12


class Cuts(NamedTuple):
    """The most blocks in a chain that a merge may cut."""

    anywhere: int
    at_a_branch: int  # where a branch to or from the other chain could then fall through


AS_IN_LLVM = Cuts(anywhere=128, at_a_branch=LONGEST_CHAIN)
QUICK = Cuts(anywhere=0, at_a_branch=48)


@dataclass(frozen=True, slots=True)
class Branch:
    source: int
    target: int
    weight: float
    falling: float  # its score as a fall-through


def branches_by_source(program: Program, weights: Iterable[float]) -> list[list[Branch]]:
    """`weights` has one for each of the program's jumps."""
    weighted = [(w, j) for j, w in zip(program.jumps, weights, strict=True) if j.kind == "branch"]
    ways = Counter(jump.source for _, jump in weighted)
    found: list[list[Branch]] = [[] for _ in program.blocks]
    entering = [0] * len(found)
    for weight, jump in sorted(weighted, key=lambda pair: -pair[0]):
        a, b = jump.source, jump.target
        if weight and a != b and len(found[a]) < MOST_BRANCHES and entering[b] < MOST_BRANCHES:
            found[a].append(Branch(a, b, weight, weight * (UNCONDITIONAL if ways[a] == 1 else 1)))
            entering[b] += 1
    return found


def ordered(
    blocks: Sequence[int],
    program: Program,
    branches: Sequence[list[Branch]],
    entry: int | None,
    cuts: Cuts = QUICK,
) -> list[int]:
    """`entry`, if it is among the blocks, comes first; other chains follow, the densest first."""
    chains = _Chains(blocks, program, branches, entry, cuts)
    chains.merge_all()

    def rank(chain: list[int]) -> tuple[bool, float, int]:
        runs = sum(program.blocks[block].count for block in chain)
        return chain[0] != entry, -runs / (sum(chains.size[b] for b in chain) + 1), chain[0]

    return [block for chain in sorted(chains.blocks.values(), key=rank) for block in chain]


class _Chains:
    """A chain gets a new number whenever it changes, which makes the offers for it stale."""

    def __init__(
        self,
        blocks: Sequence[int],
        program: Program,
        branches: Sequence[list[Branch]],
        entry: int | None,
        cuts: Cuts,
    ) -> None:
        self.cuts = cuts
        self.entry, self.numbers = entry, count(len(program.blocks))
        self.size = {block: program.blocks[block].size for block in blocks}
        self.blocks = {block: [block] for block in blocks}
        self.length = dict(self.size)  # of each chain, in bytes
        self.owner = {block: block for block in blocks}  # each block's chain
        self.offset = dict.fromkeys(blocks, 0)  # of each block in its chain
        self.inside: dict[int, list[Branch]] = {block: [] for block in blocks}
        self.between: dict[int, dict[int, list[Branch]]] = {block: {} for block in blocks}
        for a in blocks:
            for branch in branches[a]:
                if (b := branch.target) in self.size:
                    self.between[b][a] = self.between[a].setdefault(b, [])
                    self.between[a][b].append(branch)

    def merge_all(self) -> None:
        offers = [self.offer(a, b) for a, out in self.between.items() for b in out if a < b]
        heapq.heapify(offers)
        while offers and offers[0][0] < 0:
            _, a, b, *how = heapq.heappop(offers)
            if a in self.blocks and b in self.blocks:
                new = self.merge(a, b, *how)
                for other in self.between[new]:
                    heapq.heappush(offers, self.offer(new, other))

    def offer(self, a: int, b: int) -> tuple[float, int, int, int, int]:
        """The best merge: its gain, negated; the chain that is cut, the other, where, and how."""
        return min((*self._offers(a, b), *self._offers(b, a)), default=(0, a, b, 0, 0))

    def _offers(self, x: int, y: int) -> Iterator[tuple[float, int, int, int, int]]:
        xs, ys, joining = self.blocks[x], self.blocks[y], self.between[x][y]
        cuts = {(len(xs), 0)} if len(xs) + len(ys) <= LONGEST_CHAIN else set()
        if cuts and len(xs) <= self.cuts.anywhere:
            cuts |= {(cut, way) for cut in range(1, len(xs)) for way in range(3)}
        elif cuts and 1 < len(xs) <= self.cuts.at_a_branch:
            for branch in joining:
                if branch.target == ys[0]:
                    cuts |= {(xs.index(branch.source) + 1, way) for way in (0, 2)}
                if branch.source == ys[-1]:
                    cuts |= {(xs.index(branch.target), way) for way in (0, 1)}
        for cut, way in cuts:
            if cut == 0 or (cut == len(xs) and way):
                continue
            first = (xs[0], ys[0], xs[cut % len(xs)])[way]
            if self.entry in (xs[0], ys[0]) and first != self.entry:
                continue
            yield -self._gain(x, y, cut, way), x, y, cut, way

    def _gain(self, x: int, y: int, cut: int, way: int) -> float:
        """Of X1 Y X2 (way 0), Y X2 X1 (way 1) or X2 X1 Y (way 2), where X1 ends at `cut`."""
        xs, ys, offset = self.blocks[x], self.blocks[y], self.offset
        whole, inserted = self.length[x], self.length[y]
        head = offset[xs[cut]] if cut < len(xs) else whole
        shift1, shift2, start = (
            (0, inserted, head),
            (inserted + whole - head, inserted - head, 0),
            (whole - head, -head, whole),
        )[way]
        later = set(xs[cut:])
        neighbours = {(xs[cut - 1], ys[0])} if way != 1 else {(ys[-1], xs[cut])}
        if later:
            neighbours.add((ys[-1], xs[cut]) if way == 0 else (xs[-1], xs[0]))
        gain = 0.0
        for branch in self.between[x][y]:
            a, b = branch.source, branch.target
            outgoing = self.owner[a] == x
            shift = (shift2 if (a if outgoing else b) in later else shift1) - start
            distance = offset[b] - offset[a] + (-shift if outgoing else shift)
            gain += self._score(branch, distance, (a, b) in neighbours)
        for branch in self.inside[x] if later else ():
            a, b = branch.source, branch.target
            if (a in later) != (b in later):
                distance = offset[b] - offset[a]
                gain -= self._score(branch, distance, a == xs[cut - 1] and b == xs[cut])
                distance += shift1 - shift2 if a in later else shift2 - shift1
                gain += self._score(branch, distance, (a, b) in neighbours)
        return gain

    def _score(self, branch: Branch, distance: int, falls: bool) -> float:
        """`distance` is from the start of its source to the start of its target."""
        if falls:
            return branch.falling
        length = distance - self.size[branch.source]
        spent = length / FORWARD if length >= 0 else -length / BACKWARD
        return SHORT * branch.weight * (1 - spent) if spent < 1 else 0

    def merge(self, x: int, y: int, cut: int, way: int) -> int:
        xs, ys, new = self.blocks.pop(x), self.blocks.pop(y), next(self.numbers)
        x1, x2 = xs[:cut], xs[cut:]
        self.blocks[new] = x1 + ys + x2 if way == 0 else ys + x2 + x1 if way == 1 else x2 + x1 + ys
        self.length[new] = 0
        for block in self.blocks[new]:
            self.offset[block], self.owner[block] = self.length[new], new
            self.length[new] += self.size[block]
        self.inside[new] = self.inside.pop(x) + self.inside.pop(y) + self.between[x].pop(y)
        del self.between[y][x]
        self.between[new] = {}
        for old in (x, y):
            for other, branches in self.between.pop(old).items():
                del self.between[other][old]
                self.between[other][new] = self.between[new].setdefault(other, [])
                self.between[new][other] += branches
        return new
