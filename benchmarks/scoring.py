"""A plan's figures on recorded runs: each address that ran is moved with its block."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pager.binary.machine import Machine
from pager.link.fitting.movable import Movable
from pager.link.link_with_maps import Maps
from pager.model.layout import WINDOW, Layout
from pager.model.units import Unit
from pager.runs.run import Run

PAGE, FRAMES = 4096, 16


class Places(NamedTuple):
    """Of each piece of code: a basic block, or a function that has no block map."""

    addresses: np.ndarray
    sizes: np.ndarray


class Scorer:
    def __init__(self, maps: Maps) -> None:
        pieces = [
            (function.address + start, end - start)  # with the padding after it
            for function in maps.functions
            for start, end in pairwise([*(b.offset for b in function.blocks), function.size])
        ]
        pieces += ((f.address, f.size) for f in maps.functions if not f.blocks)
        self.starts, self.sizes = np.array(sorted(piece for piece in pieces if piece[1])).T
        self._arrays: dict[int, tuple[np.ndarray, ...]] = {}

    def places(self, following: Iterable[Movable], start: int) -> Places:
        """These lie back to back from `start` on, and then all others."""
        rank = np.full(len(self.starts), np.inf)
        for number, movable in enumerate(following):
            for place in (section.place for section in movable.sections):
                first, stop = self.starts.searchsorted([place.address, place.address + place.size])
                rank[first:stop] = number
        order, addresses = np.argsort(rank, kind="stable"), np.zeros_like(self.starts)
        addresses[order] = start + np.cumsum(self.sizes[order]) - self.sizes[order]
        return Places(addresses, self.sizes.copy())

    def planned(
        self, plan: Layout, units: Sequence[Unit], machine: Machine, following: Iterable[Movable]
    ) -> Places:
        places = self.places(following, max(span.stop for span in plan.spans) * plan.page_size)
        rows = [
            (
                block.address,
                address + offset,
                size if block.function.blocks else block.function.size,
            )
            for unit, address in zip(units, plan.addresses, strict=True)
            for number, offset, size in zip(unit.blocks, unit.offsets, unit.sizes, strict=True)
            if (block := machine.blocks[number]).size
            and (block.function.blocks or block.address == block.function.address)
        ]
        old, new, sizes = np.array(rows).T
        pieces = self.starts.searchsorted(old)
        places.addresses[pieces], places.sizes[pieces] = new, sizes
        return places

    def figures(self, run: Run, places: Places, page_size: int = PAGE) -> dict[str, float]:
        source, target, counts, ran = self._arrays_of(run)
        left, entered, touched = (self._moved(own, places) for own in (source, target, ran))
        rank = np.argsort(np.lexsort((places.sizes, places.addresses)))
        a, b = self._piece(source), self._piece(target)
        is_taken = np.where(a == b, source + 1 != target, rank[a] + 1 != rank[b])
        return {
            "crossings": int(counts[left // page_size != entered // page_size].sum()),
            "taken": int(counts[is_taken].sum()),
            "pages": len(np.unique(touched // page_size)),
            "windows": len(np.unique(touched // WINDOW)),
        }

    def faults(self, trace: np.ndarray, places: Places) -> int:
        """Under LRU, as Python's own cache counts them."""
        if id(trace) not in self._arrays:
            self._arrays[id(trace)] = np.unique(trace[self._is_known(trace)], return_inverse=True)
        addresses, order = self._arrays[id(trace)]
        pages = (self._moved(addresses, places) // PAGE)[order]
        frames = lru_cache(FRAMES)(int)
        sum(map(frames, pages[1:][pages[1:] != pages[:-1]].tolist()))
        return frames.cache_info().misses

    def _arrays_of(self, run: Run) -> tuple[np.ndarray, ...]:
        """Each step's last byte, target and count, with those that only fall into the next piece;
        and the ends of all code that ran.
        """
        if id(run) not in self._arrays:
            steps = [(max(s.source, s.end - 1), s.target, n) for s, n in run.trace.steps.items()]
            ran = []
            for (first, end, _), count in run.trace.stretches.items():
                inner = self.starts[slice(*self.starts.searchsorted([first + 1, end]))].tolist()
                steps += ((start - 1, start, count) for start in inner)
                ran += (first, *inner, end - 1)
            source, target, counts = np.array(steps).T
            known, ran = self._is_known(source) & self._is_known(target), np.array(ran)
            self._arrays[id(run)] = (
                source[known],
                target[known],
                counts[known],
                ran[self._is_known(ran)],
            )
        return self._arrays[id(run)]

    def _piece(self, addresses: np.ndarray) -> np.ndarray:
        return self.starts.searchsorted(addresses, "right") - 1

    def _is_known(self, addresses: np.ndarray) -> np.ndarray:
        piece = self._piece(addresses)
        return (piece >= 0) & (addresses < self.starts[piece] + self.sizes[piece])

    def _moved(self, addresses: np.ndarray, places: Places) -> np.ndarray:
        piece = self._piece(addresses)
        offset = np.minimum(addresses - self.starts[piece], np.maximum(places.sizes[piece] - 1, 0))
        return places.addresses[piece] + offset
