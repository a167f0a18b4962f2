"""How the two tree algorithms scale, through their public functions.

usage: python benchmarks/trees.py
"""

import random
import time
from collections.abc import Callable

import networkx as nx
from harness import print_machine, print_table

import pager

SHAPES: dict[str, Callable[[int, random.Random], int]] = {
    "path": lambda v, draw: v - 1,
    "star": lambda v, draw: 0,
    "random": lambda v, draw: draw.randrange(v),
}


def seconds(rounds: int, function: Callable[..., object], *arguments: object) -> float:
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        function(*arguments)
        times.append(time.perf_counter() - start)
    return min(times)


def tree(shape: str, n: int) -> nx.DiGraph:
    draw, graph = random.Random(n), nx.DiGraph()
    graph.add_nodes_from((v, {"size": draw.randint(1, 64)}) for v in range(n))
    graph.add_weighted_edges_from(
        (SHAPES[shape](v, draw), v, draw.randint(0, 1000)) for v in range(1, n)
    )
    return graph


def ocp_row(shape: str) -> list[object]:
    small, large = (
        seconds(3, pager.optimal_chain_partition, tree(shape, n), 4096) for n in (50_000, 500_000)
    )
    return [shape, f"{small:.2f} s", f"{large:.2f} s", f"{large / small:.1f}"]


def arborescence_row(n: int) -> list[object]:
    """A random tree and twice as many edges again, none of them into the root."""
    draw, graph = random.Random(0), tree("random", n)
    graph.add_weighted_edges_from(
        (draw.randrange(n), draw.randrange(1, n), draw.randint(0, 1000)) for _ in range(2 * n)
    )
    ours = seconds(3, pager.maximum_arborescence, graph, 0)
    theirs = seconds(1, nx.maximum_branching, graph)
    return [n, f"{ours:.3f} s", f"{theirs:.1f} s", f"{theirs / ours:.0f}"]


if __name__ == "__main__":
    print_machine()
    print_table(["OCP on", "50,000", "500,000", "ratio"], [ocp_row(shape) for shape in SHAPES])
    print_table(["nodes", "ours", "networkx", "ratio"], [arborescence_row(4000)])
