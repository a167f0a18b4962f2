"""Which code is worth a plan: what ran, and what is likely to.

Problem: of a very large program, a run reaches a twentieth. To plan the rest costs minutes and
megabytes of padding, and parts each function from its neighbours, with which it tends to run.

Idea: give each function a chance of running next time. It rises with the share of its neighbours
that ran, and with each caller that ran or is likely to. The code with the best chance for its size
gets pages. The next best follows them back to back, in the compiler's order. The linker is told
nothing of the rest.

Cost: ROUNDS products with the sparse matrix of calls.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from itertools import compress
from typing import TYPE_CHECKING, NamedTuple

from pager.binary.calls import Code
from pager.link.fitting.movable import Movable

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Floats = NDArray[np.float64]

PAGED_BYTES = 1 << 20  # of code that never ran, at most: all of a middling program's. Not measured
USUAL_SIZE, SMALLEST_SIZE = 512, 16  # bytes

# These were fitted to cc1's unseen start-ups. In benchmarks/ablation.py, half or twice any of them
# changes the windows of such start-ups by 1% at most.
LEAST_CHANCE = 0.06  # with which a function of USUAL_SIZE follows the pages
SIZE_EXPONENT = 0.65  # a function twice as large needs 2 ** 0.65 times the chance
NEIGHBOURS = 40  # functions on either side
BY_NEIGHBOURS = 0.3  # times the share of those that ran
BY_PROFILE = 0.3  # if the compiler's profile saw it run
BY_CALLER = 1.25  # times a caller's chance, over a power of the number of its callees
FAN_OUT_EXPONENT = 0.4  # that power
PASSED_OVER = 0.5  # stands for the chance of a caller that ran, and did not make the call
GREATEST_CHANCE = 0.6
ROUNDS = 4  # calls deep


class Choice(NamedTuple):
    paged: list[Movable]  # by address
    following: list[Movable]  # likewise


def chosen(movables: Sequence[Movable], ran: Container[int], code: Code) -> Choice:
    """`ran` has the addresses of the functions that ran or, without runs, are taken to."""
    import numpy as np  # slow to load, which `--help` should not pay

    has_run = np.array([any(f.address in ran for f in m.functions) for m in movables], dtype=bool)
    sizes = np.array([movable.size for movable in movables], dtype=float)
    if sizes[~has_run].sum() <= PAGED_BYTES:
        return Choice(list(movables), [])
    worth = (
        _chances(movables, has_run, code)
        / (np.maximum(sizes, SMALLEST_SIZE) / USUAL_SIZE) ** SIZE_EXPONENT
    )
    others = np.flatnonzero(~has_run)
    best_first = others[np.argsort(-worth[others], kind="stable")]
    is_paged = has_run.copy()
    is_paged[best_first[np.cumsum(sizes[best_first]) <= PAGED_BYTES]] = True
    follows = ~is_paged & (worth >= LEAST_CHANCE)
    return Choice(list(compress(movables, is_paged)), list(compress(movables, follows)))


def _chances(movables: Sequence[Movable], has_run: NDArray[np.bool_], code: Code) -> Floats:
    import numpy as np
    from scipy import sparse

    count, ran = len(movables), has_run.astype(float)
    is_profiled = [bool(m.sections[0].functions[0].entry_count) for m in movables]
    near = np.convolve(ran, np.ones(2 * NEIGHBOURS + 1))[NEIGHBOURS:-NEIGHBOURS] / (2 * NEIGHBOURS)
    base_chance = BY_NEIGHBOURS * near + BY_PROFILE * np.array(is_profiled)
    callers, callees = _calls(movables, code)
    calls = sparse.csr_matrix((np.ones(len(callers)), (callees, callers)), (count, count)).sign()
    spread = (
        BY_CALLER / np.maximum(np.bincount(calls.indices, minlength=count), 1) ** FAN_OUT_EXPONENT
    )
    chances: Floats = np.zeros(count)
    for _ in range(ROUNDS):
        called = calls @ (spread * np.where(has_run, PASSED_OVER, chances))
        chances = GREATEST_CHANCE * -np.expm1(-(base_chance + called))
    return chances


def _calls(movables: Sequence[Movable], code: Code) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The numbers of each caller and its callee. To take a function's address counts as a call."""
    import numpy as np

    extents = sorted(
        (section.place.address, section.place.address + section.place.size, number)
        for number, movable in enumerate(movables)
        for section in movable.sections
    )
    starts, ends, owners = np.array(extents).T

    def owner(addresses: NDArray[np.int64]) -> NDArray[np.intp]:
        at = np.searchsorted(starts, addresses, "right") - 1
        return np.where((at >= 0) & (addresses <= ends[at]), owners[at], -1)

    callers, callees = (owner(addresses) for addresses in code.references())
    is_call = (callers >= 0) & (callees >= 0) & (callers != callees)
    return callers[is_call], callees[is_call]
