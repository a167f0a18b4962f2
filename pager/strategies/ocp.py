"""The paper's pass: a tree of the most frequent branches, its optimal chains, then pages."""

from collections import defaultdict
from dataclasses import replace

from pager.model.layout import Layout
from pager.model.program import Jump, Program
from pager.reachability import reached
from pager.strategies.packing import pack
from pager.trees.arborescence import Edge, arborescence
from pager.trees.ocp import ROOT, OcpStep, Recording, Watcher, partition, postorder


def ocp(program: Program, page_size: int, watch: Watcher | None = None) -> Layout:
    tree = heaviest_tree(program)
    chains = cut_into_chains(tree, program, page_size, watch)
    pages = pack(chains, program, page_size)
    return with_origin(Layout.from_pages(program, page_size, pages), tree, chains)


def recorded(program: Program, page_size: int) -> tuple[Layout, Recording]:
    """The same pass, with every step that OCP took."""
    steps: list[OcpStep] = []
    layout = replace(ocp(program, page_size, steps.append), strategy="ocp")
    father, c1, c2 = forest(heaviest_tree(program), program, page_size)
    vertex, _ = postorder(father)
    return layout, Recording(vertex, [c1[v] for v in vertex], [c2[v] for v in vertex], steps)


def heaviest_tree(program: Program) -> list[Jump]:
    """For each function, the arborescence of branches from its entry that is taken most often.

    All functions hang from one imagined root. So may blocks that no entry reaches, which thus form
    trees of their own.
    """
    root = len(program.blocks)
    entries = {blocks[0] for blocks in program.functions().values()}
    branches = [j for j in program.jumps if j.kind == "branch" and j.target not in entries]
    successors = defaultdict[int, list[int]](list)
    for jump in branches:
        successors[jump.source].append(jump.target)
    live = reached(entries, successors.__getitem__)
    branches = [j for j in branches if j.source in live or j.target not in live]
    # Of jumps that never run, one with a negative cost is the last choice.
    edges: list[Edge] = [(j.source, j.target, j.count or min(j.cost, 0)) for j in branches]
    edges += [(root, block, 0) for block in range(root) if block in entries or block not in live]
    return [branches[e] for e in arborescence(root + 1, edges, root) if e < len(branches)]


def cut_into_chains(
    tree: list[Jump], program: Program, limit: int, watch: Watcher | None = None
) -> list[list[int]]:
    """OCP with c1 = size and c2 = cost. A block above the limit is cut out as a chain by itself."""
    chains, _ = partition(*forest(tree, program, limit), limit, watch)
    return sorted(chains)


def forest(
    tree: list[Jump], program: Program, limit: int
) -> tuple[list[int], list[int], list[float]]:
    """Each block's father, c1 and c2."""
    sizes = [block.size for block in program.blocks]
    father = [ROOT] * len(sizes)
    c2: list[float] = [0] * len(sizes)
    for jump in tree:
        if sizes[jump.source] <= limit and sizes[jump.target] <= limit:
            father[jump.target], c2[jump.target] = jump.source, jump.cost
    return father, [min(size, limit) for size in sizes], c2


def with_origin(layout: Layout, tree: list[Jump], chains: list[list[int]]) -> Layout:
    edges = tuple((jump.source, jump.target) for jump in tree)
    return replace(layout, tree=edges, chains=tuple(map(tuple, chains)))
