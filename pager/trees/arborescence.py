"""Maximum-weight spanning arborescence.

Problem: give every vertex but the root one entering edge, so that all hang from the root and the
edges weigh as much as possible.

Idea (Chu and Liu; Edmonds): let each vertex take its heaviest entering edge. Where these close a
cycle, contract it to one vertex. An edge into the cycle is then worth its weight less that of the
edge it would displace. At the end, open the cycles from the outside in.

Cost: O(E log V). As in Tarjan's form of the algorithm, each vertex keeps its entering edges in a
meldable heap, so reweighting them is one ADDF and a contraction is a few QUNIONs.
"""

from collections.abc import Sequence

from pager.trees.leftist import Element, Queue

Edge = tuple[int, int, float]  # source, target, weight


def arborescence(n: int, edges: Sequence[Edge], root: int) -> list[int]:
    """The indices of the tree's edges. `root` must reach all n vertices."""
    chosen, cycle_of = _contract(n, edges, root)
    return _expand(edges, chosen, cycle_of)


def _contract(n: int, edges: Sequence[Edge], root: int) -> tuple[dict[int, int], dict[int, int]]:
    """Each vertex's choice of edge, and the cycle that it joined. Cycles are numbered from n."""
    ranked: list[list[Element]] = [[] for _ in range(n)]
    for index in sorted(range(len(edges)), key=lambda index: -edges[index][2]):
        _, target, weight = edges[index]
        ranked[target].append(Element(index, weight, index))  # G: the earlier edge wins a tie
    entering = [Queue(elements) for elements in ranked]
    chosen: dict[int, int] = {}
    cycle_of: dict[int, int] = {}
    leader = list(range(n))  # a union-find over `cycle_of`
    rooted = {root}

    def outermost(v: int) -> int:
        while leader[v] != v:
            leader[v] = leader[leader[v]]
            v = leader[v]
        return v

    for start in range(n):
        path: list[int] = []  # each vertex here has chosen an edge from the next
        v = outermost(start)
        while v not in rooted:
            if v in chosen:  # the path has met itself
                cycle = len(leader)
                leader.append(cycle)
                entering.append(Queue())
                while v not in cycle_of:
                    member = path.pop()
                    cycle_of[member] = leader[member] = cycle
                    entering[cycle].qunion(entering[member])
                v = cycle
            best = entering[v].maxf()
            while outermost(edges[best.I][0]) == v:
                best = entering[v].maxf()
            entering[v].addf(-best.F)
            chosen[v] = best.I
            path.append(v)
            v = outermost(edges[best.I][0])
        rooted.update(path)
    return chosen, cycle_of


def _expand(edges: Sequence[Edge], chosen: dict[int, int], cycle_of: dict[int, int]) -> list[int]:
    """A cycle's edge displaces the choice of everything within it that holds the edge's target."""
    kept = []
    displaced: set[int] = set()
    for v in sorted(chosen, reverse=True):
        if v not in displaced:
            kept.append(chosen[v])
            inner = edges[chosen[v]][1]
            while inner != v:
                displaced.add(inner)
                inner = cycle_of[inner]
    return sorted(kept)
