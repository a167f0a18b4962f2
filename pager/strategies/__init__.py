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
    "compiler": input_order.compiler_order,
    "pettis-hansen": pettis_hansen.pettis_hansen,
    "ext-tsp": ext_tsp.ext_tsp,
    "kernighan": kernighan.kernighan,
    "exact": exact.exact,
}
DEFAULT = "refined"
# The others draw blocks together, or prove their result, on the premise that a crossing never pays.
_TAKE_NEGATIVE_COSTS = ("ocp", "input", "compiler", "kernighan")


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
        if reason := refusal(name, program):
            raise PagerError(f"{program.name}: strategy {name} {reason}; strategy ocp takes it")
    else:
        raise PagerError(f"no strategy is called {strategy!r}; there are {', '.join(STRATEGIES)}")
    return _laid_out(program, int(page_size), name, function)


def refusal(name: str, program: Program) -> str:
    """Why a strategy cannot take the program's costs, if it cannot."""
    if name in _TAKE_NEGATIVE_COSTS or all(jump.cost >= 0 for jump in program.jumps):
        return ""
    return "takes no negative cost, since it assumes that two blocks never lose by sharing a page"


def unit_planner(page_size: int, strategy: str) -> Callable[[Program], Layout]:
    """For a program whose blocks stand for units. What a page boundary would cut within a unit is
    not known to it, so `refined` must not fall back on the input order. Units stand in the
    compiler's order.
    """
    special: dict[str, Strategy] = {
        "refined": refined.in_pages,
        "compiler": input_order.input_order,
    }
    chosen = (STRATEGIES | special)[strategy]
    return lambda program: _laid_out(program, page_size, strategy, chosen)


def _laid_out(program: Program, page_size: int, name: str, function: Strategy) -> Layout:
    log.info("laying out %s blocks by %s", f"{len(program.blocks):,}", name)
    result = function(program, page_size)
    if not isinstance(result, Layout):
        result = Layout.from_order(program, page_size, result)
    return replace(result, strategy=name)
