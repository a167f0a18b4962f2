"""Run several strategies on one program."""

import importlib
import time
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pager.model.comparison import Comparison, Row
from pager.model.faults import NO_REPLAY, Replay, replayed
from pager.model.layout import Layout, footprints, touched
from pager.model.program import Program
from pager.strategies import STRATEGIES, Strategy, lay_out, refusal
from pager.strategies.bound import lower_bound
from pager.strategies.exact import MOST_BLOCKS, exact, is_within_reach


def compared(
    program: Program,
    page_sizes: Sequence[int],
    strategies: Mapping[str, Strategy],
    bounded: bool = False,
    replay: Replay = NO_REPLAY,
) -> Comparison:
    importlib.import_module("scipy.optimize")  # now, so that no strategy's time includes loading it
    rows: list[Row] = []
    notes, out_of_reach = list[str](), []
    strategies = _able(program, strategies, notes)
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
            if layout.bound == layout.cost.after:
                optimum = layout.bound
            else:
                notes += [f"At {page_size:,} B: {note}" for note in layout.notes]
            found.append(_row(name, layout, seconds, replay))
        bound = optimum
        if bounded and optimum is None:
            bound = lower_bound(program, page_size)
        rows += (replace(row, optimum=optimum, bound=bound if bounded else None) for row in found)
    if out_of_reach:
        notes.append(
            f"Strategy exact is left out at {' and '.join(out_of_reach)} B: it takes up to "
            f"{MOST_BLOCKS} connected blocks. Choose one with --function."
        )
    return Comparison(program, tuple(rows), tuple(notes), replay.policy)


def _able(
    program: Program, strategies: Mapping[str, Strategy], notes: list[str]
) -> dict[str, Strategy]:
    """Those that take the program's costs. The others get a note."""
    reasons = {name: refusal(name, program) for name in strategies if name in STRATEGIES}
    if unable := [name for name, reason in reasons.items() if reason]:
        notes.append(f"Left out: {', '.join(unable)}. Each {reasons[unable[0]]}.")
    return {name: strategy for name, strategy in strategies.items() if name not in unable}


def _row(name: str, layout: Layout, seconds: float, replay: Replay) -> Row:
    return Row(
        name,
        layout.page_size,
        layout.crossings.after,
        layout.cost.after,
        touched(layout.spans),
        layout.padding,
        layout.taken_jumps,
        seconds,
        startup=tuple(footprints(layout.program, layout.places, layout.page_size)),
        faults=replayed(layout.program, layout.spans, replay),
    )
