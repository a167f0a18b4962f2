"""BOLT's `.fdata`: counts of branches and calls or, after the word `no_lbr`, of samples.

    1 parse 5e 1 parse 7a 0 1200      from a function and an offset, to one; mispredicted; count
    1 parse 5e 1200                   samples
    4 parse 5e 4 table 10 57          loads from memory, which say nothing of jumps

A 1 or a 2 says that a symbol follows, where 0 is a place outside the program. For loads, 3 is
added. A space in a name has a backslash before it, but not from all of BOLT's tools. Returns are
not counted.
"""

import re
from collections import Counter
from collections.abc import Sequence

from pager.errors import PagerError
from pager.runs.run import SPACING, Named, Run, left_out
from pager.runs.trace import Step, Trace

_PLACES = [
    rf"([0-2])\s++({name})\s++([0-9a-fA-F]{{1,16}})\s++"
    for name in (r"(?:[^\s\\]|\\.)++", r"\S.{0,4095}?")  # the second with bare spaces
]
_BRANCHES = [re.compile(rf"{place}{place}-?\d+\s+(\d{{1,20}})") for place in _PLACES]
_SAMPLES = [re.compile(rf"{place}(\d{{1,20}})") for place in _PLACES]
_LOAD = re.compile(r"[3-5]\s.*\s[3-5]\s.*\s\d+")
_HEADING = re.compile(r"boltedcollection|no_lbr(\s.*)?")


def starts(line: str) -> bool:
    return any(pattern.fullmatch(line) for pattern in (_HEADING, *_BRANCHES, _LOAD))


def read(lines: Sequence[str], name: str) -> Run:
    trace, starts, others = Trace(), dict[str, int](), Counter[str]()

    def address(kind: str, symbol: str, offset: str) -> int | None:
        """Each function gets one of its own."""
        if kind == "0" or len(offset) > 8 or symbol.endswith("@PLT"):
            return None
        plain = re.sub(r"\\(.)", r"\1", symbol)
        return starts.setdefault(plain, SPACING * (len(starts) + 1)) + int(offset, 16)

    has_branches = not any(line.startswith("no_lbr") for line in lines)
    strict, lenient = _BRANCHES if has_branches else _SAMPLES
    for number, line in enumerate(lines, 1):
        if row := strict.fullmatch(line) or lenient.fullmatch(line):
            *fields, count = row.groups()
            places = [address(*fields[at : at + 3]) for at in range(0, len(fields), 3)]
            if not (places[0] and places[-1]):
                others["outside the program"] += int(count)
            elif has_branches:
                trace.steps[Step(places[0], places[0] + 1, places[-1])] += int(count)
            else:
                trace.samples[places[0]] += int(count)
        elif _LOAD.fullmatch(line):
            others["of loads from memory"] += int(line.split()[-1][:20])
        elif line and not _HEADING.fullmatch(line):
            raise PagerError(f"{name}:{number}: not a line of BOLT's .fdata")
    trace.steps, trace.samples = +trace.steps, +trace.samples
    if not (used := trace.steps.total() + trace.samples.total()):
        raise PagerError(f"{name}: it has no counts of code")
    functions = [Named(symbol, start, None) for symbol, start in starts.items()]
    return Run(name, trace, functions, "sampled", notes=left_out(name, "counts", used, others))
