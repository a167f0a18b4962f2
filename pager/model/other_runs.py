"""A layout's figures on a run that it was not planned on. Blocks are matched by their ids."""

from bisect import bisect
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import accumulate

from pager.errors import PagerError
from pager.model.layout import Layout, each_crossing, spans_of, touched
from pager.model.program import Program, total

LEAST_SHARE = 0.5  # of a run's jumps that must be between the program's blocks


@dataclass(frozen=True)
class Score:
    run: str
    crossings: float
    pages: int


class OtherRun:
    def __init__(self, run: Program, program: Program) -> None:
        self.run = replace(run, jumps=tuple(j for j in run.jumps if j.count))
        index = {block.id: number for number, block in enumerate(program.blocks)}
        # Machine code is cut into blocks where a run went, and each is named by its offset.
        cuts = defaultdict[str, list[tuple[int, int]]](list)
        for number, block in enumerate(program.blocks):
            if (offset := _offset(block.id)) is not None:
                cuts[block.function].append((offset, number))
        self.places: dict[int, tuple[int, int]] = {}  # the program's block, and an offset into that
        for number, block in enumerate(run.blocks):
            offset, pieces = _offset(block.id), sorted(cuts.get(block.function, ()))
            if block.id in index:
                self.places[number] = index[block.id], 0
            elif offset is not None and (at := bisect(pieces, (offset, len(index)))):
                self.places[number] = pieces[at - 1][1], offset - pieces[at - 1][0]
        jumps = self.run.jumps
        known = (j.count for j in jumps if j.source in self.places and j.target in self.places)
        self.share = total(known) / total(jump.count for jump in jumps) if jumps else 1
        if self.share < LEAST_SHARE:
            raise PagerError(
                f"{run.name}: most of its jumps are not between blocks of {program.name}"
            )

    def score(self, layout: Layout) -> Score:
        """Blocks that the layout lacks follow it, back to back."""
        blocks, page_size = self.run.blocks, layout.page_size
        end = max(span.stop for span in layout.spans) * page_size
        sizes = (0 if number in self.places else block.size for number, block in enumerate(blocks))
        places = list(zip(accumulate(sizes, initial=end), (b.size for b in blocks), strict=False))
        for number, (block, offset) in self.places.items():
            address, size = layout.places[block]
            is_piece = _offset(blocks[number].id) is not None
            places[number] = address + offset, blocks[number].size if is_piece else size
        spans = spans_of(places, page_size)
        crossings = total(crossing.count for crossing in each_crossing(self.run, spans))
        return Score(self.run.name, crossings, touched(spans[b] for b in self.run.running()))


def _offset(block: str) -> int | None:
    _, has_offset, offset = block.rpartition(":+")
    return int(offset) if has_offset and offset.isdecimal() and len(offset) < 20 else None
