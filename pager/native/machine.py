"""The machine blocks of the plain build, and the `Program` that strategies see of them."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pager.errors import PagerError
from pager.ir.branches import branch_probabilities
from pager.ir.module import NAME, Function, Module, unquoted
from pager.ir.routines import Routine, Site, count_flow, provenance
from pager.names import block_ids
from pager.native import objects
from pager.native.block_map import MappedBlock
from pager.native.elf import Elf
from pager.native.objects import Part
from pager.native.targets import Target
from pager.program import Block, Jump, Program, merged

# A cluster list parts names at spaces; a linker script takes the rest for quotes or wildcards.
_UNSPELLABLE = re.compile(r'[\s"*?[\]\\\0-\x1f\x7f]')
# The assembler cannot subtract labels that lie in different sections.
_LABEL_ARITHMETIC = re.compile(rf"ptrtoint \(ptr blockaddress\(@({NAME}),")
PROFILE_SHARE = 0.2  # of the costs that are planned for, beside a measured run
_USUAL_ALIGNMENT = 16
_LOCATED = 4  # bytes from a call's relocation to its end, on both targets


@dataclass(frozen=True, slots=True)
class MachineBlock:
    """Other blocks are given by their index in `Machine.blocks`."""

    function: str
    id: int  # LLVM's, within the function
    is_entry: bool
    is_pad: bool
    alignment: int  # what its function asks for, in attributes or assembly, beyond the usual; or 0
    successors: tuple[int, ...]
    body: int  # its bytes without the branches at its end, which change with the layout
    conditionals: tuple[int, ...]  # the targets of its conditional branches
    onward: int | None  # where it jumps or falls if none of those is taken


@dataclass(frozen=True)
class Machine:
    target: Target
    blocks: list[MachineBlock]
    program: Program  # the same blocks, with their places in the plain build
    notes: tuple[str, ...]  # those of the program's that hold whatever its counts are
    fingerprint: str  # the same only for the same code
    profiled: tuple[Jump, ...]  # the jumps as the IR's own profile has them, where it has one

    def jumps_to_plan(self) -> tuple[Jump, ...]:
        """A measured run is blended with the IR's profile, scaled to the same total.

        A run counts each inlined or duplicated copy of a block apart, and misses many. The profile
        gives all the copies the same odds, and so foretells which of them other inputs will reach.
        """
        measured = self.program.jumps
        if self.program.counts != "measured" or not self.profiled:
            return measured
        scale = sum(jump.cost for jump in measured) / sum(jump.cost for jump in self.profiled)
        ours = (replace(jump, cost=jump.cost * (1 - PROFILE_SHARE)) for jump in measured)
        theirs = (replace(j, count=0, cost=j.cost * scale * PROFILE_SHARE) for j in self.profiled)
        return merged([*ours, *theirs])


def machine_of(module: Module, target: Target, code: Elf, linked: Elf) -> Machine:
    """Read the plain build, as an object and as a program, with counts from the IR's profile."""
    functions = {function.name: function for function in module.functions if function.emitted}
    compiled = list(objects.parts(code, functions))
    address = objects.linked_addresses(linked, compiled)
    pinned = _pinned(module)
    linked_in = [part for part in compiled if part.function in address]
    parts = [part for part in linked_in if part.function not in pinned and _is_movable(part)]
    if not parts:
        raise PagerError(f"{module.name}: the linked program has no function that can be moved")
    parts.sort(key=lambda part: address[part.function])

    blocks: list[MachineBlock] = []
    for part in parts:
        blocks += _blocks(part, len(blocks), target)
    names = {(s.section, s.value): s.name for s in code.symbols if s.name in functions}
    routines = [_routine(part, functions[part.function], code, names, target) for part in parts]
    counts, jumps = count_flow(routines)
    source, caveats = provenance(routines)
    notes: tuple[str, ...] = ()
    if left := len(linked_in) - len(parts):
        notes = (
            f"{left:,} of {len(linked_in):,} functions cannot be moved, and are not counted: they "
            "have a section of their own, no code, asm goto, label arithmetic or an odd name.",
        )
    places = [(address[p.function] + b.offset, b.size) for p in parts for b in p.blocks]
    ids = block_ids((block.function, block.id) for block in blocks)
    model = tuple(
        Block(name, block.function, size, count)
        for name, block, (_, size), count in zip(ids, blocks, places, counts, strict=True)
    )
    program = Program(model, jumps, source, module.name, caveats + notes, tuple(places))
    counted = {routine.name for routine in routines if routine.entry_count is not None}
    profiled = tuple(j for j in jumps if j.cost and blocks[j.source].function in counted)
    return Machine(target, blocks, program, notes, _fingerprint(parts), profiled)


def _pinned(module: Module) -> set[str]:
    """Functions whose IR forbids splitting or moving them."""
    lines = (line for line in module.lines if "blockaddress(" in line)
    pinned = {unquoted(name) for line in lines for name in _LABEL_ARITHMETIC.findall(line)}
    return pinned | {
        function.name
        for function in module.functions
        if ' section "' in module.lines[function.lines.start]
        or any(block.terminator == "callbr" for block in function.blocks)
    }


def _is_movable(part: Part) -> bool:
    own_section = part.section.name.startswith(".text.") and part.section.name.endswith(
        part.function
    )
    has_code = any(block.size for block in part.blocks)
    return own_section and has_code and not _UNSPELLABLE.search(part.function)


def _blocks(part: Part, first: int, target: Target) -> Iterator[MachineBlock]:
    index = {block.id: number for number, block in enumerate(part.blocks)}
    for number, block in enumerate(part.blocks):
        successors = [index[successor] for successor, _ in block.successors]
        at = {part.blocks[successor].offset: first + successor for successor in successors}
        onward = first + number + 1 if block.falls_through and number + 1 in successors else None
        conditionals, end = [], block.offset + block.size
        while branch := target.transfer_before(part.section.data, part.start + end):
            plausible = end - branch.size >= max((block.offset, *block.call_ends))
            if not plausible or end + branch.distance not in at:
                break
            if branch.kind == "conditional":
                conditionals.append(at[end + branch.distance])
            elif branch.kind == "jump" and end == block.offset + block.size:
                onward = at[end + branch.distance]
            else:
                break
            end -= branch.size
        yield MachineBlock(
            part.function,
            block.id,
            is_entry=number == 0,
            is_pad=block.is_pad,
            alignment=part.section.alignment if part.section.alignment > _USUAL_ALIGNMENT else 0,
            successors=tuple(first + successor for successor in successors),
            body=end - block.offset,
            conditionals=tuple(reversed(conditionals)),
            onward=onward,
        )


def _routine(
    part: Part, function: Function, code: Elf, names: Mapping[tuple[int, int], str], target: Target
) -> Routine:
    index = {block.id: number for number, block in enumerate(part.blocks)}
    patches = code.relocations(part.number)
    direct, indirect = [], []
    for number, block in enumerate(part.blocks):
        for end in (part.start + end for end in block.call_ends):
            call = target.transfer_before(part.section.data, end)
            if end - _LOCATED in patches:
                symbol, _ = patches[end - _LOCATED]
                # A static function may be named by its section, and any function by an alias.
                callee = names.get((symbol.section, symbol.value), "")
            elif call and end + call.distance == part.start:
                callee = part.function
            else:
                last = end == part.start + block.offset + block.size
                indirect.append(Site(number, "", 1, last and _leaves(block)))
                continue
            tail = call is not None and call.kind != "call"
            # A conditional tail call has no probability in the map; only cold code has them.
            direct.append(Site(number, callee, 0 if tail and block.successors else 1, tail))
    routine = Routine(
        part.function,
        [_chances(block, index) for block in part.blocks],
        direct,
        [number for number, block in enumerate(part.blocks) if block.returns],
        function.exposed,
        function.entry_count,
    )
    return replace(routine, sites=[*direct, *_profiled(indirect, routine, function)])


def _leaves(block: MappedBlock) -> bool:
    return not block.successors and not block.returns


def _chances(block: MappedBlock, index: Mapping[int, int]) -> dict[int, float]:
    whole = sum(chance for _, chance in block.successors)
    chances = dict.fromkeys((index[successor] for successor, _ in block.successors), 0.0)
    for successor, chance in block.successors:
        chances[index[successor]] += chance / whole if whole else 1 / len(block.successors)
    return chances


def _profiled(indirect: Sequence[Site], routine: Routine, function: Function) -> Iterator[Site]:
    """Targets for calls through pointers, from the IR's value profiles.

    Nothing links a machine call to its IR call, so each takes the one that runs most nearly as
    often as it does.
    """
    calls = [(n, c) for n, block in enumerate(function.blocks) for c in block.calls if c.indirect]
    if not indirect or not any(call.callees for _, call in calls):
        return
    runs = replace(routine, branches=branch_probabilities(function)).runs
    for site in indirect:
        _, twin = min(calls, key=lambda call: abs(runs[call[0]] - routine.runs[site.block]))
        yield from (replace(site, callee=name, share=share) for name, share in twin.callees.items())


def _fingerprint(parts: Sequence[Part]) -> str:
    digest = hashlib.sha256()
    for part in sorted(parts, key=lambda part: part.function):
        digest.update(repr((part.function, objects.shape(part.blocks))).encode())
        digest.update(part.section.data)
    return digest.hexdigest()
