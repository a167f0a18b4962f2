"""Ways to lay a program out. Each is a function from a program and a page size to a `Layout`."""

import logging
from collections.abc import Callable, Iterable
from dataclasses import replace

from pager.errors import PagerError
from pager.limits import require_page_size
from pager.model.layout import Layout
from pager.model.program import Program
from pager.strategies import exact, ocp, refined
from pager.strategies.baselines import ext_tsp, input_order, kernighan, pettis_hansen

log = logging.getLogger(__name__)

Strategy = Callable[[Program, int], Layout | Iterable[int]]

STRATEGIES: dict[str, Strategy] = {
    "refined": refined.refined,
    "ocp": ocp.ocp,
    "input": input_order.input_order,
    "pettis-hansen": pettis_hansen.pettis_hansen,
    "ext-tsp": ext_tsp.ext_tsp,
    "kernighan": kernighan.kernighan,
    "exact": exact.exact,
}
DEFAULT = "refined"


def lay_out(program: Program, page_size: int = 4096, strategy: str | Strategy = DEFAULT) -> Layout:
    """Give every block an address.

    `strategy` is a name, or a function of your own from the program and the page size to a
    `Layout`, or to the block indices in the order in which they should lie back to back.
    """
    require_page_size(page_size)
    if not program.blocks:
        raise PagerError(f"{program.name}: there are no blocks to lay out")
    if callable(strategy):
        name, function = getattr(strategy, "__name__", "custom"), strategy
    elif strategy in STRATEGIES:
        name, function = strategy, STRATEGIES[strategy]
    else:
        raise PagerError(f"no strategy is called {strategy!r}; there are {', '.join(STRATEGIES)}")
    return _laid_out(program, int(page_size), name, function)


def unit_planner(page_size: int, strategy: str) -> Callable[[Program], Layout]:
    """For a program whose blocks stand for units. What a page boundary would cut within a unit is
    not known to it, so `refined` must not fall back on the input order.
    """
    chosen = refined.in_pages if strategy == "refined" else STRATEGIES[strategy]
    return lambda program: _laid_out(program, page_size, strategy, chosen)


def _laid_out(program: Program, page_size: int, name: str, function: Strategy) -> Layout:
    log.info("laying out %s blocks by %s", f"{len(program.blocks):,}", name)
    result = function(program, page_size)
    if not isinstance(result, Layout):
        result = Layout.from_order(program, page_size, result)
    return replace(result, strategy=name)
