"""The paper's queue: a meldable heap that can add to every key at once.

It is a leftist tree, whose right spine is O(log n) long; a union merges two such spines. ADDF and
ADDG are lazy. The paper puts special nodes into the tree for them; here each element instead
remembers what its descendants have yet to be given, and hands that down when it is visited.

INSERT, QUNION and MAXF take O(log n); ADDF and ADDG take O(1).
"""

from __future__ import annotations

from collections.abc import Sequence


class Element:
    """An item I with keys F and G. The keys are up to date at the root and outside a queue."""

    __slots__ = ("F", "G", "I", "left", "owed_f", "owed_g", "rank", "right")

    def __init__(self, item: int, f: float, g: float) -> None:
        self.I, self.F, self.G = item, f, g
        self.left: Element | None = None
        self.right: Element | None = None
        self.rank = 1  # the length of the right spine
        self.owed_f: float = 0
        self.owed_g: float = 0

    def hand_down(self) -> None:
        f, g = self.owed_f, self.owed_g
        if f or g:
            for son in (self.left, self.right):
                if son is not None:
                    son.F += f
                    son.G += g
                    son.owed_f += f
                    son.owed_g += g
            self.owed_f = self.owed_g = 0


class Queue:
    """Yields the element with the greatest F, and of those the one with the least G."""

    __slots__ = ("root",)

    def __init__(self, ranked: Sequence[Element] = ()) -> None:
        """Elements that are in order already make a leftist tree as they are: a left spine."""
        self.root: Element | None = ranked[0] if ranked else None
        for at in range(1, len(ranked)):
            ranked[at - 1].left = ranked[at]

    def insert(self, x: Element) -> None:
        self.root = _meld(self.root, x)

    def qunion(self, other: Queue) -> None:
        """Move all of `other` into this queue."""
        self.root, other.root = _meld(self.root, other.root), None

    def maxf(self) -> Element:
        """Remove and return the first element."""
        x = self.root
        if x is None:
            raise IndexError("the queue is empty")
        x.hand_down()
        self.root = _meld(x.left, x.right)
        x.left, x.right, x.rank = None, None, 1
        return x

    def elements(self) -> list[tuple[int, float, float]]:
        """Every I, F and G, in the order in which MAXF would give them."""
        found, work = [], [self.root]
        while work:
            if (x := work.pop()) is not None:
                x.hand_down()
                found.append((x.I, x.F, x.G))
                work += x.left, x.right
        return sorted(found, key=lambda x: (-x[1], x[2]))

    def addf(self, z: float) -> None:
        if self.root is not None:
            self.root.F += z
            self.root.owed_f += z

    def addg(self, z: float) -> None:
        if self.root is not None:
            self.root.G += z
            self.root.owed_g += z


def _meld(a: Element | None, b: Element | None) -> Element | None:
    """Merge two trees. This recurses down right spines only, so at most 2 log n deep."""
    if a is None:
        return b
    if b is None:
        return a
    if b.F > a.F or (b.F == a.F and b.G < a.G):
        a, b = b, a
    a.hand_down()
    left, right = a.left, _meld(a.right, b)
    if left is None or (right is not None and right.rank > left.rank):
        left, right = right, left
    a.left, a.right, a.rank = left, right, 1 if right is None else right.rank + 1
    return a
