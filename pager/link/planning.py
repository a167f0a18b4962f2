"""The plan: which code moves, with what counts, and into which pages."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

from pager.limits import MOST_BLOCKS
from pager.link import choosing, counts
from pager.link.checking.difference import Difference
from pager.link.command.examining import LinkCommand
from pager.link.counts import Counted, Runs
from pager.link.fitting import movable, unsplittable
from pager.link.fitting.clusters import Clusters
from pager.link.fitting.fit import Fit, Planner
from pager.link.fitting.inseparable import Inseparable
from pager.link.fitting.movable import Home, Movable
from pager.link.fitting.overflow import Forecast, Overflow
from pager.link.mapping import Mapped
from pager.link.outcomes import ONLY_MACHINE_CODE, CannotPage, NothingToPage

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Planned:
    home: Home
    following: Sequence[Movable]  # these lie behind the pages, back to back
    counted: Counted
    fit: Fit
    overflow: Overflow


class Planning:
    def __init__(
        self, mapped: Mapped, runs: Runs, command: LinkCommand, keep_whole: Sequence[str]
    ) -> None:
        self.mapped, self.runs, self.command = mapped, runs, command
        if not runs and not any(section.own_function for section in mapped.sections):
            raise NothingToPage(ONLY_MACHINE_CODE)
        self.ran = counts.functions_that_ran(runs, mapped.functions)
        self.home = movable.home(mapped, self.ran, bool(command.linker.lld))
        # Without runs, all compiled code is taken to run, but for what its profile never saw.
        expected = (
            self.ran
            if runs
            else {f.address for f in mapped.functions if f.blocks and f.entry_count != 0}
        )
        self.choice = choosing.chosen(self.home.movables, expected, mapped.code)
        sections = [section for own in self.choice.paged for section in own.sections]
        self.held = unsplittable.held_back(mapped, sections, keep_whole)

    def plan(self, page_size: int, planner: Planner, forecast: Forecast) -> Planned:
        mapped, held = self.mapped, self.held
        moving = movable.with_splitting(self.choice.paged, mapped, held)
        if not moving:
            reasons = [*held.left_out.values(), "it has no code that the linker lets us move"]
            raise NothingToPage(reasons[0])
        log.info("counting jumps")
        # Code that ran is in the figures even if it cannot move.
        wanted = self.ran.union(f.address for own in moving for f in own.functions)
        functions = [
            f
            for f in mapped.functions
            if f.address in wanted and f.symbol.name not in held.left_out
        ]
        if (blocks := sum(len(function.blocks) for function in functions)) > MOST_BLOCKS:
            advice = "; with --train or --startup, only code that ran or is likely to is planned"
            raise CannotPage(
                f"it has {blocks:,} blocks to plan, above the limit of {MOST_BLOCKS:,}"
                + ("" if self.runs else advice)
            )
        counted = counts.counted(mapped.code, functions, self.runs, self.command.output)
        program, code = counted.to_plan(), Clusters(counted.machine, moving)
        inseparable = Inseparable(counted.machine, mapped.unwind, bool(self.command.linker.folding))
        units = code.units(program.runs_of_blocks(), inseparable)
        fit = Fit(code, units, program, page_size, planner)
        following = movable.not_left_out(self.choice.following, held)
        return Planned(self.home, following, counted, fit, Overflow(fit, forecast))

    def hold_back(self, differences: Sequence[Difference]) -> None:
        """Each call holds back more, or gives up."""
        before = self.held
        for what, functions, is_from_splitting in differences:
            hold = self.held.with_whole if is_from_splitting else self.held.with_left_out
            self.held = hold(functions, what)
        incurable = [d for d in differences if not d.functions or self.held == before]
        if incurable:
            raise CannotPage(
                f"in pages it would differ from the plain program: {incurable[0].what}"
            )
