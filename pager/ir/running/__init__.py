"""Run a module's `main`, and count its jumps.

`hooks.py` puts a call to the recorder in each block. That copy of the module is compiled once,
without optimisation, and `jit.py` runs it in a process of its own. `recorder.ll` keeps its counts
in a file that both processes map, so they are there however the program ends.
"""

import json
import logging
import os
import shlex
import shutil
import sys
from array import array
from collections import Counter
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from pager import tools
from pager.errors import PagerError
from pager.ir import llvm
from pager.ir.module import Module
from pager.ir.running.hooks import with_hooks
from pager.model.block_trace import MOST_STEPS, STARTS_RUN, BlockTrace
from pager.model.program import Jump, Kind, merged
from pager.names import demangled
from pager.tools import Invocation

log = logging.getLogger(__name__)

# The record, as `recorder.ll` describes it.
_HEAD, _SLOT, _STEP = 32, 16, 4  # bytes
_SLOTS = 1 << 20
_NOWHERE = (1 << 31) - 1  # the block before the first
_REFUSALS = {
    1: "it runs a second thread or a forked process, whose steps would mix with the first one's",
    2: f"it makes more than {_SLOTS // 2:,} different jumps",
}


class Ran(NamedTuple):
    counts: list[float]  # of the blocks of the functions that are emitted
    jumps: tuple[Jump, ...]
    trace: BlockTrace


class _Transfer(NamedTuple):
    source: int
    target: int
    resumes: bool


def ran(module: Module, runs: Sequence[Invocation]) -> Ran:
    log.info("compiling for a run")
    _require_runnable(module)
    code = llvm.run("runnable", with_hooks(module), module.triple, about=module.name)
    steps, blocks, marks = Counter[_Transfer](), array("i"), bytearray()
    with TemporaryDirectory(prefix="ocp-pager-") as name:
        folder = Path(name)
        (folder / "program.o").write_bytes(code)
        for run in runs:
            log.info("running %s", shlex.join(["main", *run.words]))
            record = _recorded(module, run, folder, max(MOST_STEPS // len(runs), 1))
            _add(record, steps, blocks, marks)
    return Ran(
        *_counted(module, steps), BlockTrace(blocks, bytes(marks), len(marks) / steps.total())
    )


def _require_runnable(module: Module) -> None:
    if not any(function.name == "main" for function in module.emitted):
        raise PagerError(f"{module.name}: it has no main to run; name all files of the program")
    if any(i.opcode.endswith("pad") and i.opcode != "landingpad" for i in module.instructions()):
        raise PagerError(f"{module.name}: exceptions in Microsoft's form cannot be run")


def _recorded(module: Module, run: Invocation, folder: Path, kept: int) -> bytes:
    record, failure = folder / "record", folder / "failure"
    head = array("q", [0, kept, 0, 0]).tobytes()
    record.write_bytes(head.ljust(_HEAD + _SLOT * _SLOTS + _STEP * kept, b"\0"))
    request = {
        "words": [Path(module.name).stem, *run.words],
        "libraries": _rust_library() if module.is_from_rustc else [],
        "variables": {name: os.environ[name] for name in ["LC_CTYPE"] if name in os.environ},
        "path": [str(path) for path in sys.path if path],
    }
    (folder / "request").write_text(json.dumps(request))
    command = [sys.executable, "-P", str(Path(__file__).with_name("jit.py")), str(folder)]
    with open(run.stdin, "rb") if run.stdin else nullcontext() as stdin:
        status = tools.attend(command, stdout=2, stdin=stdin)
    if failure.exists():
        raise PagerError(f"{module.name}: {_why_not_loaded(json.loads(failure.read_text()))}")
    data, subject = record.read_bytes(), f"{module.name}: --run {shlex.join(run.words)!r}"
    if refusal := _REFUSALS.get(array("q", data[:_HEAD])[3]):
        raise PagerError(f"{subject}: {refusal}")
    if status:
        raise PagerError(f"{subject}: the program failed ({tools.ending(status)})")
    return data


def _why_not_loaded(failure: dict[str, list[str]]) -> str:
    if not (missing := sorted(failure["missing"])):
        return f"it cannot be loaded to run: {failure['said'][0]}"
    more = f", nor are {len(missing) - 1:,} more" if len(missing) > 1 else ""
    return (
        f"{demangled(missing[0])} is not defined, here or in the standard libraries{more}; "
        "--run needs the IR of the whole program"
    )


def _rust_library() -> list[str]:
    """Its symbols fit only IR from the same release of rustc."""
    if not shutil.which("rustc"):
        return []
    folder = Path(tools.attempt(["rustc", "--print", "target-libdir"])[1].strip())
    return [str(p) for p in folder.glob("*std-*") if p.suffix in (".so", ".dylib", ".dll")]


def _add(record: bytes, steps: Counter[_Transfer], blocks: "array[int]", marks: bytearray) -> None:
    import numpy as np  # slow to load, which `--help` should not pay

    made, kept, _, _ = array("q", record[:_HEAD])
    slots = np.frombuffer(record, np.uint64, 2 * _SLOTS, _HEAD).reshape(-1, 2)
    for key, count in slots[slots[:, 1] > 0].tolist():
        steps[_Transfer(key >> 32, key >> 1 & _NOWHERE, bool(key & 1))] += count
    codes = np.frombuffer(record, np.intc, min(made, kept), _HEAD + _SLOT * _SLOTS)
    blocks.frombytes((codes >> 1).tobytes())
    marks += bytes([STARTS_RUN]) + (codes[1:] & 1).astype(np.uint8).tobytes()


def _counted(module: Module, steps: Counter[_Transfer]) -> tuple[list[float], tuple[Jump, ...]]:
    """An exception that leaves a function returns from the block that threw to the landing pad."""
    entries, branches, first = set[int](), set[tuple[int, int]](), 0
    for function in module.emitted:
        entries.add(first)
        for source, block in enumerate(function.blocks, first):
            branches.update((source, first + target) for target in block.successors)
        first += len(function.blocks)
    counts: list[float] = [0] * first
    jumps = []
    for (source, target, resumes), count in steps.items():
        kind: Kind = "branch" if (source, target) in branches and not resumes else "return"
        if not resumes:
            counts[target] += count
            kind = "call" if target in entries else kind
        if source != _NOWHERE:
            jumps.append(Jump(source, target, kind, count, count))
    return counts, merged(jumps)
