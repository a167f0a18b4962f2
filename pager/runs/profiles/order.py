"""An order file: a function's name on each line. It is one start-up run of whole functions."""

import re
from collections.abc import Sequence

from pager.errors import PagerError
from pager.runs.run import SPACING, Numbering, Run
from pager.runs.trace import Stretch, Trace

# ld64 lets an architecture and an object stand before the name, and gold lists sections.
_BEFORE_THE_NAME = re.compile(
    r"^((x86_64|arm64):)?(\S+\.o\)?:)?(\.text\.((hot|unlikely|startup)\.)?)?"
)


def read(lines: Sequence[str], name: str, kinds: str) -> Run:
    trace, numbering = Trace(), Numbering()
    for number, line in enumerate(lines, 1):
        symbol = _BEFORE_THE_NAME.sub("", re.sub(r"\s+#.*", "", line))
        if len(symbol.split()) > 1:
            raise PagerError(
                f"{name}:{number}: not {kinds}, which has one mangled name on each line"
            )
        if symbol:
            start = numbering.address(symbol, symbol)
            trace.stretches[Stretch(start, start + SPACING)] = 1
    if not trace.stretches:
        raise PagerError(f"{name}: it names no function")
    return Run(name, trace, numbering.functions, "estimated", is_startup=True)
