"""A link in pages, from its options to its result: for `link`, for `build` and for the library."""

import logging
import os
import shlex
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from pager import tools
from pager.errors import BadRun, PagerError
from pager.link import reference, steps
from pager.link.command.examining import LinkCommand, NotALink, examine
from pager.link.command.running import Linking
from pager.link.command.workspace import workspace
from pager.link.counts import CountSources
from pager.link.output import Output
from pager.link.planning import Request
from pager.link.steps import Result
from pager.model.layout import Layout
from pager.runs import profiles, training
from pager.strategies import DEFAULT, Strategy, custom, unit_planner
from pager.strategies.refined.forecast import forecast

log = logging.getLogger(__name__)

_CACHE_LINE, _HUGE_PAGE = 64, 2 << 20
LINKABLE = "a power of two from 64 to 2M"

T = TypeVar("T")
Words = Iterable[str | os.PathLike[str]]


@dataclass(frozen=True, kw_only=True)
class Wishes:
    page_size: int
    strategy: str | Strategy | None  # one that is named is kept even if it makes things worse
    train: Sequence[str]
    startup: Sequence[str]
    profile: Sequence[str]
    tracer: str | None = None
    keep_whole: Sequence[str] = ()
    prefetch: bool = False
    time: bool = False

    def request(self, output: str) -> Request:
        """All that can be checked before anything is linked is checked here."""
        size = self.page_size
        if not is_linkable(size):
            raise PagerError(f"a link needs a page size that is {LINKABLE}, not {size!r}")
        runs = {"--startup": self.startup, "--train": self.train}
        commands = [training.command(flag, text, output) for flag in runs for text in runs[flag]]
        tracer = training.chosen_tracer(self.tracer) if commands else ""
        return Request(
            size,
            unit_planner(size, self.strategy or DEFAULT),
            forecast,
            CountSources(commands, tracer, [profiles.read(path) for path in self.profile]),
            self.keep_whole,
            keep_even_if_worse=self.strategy is not None,
            prefetch=self.prefetch,
            time=self.time,
        )


def is_linkable(page_size: int) -> bool:
    return page_size in range(_CACHE_LINE, _HUGE_PAGE + 1) and page_size.bit_count() == 1


def paged_if_possible(
    linking: Linking, request: Request, told: Callable[[Result], T]
) -> T | Exception:
    """The reference is linked, and only the user's own mistake is an error from here on. After any
    other fault, which is given back, the reference is the output again.
    """
    try:
        return told(steps.page(linking, request))
    except Exception as fault:
        if isinstance(fault, BadRun) or custom.is_users(fault):
            raise
        linking.output.restore_reference()
        return fault


def link_in_pages(
    command: Words,
    *,
    page_size: int = 4096,
    strategy: str | Strategy = DEFAULT,
    train: Iterable[Words] = (),
    startup: Iterable[Words] = (),
    profile: Words = (),
) -> Layout | None:
    """Run a link command, and write its output in pages. Gives None where nothing is paged.

    The command and each run are lists of words. In a run, `{}` stands for the program.
    """
    words = tools.words_of(command, "the command")
    wishes = Wishes(
        page_size=page_size,
        strategy=None if strategy == DEFAULT else strategy,
        train=[shlex.join(tools.words_of(run, "each run of train")) for run in train],
        startup=[shlex.join(tools.words_of(run, "each run of startup")) for run in startup],
        profile=tools.words_of(profile, "profile", may_be_empty=True),
    )
    with workspace() as work:
        try:
            link = examine(words, work)
        except NotALink:
            _require_success(tools.attend(words), words)
            return None
        request = wishes.request(link.output)
        _require_no_input(link, wishes)
        with Output(link.output, lambda: link.side_files) as output:
            linking, status = reference.make(Linking(link, work, output))
            _require_success(status, words)
            result = paged_if_possible(linking, request, lambda result: result)
    if isinstance(result, Result) and not result.facts.why_not_paged:
        return result.layout
    log.warning(
        "not paged: %s", result.facts.why_not_paged if isinstance(result, Result) else result
    )
    return None


def _require_no_input(command: LinkCommand, wishes: Wishes) -> None:
    inputs = (*command.linker.inputs, *command.input_files, *wishes.profile)
    if os.path.exists(command.output) and any(os.path.samefile(command.output, i) for i in inputs):
        raise PagerError(f"{command.output}: it is an input, and will not be overwritten")


def _require_success(status: int, words: Sequence[str]) -> None:
    if status:
        raise PagerError(f"{words[0]}: the command failed ({tools.ending(status)})")
