"""Tell LLVM the clusters and the linker their places, and check what came of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pager.errors import PagerError
from pager.layout import Layout
from pager.native import objects
from pager.native.elf import Elf
from pager.native.fit import Cluster, Fit
from pager.native.machine import Machine
from pager.native.objects import Part

OBJECT = "ocp-paged.o"  # the linker script knows the object by this name
OUTPUT_SECTION = ".text.paged"

Page = list[tuple[Cluster, Part]]


def cluster_list(clusters: Sequence[Cluster], machine: Machine) -> str:
    """For `-fbasic-block-sections=list=`. A function's first cluster is the one with its entry."""
    by_function: dict[str, list[Cluster]] = {}
    for cluster in sorted(clusters):
        by_function.setdefault(machine.blocks[cluster[0]].function, []).append(cluster)
    lines = ["v1"]
    for function, own in by_function.items():
        lines.append(f"f {function}")
        lines += (f"c {' '.join(str(machine.blocks[b].id) for b in cluster)}" for cluster in own)
    return "\n".join(lines) + "\n"


def sections_of(pages: Sequence[Sequence[Cluster]], machine: Machine, code: Elf) -> list[Page]:
    """The section that each cluster became. A cluster that the compiler dissolved has none."""
    index = {(block.function, block.id): number for number, block in enumerate(machine.blocks)}
    cluster_of = {block: cluster for page in pages for cluster in page for block in cluster}
    made: dict[Cluster, Part] = {}
    for part in objects.parts(code, {block.function for block in machine.blocks}):
        known = (index.get((part.function, block.id)) for block in part.blocks)
        asked = {cluster_of[block] for block in known if block is not None}
        if len(asked) != 1 or not asked.isdisjoint(made):
            raise PagerError(
                f"{machine.program.name}: clang did not split {part.function} as asked"
            )
        made[asked.pop()] = part
    return [[(cluster, made[cluster]) for cluster in page if cluster in made] for page in pages]


def linker_script(pages: Sequence[Page], machine: Machine, page_size: int) -> str:
    lines = ["SECTIONS {", f"  {OUTPUT_SECTION} : ALIGN({page_size}) {{"]
    for page in pages:
        lines.append(f"    . = ALIGN({page_size});")
        lines += (f'    KEEP(*{OBJECT}("{part.section.name}"))' for _, part in page)
    lines += [f"  }} ={machine.target.trap:#010x}", "} INSERT BEFORE .text;"]
    return "\n".join(lines) + "\n"


def linked_layout(pages: Sequence[Page], fit: Fit, linked: Elf) -> Layout:
    """The layout that the linked program has, which must be the one that was planned."""
    machine, ranges = fit.machine, objects.linked_ranges(linked)
    base = next((s.address for s in linked.sections if s.name == OUTPUT_SECTION), 0)
    places: dict[int, tuple[int, int]] = {}
    for cluster, part, address in _planned(pages, base, fit.page_size):
        found = ranges.get(address)
        if found is None or objects.shape(found.blocks) != objects.shape(part.blocks):
            raise PagerError(
                f"{machine.program.name}: the linker did not put {part.function} in its page; "
                "link with GNU ld or lld, and leave the placing of .text to ocp-pager"
            )
        places |= _places(cluster, part, address, machine)
    places |= {block: (base, 0) for block in range(len(machine.blocks)) if block not in places}
    addresses, sizes = zip(*(places[block] for block in range(len(places))), strict=True)
    blocks = tuple(replace(b, size=s) for b, s in zip(machine.program.blocks, sizes, strict=True))
    return replace(
        fit.plan,
        program=replace(machine.program, blocks=blocks),
        order=tuple(sorted(places, key=places.__getitem__)),
        addresses=addresses,
    )


def _planned(
    pages: Sequence[Page], end: int, page_size: int
) -> Iterator[tuple[Cluster, Part, int]]:
    for page in pages:
        end += -end % page_size
        for cluster, part in page:
            end += -end % part.section.alignment
            yield cluster, part, end + part.start
            end += len(part.section.data)


def _places(
    cluster: Cluster, part: Part, address: int, machine: Machine
) -> dict[int, tuple[int, int]]:
    """AArch64 makes blocks of its own for long branches: each counts with the block before it."""
    index = {machine.blocks[block].id: block for block in cluster}
    places, start = {}, address
    owner = next(index[block.id] for block in part.blocks if block.id in index)
    for block in part.blocks:
        if index.get(block.id, owner) != owner:
            owner, start = index[block.id], address + block.offset
        places[owner] = start, address + block.offset + block.size - start
    return dict.fromkeys(cluster, (address, 0)) | places
