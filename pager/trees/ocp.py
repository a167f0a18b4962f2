"""Optimal chain partition of a tree.

Problem: cut a rooted tree into chains, paths from ancestor to descendant, each of total vertex
cost c1 at most m, so that the edges kept have the greatest total cost c2.

Idea: work from sons to fathers. Q(i) holds an element for each vertex j at which the chain
through i could end: F is the value of the best partition of i's subtree that has the chain i..j,
and G is that chain's size. Going up one edge changes every F of a son's queue by one amount and
every G by another, so a heap that can add to all its keys does the bookkeeping.

Cost: O(n log n) time and O(n) space.

Source: J. Misra and R. E. Tarjan, "Optimal chain partitions of trees", Information Processing
Letters, 1975, Fig. 1. Departures: vertices count from 0; a forest is accepted; and of two chains
of equal value the smaller is taken, so that a chain carries nothing that does not pay its way.
"""

from collections.abc import Sequence

from pager.trees.leftist import Element, Queue


def partition(
    father: Sequence[int | None], c1: Sequence[float], c2: Sequence[float], m: float
) -> tuple[list[list[int]], float]:
    """The chains of a forest, each top first, and their value. c2[j] is the edge above j."""
    vertex = postorder(father)
    number = [0] * len(vertex)
    sons: list[list[int]] = [[] for _ in vertex]
    for i, v in enumerate(vertex):
        number[v] = i
    for j, v in enumerate(vertex):
        if (above := father[v]) is not None:
            sons[number[above]].append(j)

    f, h = ocp(sons, [c1[v] for v in vertex], [c2[v] for v in vertex], m)

    chains = _chains(father, vertex, h)
    return chains, sum(f[i] for i, v in enumerate(vertex) if father[v] is None)


def ocp(
    sons: Sequence[Sequence[int]], c1: Sequence[float], c2: Sequence[float], m: float
) -> tuple[list[float], list[int]]:
    """Fig. 1, on vertices numbered in postorder, none of them above m.

    f[i] is the value of the best partition of i's subtree; in it, i's chain ends at h[i].
    """
    n = len(sons)
    f: list[float] = [0] * n
    h = [0] * n
    Q: dict[int, Queue] = {}
    for i in range(n):
        s = sum(f[j] for j in sons[i])
        Q[i] = Queue()
        Q[i].insert(Element(i, s, 0))
        for j in sons[i]:
            Q[j].addf(s - f[j] + c2[j])
            Q[i].qunion(Q.pop(j))
        Q[i].addg(c1[i])
        x = Q[i].maxf()
        while x.G > m:
            x = Q[i].maxf()
        f[i] = x.F
        h[i] = x.I
        Q[i].insert(x)
    return f, h


def postorder(father: Sequence[int | None]) -> list[int]:
    """The vertices below the roots, sons before their father and in order of index."""
    sons: list[list[int]] = [[] for _ in father]
    stack: list[int] = []
    for v, above in enumerate(father):
        (stack if above is None else sons[above]).append(v)
    order = []
    while stack:
        order.append(stack.pop())
        stack += sons[order[-1]]
    return order[::-1]


def _chains(father: Sequence[int | None], vertex: list[int], h: list[int]) -> list[list[int]]:
    """Going down from the roots, each vertex not yet on a chain starts one, which ends at its h."""
    placed = [False] * len(vertex)
    chains = []
    for i in reversed(range(len(vertex))):
        if not placed[vertex[i]]:
            chain = []
            v: int | None = vertex[h[i]]
            while v is not None and not placed[v]:
                placed[v] = True
                chain.append(v)
                v = father[v]
            chains.append(chain[::-1])
    return sorted(chains, key=lambda chain: chain[0])
