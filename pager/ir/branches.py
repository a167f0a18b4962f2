"""The probability of each branch: from its weights, or else from a static estimate.

The estimate gives each successor a likelihood and shares the branch among them in proportion.
"""

from collections.abc import Sequence

from pager.ir.module import BasicBlock, Function

LOOP_TRIPS = 10  # a guess, and a modest one: it compounds through nested loops and calls
COLD = 1e-2  # every path from the block calls a function marked `cold`
RARE = 1e-4  # every path throws, aborts or exits; or the block handles an exception
NEVER = 0.0  # every path is undefined behaviour


def branch_probabilities(function: Function) -> list[dict[int, float]]:
    """For each block, its successors and their probabilities."""
    blocks = function.blocks
    predecessors: list[list[int]] = [[] for _ in blocks]
    for index, block in enumerate(blocks):
        for successor in dict.fromkeys(block.successors):
            predecessors[successor].append(index)
    likelihood = _likelihoods(blocks, predecessors)
    loops = _Loops(blocks, predecessors)

    def estimate(source: int, target: int) -> float:
        return likelihood[target] / (LOOP_TRIPS - 1 if loops.leaves(source, target) else 1)

    probabilities = []
    for index, block in enumerate(blocks):
        weights: Sequence[float]
        weights = block.weights or [estimate(index, target) for target in block.successors]
        weights = weights if any(weights) else [1] * len(weights)
        whole, shares = sum(weights), dict.fromkeys(block.successors, 0.0)
        for target, weight in zip(block.successors, weights, strict=True):
            shares[target] += weight / whole
        probabilities.append(shares)
    return probabilities


def _likelihoods(blocks: list[BasicBlock], predecessors: list[list[int]]) -> list[float]:
    """A block is as unlikely as its own content makes it, or as its likeliest successor."""
    likelihood = [_own_likelihood(block) for block in blocks]
    for level in (NEVER, RARE, COLD):
        likelier = [len(set(block.successors)) for block in blocks]  # successors above the level
        marked = [index for index, value in enumerate(likelihood) if value <= level]
        for index in marked:  # grows as blocks are marked
            for above in predecessors[index]:
                likelier[above] -= 1
                # A call may never return, so what follows it cannot rule the block out.
                ruled_out = level > NEVER or not blocks[above].calls
                if not likelier[above] and likelihood[above] > level and ruled_out:
                    likelihood[above] = level
                    marked.append(above)
    return likelihood


def _own_likelihood(block: BasicBlock) -> float:
    if block.terminator == "unreachable":
        return RARE if len(block.instructions) > 1 else NEVER
    if block.is_pad:
        return RARE
    return COLD if block.cold else 1.0


class _Loops:
    """The innermost loop of each block, by Havlak's method in near-linear time.

    A header is the target of a back edge in a depth-first search. Its loop is what reaches that
    edge from within the header's subtree, so a loop with several ways in is found as well.
    """

    def __init__(self, blocks: list[BasicBlock], predecessors: list[list[int]]) -> None:
        self.first, self.last = _search(blocks)
        self.parent: dict[int, int] = {}  # a block's header; a header's enclosing header
        self.headers: set[int] = set()
        outermost = list(range(len(blocks)))  # a union-find over `parent`
        ways_in = [list(above) for above in predecessors]
        for header in reversed(self.first):
            work = [block for block in predecessors[header] if self._below(block, header)]
            if work:
                self.headers.add(header)
            while work:
                block = work.pop()
                while outermost[block] != block:
                    outermost[block] = outermost[outermost[block]]
                    block = outermost[block]
                if block != header:
                    self.parent[block] = outermost[block] = header
                    for above in ways_in[block]:
                        (work if self._below(above, header) else ways_in[header]).append(above)

    def leaves(self, source: int, target: int) -> bool:
        """Whether the edge leaves the innermost loop around its source."""
        header = source if source in self.headers else self.parent.get(source)
        if header is None:
            return False
        while target != header and target in self.parent and self._below(target, header):
            target = self.parent[target]
        return target != header

    def _below(self, block: int, header: int) -> bool:
        return self.first[header] <= self.first.get(block, -1) <= self.last[header]


def _search(blocks: list[BasicBlock]) -> tuple[dict[int, int], dict[int, int]]:
    """Each reachable block's preorder number, and the highest such number in its subtree."""
    first, last = {0: 0}, {}
    stack = [(0, iter(blocks[0].successors))]
    while stack:
        block, successors = stack[-1]
        son = next((s for s in successors if s not in first), None)
        if son is None:
            last[block] = len(first) - 1
            stack.pop()
        else:
            first[son] = len(first)
            stack.append((son, iter(blocks[son].successors)))
    return first, last
