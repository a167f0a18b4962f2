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

from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from pager.errors import PagerError
from pager.trees.leftist import Element, Queue

ROOT = -1  # in place of a father


@dataclass(frozen=True)
class OcpStep:
    """One line of Fig. 1, just done for vertex i."""

    line: Literal["insert", "union", "addg", "discard", "choose"]
    i: int
    s: float
    queue: list[tuple[int, float, float]]  # I, F and G of each element of Q(i)
    son: tuple[int, float] | None = None  # in a union: j, and what ADDF added
    x: tuple[int, float, float] | None = None  # the element that MAXF gave


Watcher = Callable[[OcpStep], None]


@dataclass(frozen=True)
class Recording:
    """A watched run. Its steps name vertices by postorder number, and the lists go by that too."""

    vertex: Sequence[int]
    c1: Sequence[float]
    c2: Sequence[float]
    steps: Sequence[OcpStep]


def partition(
    father: Sequence[int],
    c1: Sequence[float],
    c2: Sequence[float],
    m: float,
    watch: Watcher | None = None,
) -> tuple[list[list[int]], float]:
    """The chains of a forest, each top first, and their value. c2[j] is the edge above j."""
    vertex, above = postorder(father)
    f, h = ocp(_sons(above), [c1[v] for v in vertex], [c2[v] for v in vertex], m, watch)
    chains = [[vertex[i] for i in chain] for chain in _chains(above, h)]
    return chains, sum(f[i] for i, up in enumerate(above) if up == ROOT)


def ocp(
    sons_of_each: Iterable[list[int]],
    c1: Sequence[float],
    c2: Sequence[float],
    m: float,
    watch: Watcher | None = None,
) -> tuple[list[float], list[int]]:
    """Fig. 1, on vertices numbered in postorder, none of them above m.

    f[i] is the value of the best partition of i's subtree; in it, i's chain ends at h[i].
    """
    n = len(c1)
    f: list[float] = [0] * n
    h = [0] * n
    Q: dict[int, Queue] = {}
    for i, sons in enumerate(sons_of_each):
        s = sum(f[j] for j in sons)
        Q[i] = Queue()
        Q[i].insert(Element(i, s, 0))
        if watch:
            watch(OcpStep("insert", i, s, Q[i].elements()))
        for j in sons:
            Q[j].addf(z := s - f[j] + c2[j])
            Q[i].qunion(Q.pop(j))
            if watch:
                watch(OcpStep("union", i, s, Q[i].elements(), son=(j, z)))
        Q[i].addg(c1[i])
        if watch:
            watch(OcpStep("addg", i, s, Q[i].elements()))
        x = Q[i].maxf()
        while x.G > m:
            if watch:
                watch(OcpStep("discard", i, s, Q[i].elements(), x=(x.I, x.F, x.G)))
            x = Q[i].maxf()
        f[i] = x.F
        h[i] = x.I
        Q[i].insert(x)
        if watch:
            watch(OcpStep("choose", i, s, Q[i].elements(), x=(x.I, x.F, x.G)))
    return f, h


def postorder(father: Sequence[int]) -> tuple[Sequence[int], Sequence[int]]:
    """By postorder number: each vertex, and its father's number. Sons go in order of index.

    It keeps to flat arrays: a list for each vertex makes a large tree wait on memory.
    """
    n = len(father)
    youngest = array("l", [ROOT]) * (n + 1)  # of each vertex's sons; last, of the roots
    elder = array("l", [ROOT]) * n
    for v, up in enumerate(father):
        elder[v], youngest[up] = youngest[up], v
    vertex, above = array("l"), array("l")
    stack = [(youngest[ROOT], ROOT)]
    while stack:  # preorder, youngest first, is postorder backwards
        v, up = stack.pop()
        if v != ROOT:
            vertex.append(v)
            above.append(up)
            stack += (elder[v], up), (youngest[v], n - len(vertex))
    if len(vertex) < n:
        raise PagerError("not a tree: the graph has a cycle")
    return vertex[::-1], above[::-1]


def _sons(above: Sequence[int]) -> Iterator[list[int]]:
    waiting: dict[int, list[int]] = {}
    for i, up in enumerate(above):
        yield waiting.pop(i, [])
        waiting.setdefault(up, []).append(i)


def _chains(above: Sequence[int], h: Sequence[int]) -> Iterator[list[int]]:
    """Going down from the roots, each vertex not yet on a chain starts one, which ends at its h."""
    placed = bytearray(len(above))
    for top in reversed(range(len(above))):
        if not placed[top]:
            chain = [h[top]]
            while chain[-1] != top:
                placed[chain[-1]] = True
                chain.append(above[chain[-1]])
            yield chain[::-1]
