"""Run several strategies on one program."""

import importlib
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain, count

from pager.limits import require_page_size
from pager.model.comparison import Comparison, Row
from pager.model.faults import NO_REPLAY, Replay, replayed
from pager.model.layout import Layout, footprints, touched
from pager.model.other_runs import OtherRun
from pager.model.program import Program
from pager.strategies import STRATEGIES, Strategy, lay_out, name_of, refusal
from pager.strategies.bound import lower_bound
from pager.strategies.exact import MOST_BLOCKS, is_within_reach


def compare(
    program: Program,
    page_sizes: Iterable[int] = (4096,),
    strategies: Iterable[str | Strategy] | None = None,
) -> Comparison:
    """A row of figures for each strategy at each page size. Strategies are names or functions."""
    return compared(program, list(page_sizes), by_name(program, strategies or ()))


def by_name(program: Program, strategies: Iterable[str | Strategy]) -> dict[str, str | Strategy]:
    """All that suit the program, if none is given. Two functions of one name get numbers."""
    usual = [name for name in STRATEGIES if name != "compiler" or program.compiler_addresses]
    found: dict[str, str | Strategy] = {}
    for strategy in dict.fromkeys(strategies) or usual:
        name = name_of(strategy)
        names = chain([name], (f"{name} {number}" for number in count(2)))
        found[next(name for name in names if name not in found)] = strategy
    return found


def compared(
    program: Program,
    page_sizes: Sequence[int],
    strategies: Mapping[str, str | Strategy],
    bounded: bool = False,
    replay: Replay = NO_REPLAY,
    others: Sequence[OtherRun] = (),
) -> Comparison:
    importlib.import_module("scipy.optimize")  # now, so that no strategy's time includes loading it
    rows: list[Row] = []
    notes = [
        f"{1 - other.share:.1%} of the jumps of {other.run.name} are in code that the input lacks."
        for other in others
        if other.share < 1
    ]
    strategies, out_of_reach = _able(program, strategies, notes), []
    for page_size in page_sizes:
        require_page_size(page_size)
        found, optimum = [], None
        for name, strategy in strategies.items():
            if strategy == "exact" and not is_within_reach(program, page_size):
                out_of_reach.append(f"{page_size:,}")
                continue
            start = time.perf_counter()
            layout = lay_out(program, page_size, strategy)
            seconds = round(time.perf_counter() - start, 4)
            if layout.bound == layout.cost.after:
                optimum = layout.bound
            else:
                notes += [f"At {page_size:,} B: {note}" for note in layout.notes]
            scores = tuple(other.score(layout) for other in others)
            found.append(replace(_row(name, layout, seconds, replay), on=scores))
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
    program: Program, strategies: Mapping[str, str | Strategy], notes: list[str]
) -> dict[str, str | Strategy]:
    """Those that take the program's costs. The others get a note."""
    reasons = {
        name: refusal(name, program) for name, given in strategies.items() if not callable(given)
    }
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
