"""Ways to lay a program out. Each is a function from a program and a page size to a `Layout`."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import replace

from pager.errors import PagerError
from pager.limits import require_page_size
from pager.model.layout import Layout
from pager.model.program import Program
from pager.strategies import custom, exact, ocp, refined
from pager.strategies.baselines import ext_tsp, input_order, kernighan, pettis_hansen
from pager.strategies.custom import Strategy as Strategy

log = logging.getLogger(__name__)

STRATEGIES: dict[str, Callable[[Program, int], Layout]] = {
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

    `strategy` is a name, or a function of your own from the program and the page size. That gives
    the block indices in the order in which they are to lie, a list of them for each page, or a
    `Layout`.
    """
    require_page_size(page_size)
    if not program.blocks:
        raise PagerError(f"{program.name}: there are no blocks to lay out")
    if not callable(strategy) and (reason := refusal(name_of(strategy), program)):
        raise PagerError(f"{program.name}: strategy {strategy} {reason}; strategy ocp takes it")
    return _laid_out(program, int(page_size), strategy, STRATEGIES)


def name_of(strategy: str | Strategy) -> str:
    if callable(strategy):
        return getattr(strategy, "__name__", "custom")
    if strategy not in STRATEGIES:
        raise PagerError(f"no strategy is called {strategy!r}; there are {', '.join(STRATEGIES)}")
    return strategy


def refusal(name: str, program: Program) -> str:
    """Why a strategy cannot take the program's costs, if it cannot."""
    if name in _TAKE_NEGATIVE_COSTS or all(jump.cost >= 0 for jump in program.jumps):
        return ""
    return "takes no negative cost, since it assumes that two blocks never lose by sharing a page"


def unit_planner(page_size: int, strategy: str | Strategy) -> Callable[[Program], Layout]:
    """For a program whose blocks stand for units. What a page boundary would cut within a unit is
    not known to it, so `refined` must not fall back on the input order. Units stand in the
    compiler's order.
    """
    name_of(strategy)  # which refuses a wrong one at once
    known = STRATEGIES | {"refined": refined.without_fallback, "compiler": input_order.input_order}
    return lambda program: _laid_out(program, page_size, strategy, known)


def _laid_out(
    program: Program,
    page_size: int,
    strategy: str | Strategy,
    known: Mapping[str, Callable[[Program, int], Layout]],
) -> Layout:
    name = name_of(strategy)
    log.info("laying out %s blocks by %s", f"{len(program.blocks):,}", name)
    if callable(strategy):
        return replace(custom.called(strategy, name, program, page_size), strategy=name)
    return replace(known[name](program, page_size), strategy=name)
