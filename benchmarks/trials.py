"""One program, planned from its recording as `link` would plan it, and scored on its other runs."""

import random
import statistics
import time
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from unittest.mock import Mock, patch

from recordings import recording
from scoring import PAGE, Places, Scorer

from pager.link import choosing, planning
from pager.link.counts import CountSources, Runs
from pager.link.planning import Plan, Request
from pager.model.layout import WINDOW, Layout
from pager.model.program import Program
from pager.runs.run import Run
from pager.runs.trace import Trace
from pager.strategies import refined
from pager.strategies.baselines.input_order import input_order

JITTER = 0.02  # of each cost: enough for the search to take another course

Figures = dict[str, float]


class Subject:
    """A seed shakes the costs. Where no strategy runs, it moves the code within its window."""

    def __init__(self, name: str) -> None:
        self.maps, self.recording = recording(name)
        self.runs, self.scorer = self.recording.runs, Scorer(self.maps)

    def trained(self, seed: int) -> Figures:
        """By the long runs alone."""
        return self._refined(self._trained, seed)

    def started(self, seed: int) -> Figures:
        """By the start-up runs too."""
        return self._refined(self._started, seed)

    def counted(self, seed: int) -> Figures:
        """As `trained`, for a change that comes before the strategy."""
        return self._refined(self.plan(self.runs["train"]), seed)

    def sampled(self, seed: int) -> Figures:
        """By the native tracer's runs."""
        return self._refined(self.plan(self.runs["sampled"]), seed)

    def timed(self, seed: int) -> Figures:
        """By their samples alone, as from `perf`."""
        runs = [replace(r, trace=Trace(samples=r.trace.samples)) for r in self.runs["sampled"]]
        return self._refined(self.plan(runs), seed)

    def chosen(self, seed: int) -> Figures:
        """No strategy runs: whole functions lie as they are chosen, after those that ran."""
        inputs = self._started.inputs
        choice = choosing.chosen(inputs.paged_range.movables, inputs.ran, self.maps.code)
        paged = sorted(
            choice.paged, key=lambda m: inputs.ran.isdisjoint(f.address for f in m.functions)
        )
        places = self.scorer.places([*paged, *choice.following], seed * 5 * PAGE % WINDOW)
        runs = self.runs["other start-ups"]
        return {"other start-ups: windows": self.means(runs, places)["windows"]}

    def plan(self, runs: Sequence[Run], page_size: int = PAGE) -> Plan:
        """For its units and their graph. No page is fitted."""
        planner = partial(input_order, page_size=page_size)
        request = Request(page_size, planner, Mock(), CountSources(), (), False)
        with patch.object(planning, "Overflow"):
            return planning.first_plan(self.maps, Runs(runs), self.recording.command, request)

    def places(self, layout: Layout, plan: Plan) -> Places:
        units, machine = plan.fit.units, plan.counted.machine
        return self.scorer.planned(layout, units, machine, plan.following)

    def means(self, runs: Sequence[Run], places: Places, page_size: int = PAGE) -> Figures:
        each = [self.scorer.figures(run, places, page_size) for run in runs]
        return {name: statistics.geometric_mean(run[name] for run in each) for name in each[0]}

    @cached_property
    def _trained(self) -> Plan:
        return self.plan(self.runs["train"])

    @cached_property
    def _started(self) -> Plan:
        return self.plan([*self.runs["startup"], *self.runs["train"]])

    def _refined(self, plan: Plan, seed: int) -> Figures:
        program, start = _shaken(plan.fit.unit_layout.program, seed), time.process_time()
        layout = refined.without_fallback(program, PAGE)
        found = {"seconds": time.process_time() - start}
        places = self.places(layout, plan)
        for kind in ("unseen", "alike", "startup", "other start-ups"):
            if self.runs[kind]:
                means = self.means(self.runs[kind], places)
                found |= {f"{kind}: {name}": mean for name, mean in means.items()}
        if faults := [self.scorer.faults(trace, places) for trace in self.recording.traces]:
            found["unseen: faults"] = statistics.geometric_mean(faults)
        return found


def _shaken(program: Program, seed: int) -> Program:
    draw = random.Random(seed)
    jumps = (
        replace(jump, cost=jump.cost * (1 + JITTER * draw.random())) if jump.cost else jump
        for jump in program.jumps
    )
    return replace(program, jumps=tuple(jumps))
