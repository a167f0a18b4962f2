"""`--time`: each start-up run, on the reference and on the paged program."""

import logging
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from pager import tools
from pager.link.output import Output
from pager.link.shortfalls import CannotPage
from pager.model.link_facts import StartTime, Times
from pager.runs import timing
from pager.runs.training import Command

log = logging.getLogger(__name__)

ENOUGH_ROUNDS, MOST_ROUNDS = 20, 200  # with 20, the interval bears three outliers
# Seconds for all runs together: what they get, and the most that they get if that is too few
# rounds.
USUAL, LONGEST = 8.0, 40.0


class _Failed(Exception):
    """The run fails on the reference, now that it is made again."""


def start_times(
    commands: Sequence[Command], output: Output, reference: Path, sonames: Sequence[str]
) -> Iterator[StartTime]:
    with output.alternating_with(reference, sonames) as show:
        for command in commands:
            log.info("timing %s", command)
            yield _both(command, show, share=1 / 2 / len(commands))


def _both(command: Command, show: Callable[[int], Path], share: float) -> StartTime:
    try:
        cache = _timed(command, show, is_cold=False, share=share)
        can_drop = all(timing.dropped(show(program)) for program in (0, 1))
        disk = _timed(command, show, is_cold=True, share=share) if can_drop else None
    except _Failed:
        return StartTime(command.text, None, None)
    return StartTime(command.text, cache, disk)


def _timed(command: Command, show: Callable[[int], Path], is_cold: bool, share: float) -> Times:
    def start(program: int) -> timing.Start:
        file = show(program)
        if is_cold:
            timing.dropped(file)
        if (made := timing.started(command.words, command.stdin)).status:
            if not program or start(0).status:
                raise _Failed
            raise CannotPage(f"{command} fails on the paged program ({tools.ending(made.status)})")
        return made

    made, began = [], time.monotonic()
    for starts in timing.rounds(2, start):
        made.append(starts)
        limit = USUAL if len(made) > ENOUGH_ROUNDS else LONGEST
        if len(made) > MOST_ROUNDS or time.monotonic() - began > share * limit:
            break
    return timing.compared(made[1:] or made, 1)  # the first round has filled other caches
