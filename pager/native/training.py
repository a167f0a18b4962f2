"""Counts that are measured: by running the plain build under Callgrind, or in an earlier run."""

import logging
import os
import shlex
import shutil
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from pager.errors import PagerError
from pager.files import load
from pager.layout import input_places
from pager.native import callgrind, elf, tools
from pager.native.machine import Machine
from pager.native.targets import X86_64, Target
from pager.native.transfers import Transfer, transfers
from pager.program import Jump, Kind, Program, from_records, merged

log = logging.getLogger(__name__)

_SHELL_SIGNS = {"|", "||", "&", "&&", ";", ">", ">>", "2>", "2>&1", "<", ">/dev/null"}

Counted = tuple[list[float], list[Jump]]  # the runs of each block, and the jumps


@dataclass(frozen=True)
class Command:
    text: str
    words: list[str]
    stdin: str

    @property
    def files(self) -> list[str]:
        """What it may read."""
        return [*self.words, self.stdin]


@dataclass(frozen=True)
class Saved:
    fingerprint: str
    graph: Program


@dataclass(frozen=True)
class Training:
    commands: Sequence[Command]
    saved: Sequence[Saved]

    def require_target(self, target: Target, source: str) -> None:
        if self.commands and target is not X86_64:
            raise PagerError(
                f"{source}: --train works for x86-64 only; give the IR a profile with -fprofile-use"
            )

    def counted(self, machine: Machine, plain: Path) -> Program:
        """The machine's program with the sum of all runs, if there are any, as its counts."""
        runs = [_reused(saved, machine) for saved in self.saved]
        runs += [_run(command, machine, plain) for command in self.commands]
        program = machine.program
        if not runs:
            return program
        counts = map(sum, zip(*(counts for counts, _ in runs), strict=True))
        # Branches and calls that never ran stay in the graph: they tell what belongs together.
        unrun = [replace(j, count=0, cost=0) for j in program.jumps if j.kind != "return"]
        return replace(
            program,
            blocks=tuple(replace(b, count=n) for b, n in zip(program.blocks, counts, strict=True)),
            jumps=merged([*unrun, *(jump for _, jumps in runs for jump in jumps)]),
            counts="measured",
            notes=machine.notes,
        )


def training(commands: Sequence[str], profiles: Sequence[str]) -> Training:
    """Check all that can be checked before anything is compiled."""
    if commands:
        callgrind.require()
    return Training([_command(text) for text in commands], [_saved(path) for path in profiles])


def _command(text: str) -> Command:
    try:
        words = shlex.split(text)
    except ValueError as error:
        raise PagerError(f"--train {text!r}: {str(error).lower()}") from error
    stdin = os.devnull
    if words[-2:-1] == ["<"]:
        *words, _, stdin = words
        if not os.path.exists(stdin):
            raise PagerError(f"--train {text!r}: there is no file {stdin}")
    if not any("{}" in word for word in words):
        raise PagerError(f"--train {text!r}: write {{}} where the program goes, as in '{{}} input'")
    if sign := next((word for word in words if word in _SHELL_SIGNS), None):
        raise PagerError(f"--train {text!r}: no shell runs this, so {sign} needs sh -c '...'")
    if "{}" not in words[0] and not shutil.which(words[0]):
        raise PagerError(f"--train {text!r}: there is no program {words[0]}")
    return Command(text, words, stdin)


def _saved(path: str) -> Saved:
    file = load(path)
    content = file.json() if file.is_json else {}
    if not isinstance(content.get("code"), str) or content.get("counts") != "measured":
        raise PagerError(
            f"{file.name}: not a saved run; make one with build --train ... --save-profile FILE"
        )
    try:
        return Saved(content["code"], replace(from_records(content), name=file.name))
    except PagerError as error:
        raise PagerError(f"{file.name}: {error}") from error


def _reused(saved: Saved, machine: Machine) -> Counted:
    index = {block.id: number for number, block in enumerate(machine.program.blocks)}
    if saved.fingerprint != machine.fingerprint or any(
        b.id not in index for b in saved.graph.blocks
    ):
        raise PagerError(f"{saved.graph.name}: stale: it is a run of other code; use --train again")
    ours = [index[block.id] for block in saved.graph.blocks]
    counts: list[float] = [0] * len(index)
    for number, block in zip(ours, saved.graph.blocks, strict=True):
        counts[number] = block.count
    jumps = saved.graph.jumps
    return counts, [Jump(ours[j.source], ours[j.target], j.kind, j.count, j.count) for j in jumps]


def _run(command: Command, machine: Machine, plain: Path) -> Counted:
    log.info("training: %s", command.text)
    words = [word.replace("{}", str(plain)) for word in command.words]
    linked = elf.read(plain)
    with TemporaryDirectory(dir=plain.parent) as name, open(command.stdin, "rb") as stdin:
        folder = Path(name)
        status, output = tools.attempt(callgrind.command(words, folder), stdin)
        if status:
            said = tools.quoted(f"{output}\n{callgrind.complaints(folder)}")
            raise PagerError(f"--train {command.text!r} failed ({tools.ending(status)}){said}")
        trace = callgrind.read(folder, plain, linked)
    places = input_places(machine.program)
    counts: list[float] = [trace.counts[address] if size else 0 for address, size in places]
    if not any(counts):
        raise PagerError(f"--train {command.text!r}: it ran none of the code that is to be paged")
    jumps = []
    for jump in merged(_block_jumps(transfers(trace, linked), machine)):
        if count := round(jump.count):
            jumps.append(replace(jump, count=count, cost=count))
            counts[jump.target] += 0 if places[jump.target][1] else count
    return counts, jumps


def _block_jumps(found: Sequence[Transfer], machine: Machine) -> Iterator[Jump]:
    places, blocks = input_places(machine.program), machine.blocks
    starts = [address for address, _ in places]
    entry_at = {starts[index]: index for index, block in enumerate(blocks) if block.is_entry}

    def block_at(address: int) -> int | None:
        """Padding within a function belongs to the block before it."""
        index = bisect(starts, address) - 1
        last = index + 1 == len(blocks) or blocks[index + 1].is_entry
        return None if index < 0 or (last and address >= sum(places[index])) else index

    def steps(transfer: Transfer, source: int, target: int) -> tuple[Kind, range]:
        """The blocks that control passes. Empty ones share the address of the one after them."""
        successors = blocks[source].successors
        if transfer.kind == "return":
            # A call that ends its block returns to that block, which then falls into the next.
            caller = block_at(transfer.target - 1)
            if caller is None or blocks[target].is_pad or blocks[caller].onward != caller + 1:
                caller = target
            return "return", range(caller, target + 1)
        if transfer.target in entry_at and (transfer.kind == "call" or target not in successors):
            return "call", range(entry_at[transfer.target], target + 1)
        if transfer.target != starts[target]:
            return "branch", range(0)
        first = [block for block in successors if starts[block] == transfer.target] or [target]
        return "branch", range(max(first), target + 1)

    for transfer in found:
        source, target = block_at(transfer.source), block_at(transfer.target)
        if source is not None and target is not None:
            kind, path = steps(transfer, source, target)
            for block in path:
                yield Jump(source, block, kind, transfer.count, transfer.count)
                source, kind = block, "branch"
