"""An order file: a function's name on each line. It is one start-up run of whole functions.

As for lld, a name may hold spaces, and stands for all functions that have it.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from pager.errors import BadRun
from pager.runs.matching import LEAST_SHARE, Names, refusal, verdict
from pager.runs.run import Run, left_out
from pager.runs.trace import Stretch, Trace

KINDS = "a saved run, perf.data, BOLT's .fdata or an order file"

# ld64 lets an architecture and an object stand before the name, and gold lists sections.
_BEFORE_THE_NAME = re.compile(
    r"^((x86_64h?|i386|arm\w*|ppc(64)?):)?(\S+\.o\)?:)?(\.text\.((hot|unlikely|startup)\.)?)?"
)


@dataclass(frozen=True)
class Order:
    path: str
    symbols: Sequence[str]

    def run(self, names: Names) -> Run:
        """At the addresses of this link."""
        # Mach-O puts an underscore before each name.
        spellings = self.symbols, [symbol.removeprefix("_") for symbol in self.symbols]
        listed = max(
            spellings, key=lambda spelling: sum(bool(names.all(symbol)) for symbol in spelling)
        )
        code = [symbol for symbol in listed if names.all(symbol) or not names.is_data(symbol)]
        found = [symbol for symbol in code if names.all(symbol)]
        if not found:
            raise BadRun(f"{self.path}: not {KINDS} that names a function of this program")
        if (share := len(found) / len(code)) < LEAST_SHARE:
            raise refusal(self.path, share, len(code), len(found))
        functions = (function for symbol in found for function in names.all(symbol))
        trace = Trace(Counter({Stretch(f.address, f.address + f.size): 1 for f in functions}))
        data = {"of data": len(listed) - len(code)}
        notes = [verdict(self.path, share, len(code), len(found), len(found))]
        notes += left_out(self.path, "names", len(code), data)
        return Run(self.path, trace, (), "estimated", is_startup=True, notes=tuple(notes))


def read(lines: Sequence[str], path: str) -> Order:
    symbols = (_BEFORE_THE_NAME.sub("", re.sub(r"\s+#.*", "", line)) for line in lines)
    return Order(path, list(dict.fromkeys(filter(None, symbols))))
