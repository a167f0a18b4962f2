"""The units that a strategy moves, and the clusters that they form: one section each."""

from collections.abc import Sequence
from itertools import chain, groupby, pairwise

from pager.binary.functions import CodeSection
from pager.binary.link_map import USUAL_ALIGNMENT
from pager.binary.machine import Machine
from pager.link.fitting.branch_sizes import cluster_sizes
from pager.link.fitting.inseparable import Inseparable
from pager.link.fitting.movable import Movable
from pager.model.units import Unit

UNMOVED = -1

Cluster = tuple[int, ...]  # blocks: all that move whole, or some of a function that is split


class ClusterSizer:
    """Predicts the size and the alignment of any cluster."""

    def __init__(self, machine: Machine, movables: Sequence[Movable]) -> None:
        self.machine, self.movables = machine, movables
        self.movable_at = [UNMOVED] * len(machine.blocks)  # the number of each block's
        for number, movable in enumerate(movables):
            for function in movable.functions:
                blocks = machine.blocks_of[function.name]
                self.movable_at[blocks.start : blocks.stop] = [number] * len(blocks)
        self._sizes: dict[Cluster, list[int]] = {}

    def movable(self, cluster: Sequence[int]) -> Movable:
        return self.movables[self.movable_at[cluster[0]]]

    def units(self, run_masks: Sequence[int], inseparable: Inseparable) -> list[Unit]:
        """Their sizes are estimated as if each function had one cluster for each mask of runs
        that its blocks have. A unit goes by its greatest mask.
        """
        units = []
        for movable in self.movables:
            ranges = [self.machine.blocks_of[function.name] for function in movable.functions]
            if not movable.is_split:
                blocks = tuple(chain(*ranges))
                *sizes, last = self.sizes(blocks)
                padding = -(sum(sizes) + last) % min(self.alignment(blocks), USUAL_ALIGNMENT)
                units.append(Unit(blocks, [*sizes, last + padding]))
                continue
            parts, size = inseparable.units(ranges[0]), dict[int, int]()
            mask_of = {unit: max([run_masks[block] for block in unit]) for unit in parts}
            for _, same in groupby(sorted(parts, key=mask_of.__getitem__), mask_of.__getitem__):
                cluster = tuple(chain(*same))
                size.update(zip(cluster, self.sizes(cluster), strict=True))
            units += (Unit(unit, [size[block] for block in unit]) for unit in parts)
        return units

    def sizes(self, cluster: Cluster) -> list[int]:
        """Of its blocks, each with the padding after it."""
        if cluster not in self._sizes:
            movable = self.movable(cluster)
            if movable.is_split:
                self._sizes[cluster] = self._compiled_sizes(cluster, movable.sections[0])
            else:
                self._sizes[cluster] = self._whole_sizes(movable)
        return self._sizes[cluster]

    def alignment(self, cluster: Cluster) -> int:
        movable = self.movable(cluster)
        alignment = max(map(self._alignment, movable.sections))
        is_non_entry = movable.is_split and not self.machine.is_entry(cluster[0])
        return 1 if is_non_entry and alignment <= USUAL_ALIGNMENT else alignment

    def _alignment(self, section: CodeSection) -> int:
        """A function that is compiled again keeps only an alignment that its source asks for."""
        alignment = section.place.alignment
        if section.function_with_map and alignment <= USUAL_ALIGNMENT:
            return self.machine.target.function_alignment
        return alignment

    def _compiled_sizes(self, cluster: Cluster, section: CodeSection) -> list[int]:
        sizes = cluster_sizes(cluster, self.machine)
        if self.machine.is_entry(cluster[0]):  # a sanitizer's prefix, for one, stands before it
            sizes[0] += section.functions[0].address - section.place.address
        if section.place.alignment > USUAL_ALIGNMENT:  # its assembly may align anywhere within
            sizes[-1] += section.place.alignment
        return sizes

    def _whole_sizes(self, movable: Movable) -> list[int]:
        sizes: list[int] = []
        for section in movable.sections:
            if sizes:
                sizes[-1] += -sum(sizes) % self._alignment(section)
            blocks = tuple(b for f in section.functions for b in self.machine.blocks_of[f.name])
            if section.function_with_map:
                sizes += self._compiled_sizes(blocks, section)
            else:
                place, starts = section.place, (self.machine.starts[b] for b in blocks[1:])
                bounds = [place.address, *starts, place.address + place.size]
                sizes += (end - start for start, end in pairwise(bounds))
        return sizes
