"""Run several strategies on one program."""

import importlib
import time
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pager.model.comparison import Comparison, Row
from pager.model.layout import crossing_cost, footprints, touched
from pager.model.program import Program
from pager.strategies import STRATEGIES, Strategy, lay_out
from pager.strategies.bound import lower_bound
from pager.strategies.exact import MOST_BLOCKS, exact, is_within_reach


def compared(
    program: Program,
    page_sizes: Sequence[int],
    strategies: Mapping[str, Strategy],
    bounded: bool = False,
) -> Comparison:
    importlib.import_module("scipy.optimize")  # now, so that no strategy's time includes loading it
    rows: list[Row] = []
    notes, out_of_reach = [], []
    for page_size in page_sizes:
        found, optimum = [], None
        for name, strategy in strategies.items():
            if strategy is exact and not is_within_reach(program, page_size):
                out_of_reach.append(f"{page_size:,}")
                continue
            start = time.perf_counter()
            layout = lay_out(
                program, page_size, name if STRATEGIES.get(name) is strategy else strategy
            )
            seconds = round(time.perf_counter() - start, 4)
            if layout.bound != crossing_cost(layout):
                notes += [f"At {page_size:,} B: {note}" for note in layout.notes]
            elif all(jump.cost == jump.count for jump in program.jumps):
                optimum = layout.crossings.after
            figures = touched(layout.spans), layout.padding, layout.taken_jumps
            startup = tuple(footprints(layout.program, layout.places, page_size))
            found.append(
                Row(name, page_size, layout.crossings.after, *figures, seconds, startup=startup)
            )
        bound = optimum
        if bounded and optimum is None:
            bound = lower_bound(program.with_jump_costs({}), page_size)
        rows += (replace(row, optimum=optimum, bound=bound if bounded else None) for row in found)
    if out_of_reach:
        notes.append(
            f"Strategy exact is left out at {' and '.join(out_of_reach)} B: it takes up to "
            f"{MOST_BLOCKS} connected blocks. Choose one with --function."
        )
    return Comparison(program, tuple(rows), tuple(notes))
