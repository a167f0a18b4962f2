"""The loops of a control-flow graph whose entry is block 0."""

from collections.abc import Sequence

Edges = Sequence[Sequence[int]]


class Loops:
    """The innermost loop of each block, by Havlak's method in near-linear time.

    A header is the target of a back edge in a depth-first search. Its loop is what reaches that
    edge from within the header's subtree, so a loop with several ways in is found as well.
    """

    def __init__(self, successors: Edges, predecessors: Edges) -> None:
        self.first, self.last = _search(successors)
        self.parent: dict[int, int] = {}  # a block's header; a header's enclosing header
        self.headers: set[int] = set()
        outermost = list(range(len(successors)))  # a union-find over `parent`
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


def _search(successors: Edges) -> tuple[dict[int, int], dict[int, int]]:
    """Each reachable block's preorder number, and the highest such number in its subtree."""
    first, last = {0: 0}, {}
    stack = [(0, iter(successors[0]))]
    while stack:
        block, targets = stack[-1]
        son = next((s for s in targets if s not in first), None)
        if son is None:
            last[block] = len(first) - 1
            stack.pop()
        else:
            first[son] = len(first)
            stack.append((son, iter(successors[son])))
    return first, last
