"""What can be reached along the edges of a directed graph."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def reached(starts: Iterable[Node], successors: Callable[[Node], Iterable[Node]]) -> set[Node]:
    """The starts are among them."""
    found = set(starts)
    work = list(found)
    while work:
        new = set(successors(work.pop())) - found
        found |= new
        work += new
    return found


def predecessors_of(successors: Sequence[Iterable[int]]) -> list[list[int]]:
    """Of nodes that are numbered from 0. None is listed twice."""
    predecessors: list[list[int]] = [[] for _ in successors]
    for source, targets in enumerate(successors):
        for target in dict.fromkeys(targets):
            predecessors[target].append(source)
    return predecessors
