"""Tell LLVM the clusters, and the linker their places."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from pathlib import Path

from pager.binary.functions import PREFIX
from pager.binary.symbols import PART, SymbolKey
from pager.link.command.linker import Linker
from pager.link.expected import PREFETCH, Expected, ExpectedCluster, ExpectedPage, ExpectedPart
from pager.link.fitting import gnu_script
from pager.link.fitting.branch_sizes import cluster_sizes
from pager.link.fitting.clusters import UNMOVED, Cluster
from pager.link.fitting.fit import Fit
from pager.link.fitting.movable import Movable, PagedRange, section_pattern
from pager.link.fitting.page_labels import (
    MOST_LABELS,
    PageLabel,
    label,
    label_object,
    signature_object,
)

CLUSTERS, ORDER, LABELS, SCRIPT = "clusters.txt", "symbol-order.txt", "pages", "pages.ld"
SIGNATURE = "signature.o"
# Every process runs these. lld puts them all after .text, and GNU ld puts .fini there.
# They are in the order of their use, for the sake of reading ahead.
_AT_START_UP = (".init", ".plt", ".plt.sec", ".iplt", ".fini")


class Placing:
    def __init__(
        self,
        fit: Fit,
        paged_range: PagedRange,
        following: Sequence[Movable],
        has_prefetcher: bool = False,
    ) -> None:
        self.before_pages = [PREFETCH] if has_prefetcher else []
        self.fit, self.sizer, self.paged_range, self.following = (
            fit,
            fit.sizer,
            paged_range,
            following,
        )
        self.pages = [fit.clusters(page.units) for page in fit.pages]
        # LLVM numbers a function's clusters. The first has the entry, whose index is the lowest.
        split = sorted(c for page in self.pages for c in page if self.sizer.movable(c).is_split)
        by_function = groupby(split, lambda cluster: self.sizer.movable_at[cluster[0]])
        self.numbers = {
            c: number for _, of_function in by_function for number, c in enumerate(of_function)
        }

    def write(self, linker: Linker, folder: Path) -> list[str]:
        """Write the files, and give the linker's flags for them. The order and the labels are
        written for GNU ld too, since `--keep` promises them.
        """
        has_startup = bool(self.fit.unit_layout.program.startup)
        _write(folder / CLUSTERS, self._cluster_list())
        _write(folder / ORDER, self._symbol_order(linker))
        objects = self._write_labels(folder)
        (folder / SIGNATURE).write_bytes(signature_object(self.sizer.machine.target))
        if not linker.lld_version:
            script = gnu_script.with_pages(
                linker, self.paged_range.output, self._gnu_pages(), has_startup
            )
            _write(folder / SCRIPT, [script])
            told = [] if linker.script else [f"--default-script={folder / SCRIPT}"]
            return [str(folder / SIGNATURE), *told]
        flags = [*objects, str(folder / SIGNATURE), "--no-warn-symbol-ordering"]
        flags.append(f"--symbol-ordering-file={folder / ORDER}")
        if has_startup and not linker.script:
            sections = (f"  {name} : {{ KEEP(*({name})) }}" for name in _AT_START_UP)
            before = f"}} INSERT BEFORE {self.paged_range.output};"
            _write(folder / SCRIPT, ["SECTIONS {", *sections, before])
            flags += ["-T", str(folder / SCRIPT)]
        return flags

    @cached_property
    def prefix(self) -> str:
        """For the names of our own sections: that which most of the code has."""
        prefixes = Counter[str]()
        for movable in self.sizer.movables:
            prefix = PREFIX.match(f"{movable.sections[0].place.name}.")
            prefixes[prefix[0] if prefix else ".text."] += movable.size
        return prefixes.most_common(1)[0][0]

    def expected(self) -> Expected:
        fit, machine = self.fit, self.sizer.machine
        pages = [
            ExpectedPage(
                [self._expected_cluster(cluster) for cluster in page],
                fit.lead(page[0]),
                may_span_pages=fit.is_one_unit(page[0]),
            )
            for page in self.pages
        ]
        others = (
            blocks
            for blocks in machine.blocks_of.values()
            if self.sizer.movable_at[blocks[0]] == UNMOVED
        )
        return Expected(fit.alignment, pages, [self._part(tuple(blocks)) for blocks in others])

    def _expected_cluster(self, cluster: Cluster) -> ExpectedCluster:
        machine, movable = self.sizer.machine, self.sizer.movable(cluster)
        by_function = groupby(cluster, lambda block: machine.blocks[block].function.name)
        parts = [self._part(tuple(blocks)) for _, blocks in by_function]
        first, last = movable.sections[0].place, movable.sections[-1].place
        head = 0 if self._lacks_entry(cluster) else parts[0].function.address - first.address
        tail = last.address + last.size - parts[-1].function.address - parts[-1].function.size
        return ExpectedCluster(parts, movable.is_split, head, tail)

    def _part(self, blocks: Cluster) -> ExpectedPart:
        machine = self.sizer.machine
        function = machine.blocks[blocks[0]].function
        symbol = SymbolKey(self._symbol(blocks)) if self._lacks_entry(blocks) else function.symbol
        if function.blocks:
            return ExpectedPart(function, symbol, blocks, cluster_sizes(blocks, machine))
        return ExpectedPart(
            function, symbol, blocks, [machine.blocks[block].size for block in blocks]
        )

    def _lacks_entry(self, cluster: Cluster) -> bool:
        """Whether it is of a split function, and not that function's first."""
        return self.numbers.get(cluster, 0) > 0

    def _symbol(self, cluster: Cluster) -> str:
        name = self.sizer.machine.blocks[cluster[0]].function.symbol.name
        return f"{name}{PART}{self.numbers[cluster]}" if self._lacks_entry(cluster) else name

    def _cluster_list(self) -> Iterator[str]:
        """For `-fbasic-block-sections=list=`."""
        yield "v1"
        for cluster, number in self.numbers.items():
            if number == 0:
                yield f"f {self._symbol(cluster)}"
            yield f"c {' '.join([self.sizer.machine.blocks[block].label for block in cluster])}"

    def _symbol_order(self, linker: Linker) -> Iterator[str]:
        """The command's own order follows ours, and so still holds for data and other code."""
        yield from self.paged_range.leading if linker.lld_version else ()
        yield from self.before_pages
        for number, page in enumerate(self.pages):
            yield label(number)
            for cluster in page:
                movable = self.sizer.movable(cluster)
                yield (
                    movable.name
                    if linker.lld_version and not movable.is_split
                    else self._symbol(cluster)
                )
        yield from (
            m.name if linker.lld_version else m.functions[0].symbol.name for m in self.following
        )
        yield from linker.users_order

    def _write_labels(self, folder: Path) -> list[str]:
        fit = self.fit
        labels = [
            PageLabel(n, fit.alignment, fit.lead(page[0])) for n, page in enumerate(self.pages)
        ]
        paths = []
        for first in range(0, len(labels), MOST_LABELS):
            paths.append(folder / f"{LABELS}{first // MOST_LABELS or ''}.o")
            batch = labels[first : first + MOST_LABELS]
            paths[-1].write_bytes(label_object(batch, self.prefix, self.sizer.machine.target))
        return [str(path) for path in paths]

    def _gnu_pages(self) -> Iterator[str]:
        yield from self.paged_range.leading
        yield from (section_pattern(self.prefix + name) for name in self.before_pages)
        for page in self.pages:
            yield f". = ALIGN({self.fit.alignment}) + {self.fit.lead(page[0])};"
            for cluster in page:
                movable = self.sizer.movable(cluster)
                if self._lacks_entry(cluster):
                    section = movable.sections[0].place.name
                    yield section_pattern(f"{section}.{self._symbol(cluster)}")
                else:
                    yield movable.name
        yield from (movable.name for movable in self.following)


def _write(path: Path, lines: Iterable[str]) -> None:
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", errors="surrogateescape")
