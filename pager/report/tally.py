"""The figures of a layout, worked out once for every form of report."""

from dataclasses import dataclass

from pager.model.layout import (
    Crossing,
    Footprint,
    Layout,
    each_crossing,
    footprints,
    input_places,
    touched,
)
from pager.model.program import total


@dataclass(frozen=True)
class Avoided:
    """The change in crossings by its cause. The four add up to the crossings avoided."""

    chains: float  # jumps that crossed, and now stay within a chain
    packing: float  # other jumps that crossed, and now stay within a page
    whole_blocks: float  # page boundaries that no longer lie inside a block
    new: float  # jumps that cross now and did not, as a negative number


@dataclass(frozen=True)
class Tally:
    pages: int
    pages_before: int
    hot_pages: int  # those that hold code which runs
    hot_pages_before: int
    oversized: list[int]  # blocks above the page size, largest first
    remaining: list[Crossing]  # costliest first
    startup: list[tuple[Footprint, Footprint]]  # of each start-up run, before and after


def tally(layout: Layout) -> Tally:
    program, page_size = layout.program, layout.page_size
    old, new = layout.spans_before, layout.spans
    running = program.running()
    oversized = [index for index, block in enumerate(program.blocks) if block.size > page_size]
    sides = input_places(program), layout.places
    return Tally(
        pages=touched(new),
        pages_before=touched(old),
        hot_pages=touched([new[block] for block in running]),
        hot_pages_before=touched([old[block] for block in running]),
        oversized=sorted(oversized, key=lambda block: -program.blocks[block].size),
        remaining=sorted(each_crossing(program, new), key=lambda crossing: -crossing.cost),
        startup=list(zip(*(footprints(program, side, page_size) for side in sides), strict=True)),
    )


def avoided(layout: Layout) -> Avoided:
    before, after = (
        list(each_crossing(layout.program, s)) for s in (layout.spans_before, layout.spans)
    )
    chain_of = {block: number for number, chain in enumerate(layout.chains) for block in chain}
    old, new = ({c for c in crossings if c.kind != "inside"} for crossings in (before, after))
    gone = old - new
    chained = {c for c in gone if chain_of.get(c.source, -1) == chain_of.get(c.target)}
    inside = [c.count for c in before if c.kind == "inside"]
    inside += [-c.count for c in after if c.kind == "inside"]
    return Avoided(
        chains=total(c.count for c in chained),
        packing=total(c.count for c in gone - chained),
        whole_blocks=total(inside),
        new=total(-c.count for c in new - old),
    )
