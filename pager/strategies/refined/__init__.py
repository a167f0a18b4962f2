"""The paper's pass, carried on where the tree ends.

OCP's chains are optimal on the tree, but the calls, returns and joins that the tree leaves out
decide most crossings. So the chains are only the start of a search on the whole graph.
"""

from dataclasses import replace

from pager.model.layout import Layout, compiler_layout, crossing_cost
from pager.model.program import Program
from pager.strategies.baselines.input_order import input_order
from pager.strategies.ocp import cut_into_chains, heaviest_tree, with_origin
from pager.strategies.packing import pack
from pager.strategies.refined.arranging import arranged
from pager.strategies.refined.forecast import forecast
from pager.strategies.refined.grouping import grouped
from pager.strategies.refined.tiers import tiers
from pager.strategies.refined.vertices import vertices_of


def refined(program: Program, page_size: int) -> Layout:
    """Never worse than `ocp`, `input` or `compiler`. With start-up runs, though, it accepts more
    crossings so that they touch fewer pages.
    """
    ours = without_fallback(program, page_size)
    if program.startup:
        return ours
    as_it_was = input_order(program, page_size), compiler_layout(program, page_size)
    best = min([ours, *filter(None, as_it_was)], key=crossing_cost)
    return replace(best, tree=ours.tree, chains=ours.chains)


def without_fallback(program: Program, page_size: int) -> Layout:
    """The same, but it never gives the input's or the compiler's order."""
    tree = heaviest_tree(program)
    forecast_costs = forecast(program)
    vertices = vertices_of(program, forecast_costs, page_size)
    groups = grouped(tiers(vertices, program, page_size), vertices, tree, program, page_size)
    best = arranged(groups, vertices, forecast_costs, program, page_size)

    chains = cut_into_chains(tree, program, page_size)
    if not program.startup:
        of_ocp = Layout.from_pages(program, page_size, pack(chains, program, page_size))
        best = min(best, of_ocp, key=crossing_cost)
    return with_origin(best, tree, chains)
