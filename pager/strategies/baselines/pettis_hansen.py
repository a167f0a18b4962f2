"""Pettis and Hansen's code positioning. It knows nothing of pages.

Within a function, the heaviest branches link blocks into chains, and each chain is followed by the
one most strongly tied to those before. Blocks that never run, the paper's fluff, go to the end of
the program. Functions are joined along the heaviest calls, turned so that the closest is best.

Source: K. Pettis and R. C. Hansen, "Profile guided code positioning", PLDI 1990: the bottom-up
algorithm. Departure: chains are not ordered for a static branch predictor. BOLT's
`PettisAndHansen.cpp` joins functions along the same calls, but caps a group's size, turns it by the
calls between the ends alone, and sorts the groups by density.
"""

import heapq
from collections.abc import Mapping, Sequence

from pager.model.layout import Layout
from pager.model.program import Jump, Program
from pager.strategies.baselines.call_graph import call_costs, hot_parts, split_layout
from pager.strategies.graph import Graph


def pettis_hansen(program: Program, page_size: int) -> Layout:
    hot = hot_parts(program)
    branches: dict[str, list[Jump]] = {name: [] for name in hot}
    for jump in program.jumps:
        name = program.blocks[jump.source].function
        if jump.kind == "branch" and jump.cost and program.blocks[jump.target].function == name:
            branches[name].append(jump)
    hot = {name: _block_order(blocks, branches[name]) for name, blocks in hot.items()}
    return split_layout(program, page_size, _function_order(program, hot), hot)


def _block_order(blocks: list[int], branches: list[Jump]) -> list[int]:
    following: dict[int, int] = {}
    head_of, tail_of = {b: b for b in blocks}, {b: b for b in blocks}  # by the chain's other end
    for jump in sorted(branches, key=lambda jump: -jump.cost):
        a, b = jump.source, jump.target
        if a in head_of and b in tail_of and head_of[a] != b and b != blocks[0]:
            following[a] = b
            head, tail = head_of.pop(a), tail_of.pop(b)
            head_of[tail], tail_of[head] = head, tail
    chains = {head: [head] for head in tail_of}
    for chain in chains.values():
        while chain[-1] in following:
            chain.append(following[chain[-1]])
    chain_of = {block: head for head, chain in chains.items() for block in chain}
    links: dict[int, list[tuple[int, float]]] = {head: [] for head in chains}
    for jump in branches:
        a, b = chain_of[jump.source], chain_of[jump.target]
        links[a].append((b, jump.cost))
        links[b].append((a, jump.cost))
    order: list[int] = []
    ties = dict.fromkeys(chains, 0.0)  # to the chains that are placed
    offers = [(0.0, head) for head in sorted(chains)]  # the entry's comes first
    while offers:
        _, head = heapq.heappop(offers)
        for other, cost in links[head] if head in chains else ():
            ties[other] += cost
            heapq.heappush(offers, (-ties[other], other))
        order += chains.pop(head, ())
    return order


def _function_order(program: Program, hot: Mapping[str, Sequence[int]]) -> list[str]:
    names = list(hot)
    number = {name: at for at, name in enumerate(names)}
    sizes = [sum(program.blocks[block].size for block in hot[name]) for name in names]
    calls = Graph(sizes, [{} for _ in names])
    for (caller, callee), cost in call_costs(program).items():
        a, b = number[caller], number[callee]
        calls.links[a][b] = calls.links[b][a] = calls.links[a].get(b, 0) + cost
    groups, links = [[at] for at in range(len(names))], [dict(out) for out in calls.links]
    offers = sorted((-c, a, b) for a, out in enumerate(links) for b, c in out.items() if a < b)
    while offers:
        stale, a, b = heapq.heappop(offers)
        if links[a].get(b) != -stale:
            continue
        if len(groups[a]) < len(groups[b]):
            a, b = b, a
        groups[a], groups[b] = _joined(groups[a], groups[b], calls), []
        del links[a][b], links[b][a]
        for c, cost in links[b].items():
            del links[c][b]
            links[a][c] = links[c][a] = links[a].get(c, 0) + cost
            heapq.heappush(offers, (-links[a][c], a, c))
        links[b] = {}
    return [names[at] for group in groups for at in group]


def _joined(large: list[int], small: list[int], calls: Graph) -> list[int]:
    """Each group is turned so that the two functions with most calls between them lie closest."""
    within = set(large)
    _, a, b = max((c, a, b) for b in small for a, c in calls.links[b].items() if a in within)

    def ending_near(group: list[int], function: int) -> list[int]:
        at = group.index(function)
        before, after = (
            sum(calls.sizes[f] for f in part) for part in (group[:at], group[at + 1 :])
        )
        return group if after <= before else group[::-1]

    return ending_near(large, a) + ending_near(small, b)[::-1]
