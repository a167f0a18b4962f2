"""BOLT's `.fdata`: counts of branches and calls or, after the word `no_lbr`, of samples.

    1 parse 5e 1 parse 7a 0 1200      from a function and an offset, to one; mispredicted; count
    1 parse 5e 1200                   samples

The 1 says that a symbol follows, where 0 is a place outside the program. A static function is
`NAME/N` or `NAME/FILE/N`. Returns are not counted.
"""

import re
from collections.abc import Sequence

from pager.errors import PagerError
from pager.runs.run import Numbering, Run
from pager.runs.trace import Step, Trace

_PLACE = r"([0-5])\s+((?:[^\s\\]|\\.)+)\s+([0-9a-fA-F]{1,16})\s+"
_BRANCH = re.compile(rf"{_PLACE}{_PLACE}-?\d+\s+(\d{{1,20}})")
_SAMPLE = re.compile(rf"{_PLACE}(\d{{1,20}})")
_HEADING = re.compile(r"boltedcollection|no_lbr(\s.*)?")
_IN_A_FUNCTION = ("1", "2")  # 3 to 5 are for loads from memory


def starts(line: str) -> bool:
    return bool(_HEADING.fullmatch(line) or _BRANCH.fullmatch(line))


def read(lines: Sequence[str], name: str) -> Run:
    trace, numbering = Trace(), Numbering()

    def address(kind: str, symbol: str, offset: str) -> int | None:
        if kind not in _IN_A_FUNCTION or len(offset) > 8:
            return None
        plain = re.sub(r"\\(.)", r"\1", symbol).partition("/")[0]
        return numbering.address(symbol, plain, int(offset, 16))

    for number, line in enumerate(lines, 1):
        if branch := _BRANCH.fullmatch(line):
            source, target = address(*branch.groups()[:3]), address(*branch.groups()[3:6])
            if source and target and "@PLT" not in line and int(branch[7]):
                trace.steps[Step(source, source + 1, target)] += int(branch[7])
        elif sample := _SAMPLE.fullmatch(line):
            if (place := address(*sample.groups()[:3])) and int(sample[4]):
                trace.samples[place] += int(sample[4])
        elif line and not _HEADING.fullmatch(line):
            raise PagerError(f"{name}:{number}: not a line of BOLT's .fdata")
    if not trace.steps and not trace.samples:
        raise PagerError(f"{name}: it has no counts")
    return Run(name, trace, numbering.functions, "sampled")
