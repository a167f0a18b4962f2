"""A large-neighbourhood search for a partition with less cost between its groups.

Idea: take a few groups with much cost between them, as they are or merged afresh from slightly
disturbed costs, improve them by Fiduccia-Mattheyses, and keep the result if it is better. Most of a
program's crossings are among a few pages, and so that is where the effort goes.

It ends when its steps are spent, and its choices come from a generator with a fixed seed.
"""

import random
from dataclasses import replace

from pager.strategies.graph import Graph, Groups, merge, numbered
from pager.strategies.refined.fiduccia_mattheyses import MERGE_SWEEPS, Budget, improved

# In benchmarks/ablation.py, half or twice any of these changes nothing beyond chance.
LARGEST_REGION = 14  # groups
AFRESH = 0.6  # the share of attempts that merge their region anew
DISTURBANCE = 6.0  # in those, each cost is raised by up to this many times itself
COARSE_SIZE = 1 / 32  # of a page. Each attempt limits a coarse vertex to 1 to 2 times this


def searched(graph: Graph, groups: Groups, limit: int, steps: int) -> Groups:
    partition, budget, draw = _Partition(graph, groups), Budget(steps), random.Random(0)
    while budget.steps > 0 and any(partition.costs):
        region = partition.region(draw)
        vertices = [v for number in region for v in partition.groups[number]]
        inner, numbers = graph.within(vertices), iter(range(len(vertices)))
        start = old = [[next(numbers) for _ in partition.groups[number]] for number in region]
        budget.steps -= inner.bulk + len(partition.groups) // 16  # to draw and copy the region
        if draw.random() < AFRESH:
            budget.steps -= MERGE_SWEEPS * inner.bulk
            start = merge(_disturbed(inner, draw), limit)
        new = improved(inner, start, limit, limit * COARSE_SIZE * (1 + draw.random()), budget)
        if inner.cut(new) < inner.cut(old):
            partition.replace(region, [[vertices[v] for v in group] for group in new])
    return [sorted(group) for group in partition.groups if group]


def _disturbed(graph: Graph, draw: random.Random) -> Graph:
    links: list[dict[int, float]] = [{} for _ in graph.sizes]
    for a, out in enumerate(graph.links):
        for b, cost in out.items():
            if a < b:
                links[a][b] = links[b][a] = cost * (1 + DISTURBANCE * draw.random())
    return replace(graph, links=links)


class _Partition:
    """Groups, with the cost between every two and at each one kept up to date."""

    def __init__(self, graph: Graph, groups: Groups) -> None:
        self.graph, self.groups, self.group_of = graph, list(groups), numbered(groups)
        self.between = graph.contracted(groups).links
        self.costs = [sum(out.values()) for out in self.between]

    def region(self, draw: random.Random) -> list[int]:
        """Grown from one group along its links, each choice in proportion to cost."""
        region = draw.choices(range(len(self.groups)), self.costs)
        weight_to: dict[int, float] = {}
        for _ in range(draw.randrange(1, LARGEST_REGION)):
            for other, cost in self.between[region[-1]].items():
                if other not in region:
                    weight_to[other] = weight_to.get(other, 0) + cost
            if not weight_to:
                break
            region += draw.choices(list(weight_to), list(weight_to.values()))
            del weight_to[region[-1]]
        return region

    def replace(self, region: list[int], new: Groups) -> None:
        while len(region) < len(new):
            region = [*region, len(self.groups)]
            self.groups.append([])
            self.between.append({})
            self.costs.append(0)
        neighbours = {other for number in region for other in self.between[number]}
        for at, number in enumerate(region):
            for other in self.between[number]:
                del self.between[other][number]
            self.groups[number], self.between[number] = new[at] if at < len(new) else [], {}
            for v in self.groups[number]:
                self.group_of[v] = number
        for number in region:
            out = self.graph.leaving(self.groups[number], self.group_of)
            for other, cost in out.items():
                self.between[number][other] = self.between[other][number] = cost
        for number in neighbours.union(region):
            self.costs[number] = sum(self.between[number].values())
