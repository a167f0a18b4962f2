"""Which code can move, and by what name the linker knows it.

A function that the link compiles into a section of its own may be split. Any other section of
ordinary code moves whole. Sections that the linker can only be told of by one name move together.
"""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Collection, Container, Iterator, Sequence
from typing import NamedTuple

from pager.binary.functions import Boundary, CodeSection, Function, named_for
from pager.binary.symbols import Symbols
from pager.link.link_with_maps import Maps
from pager.link.shortfalls import Restrictions
from pager.names import undecorated

# Sections that a compiler names when it makes none for each function.
_SHARED = re.compile(r"\.text(\.(hot|unlikely|startup|exit|split)\.?)?")
# A cluster list parts names at spaces; a linker script takes the rest for quotes or wildcards.
UNSPELLABLE = re.compile(r'[\s"*?[\]\\\0-\x1f\x7f]')


class Movable(NamedTuple):
    """Sections that the linker knows by one name. As a rule there is just one."""

    sections: tuple[CodeSection, ...]
    name: str  # for lld a symbol, and for GNU ld a pattern of a linker script
    is_split: bool = False

    @property
    def functions(self) -> list[Function]:
        return [function for section in self.sections for function in section.functions]

    @property
    def size(self) -> int:
        return sum([section.place.size for section in self.sections])


class PagedRange(NamedTuple):
    """The range of the program in which code is paged: all of `.text`, as a rule."""

    output: str
    leading: list[str]  # names for the linker: what lies before the range, and must stay there
    movables: list[Movable]  # by address


def paged_range(maps: Maps, ran: Container[int], is_lld: bool) -> PagedRange:
    """Code stays in its output section, and between the same boundaries. Of those ranges, the one
    with the most code that `ran` is paged. Without runs it is the one with the most code that can
    be split, unless that is set aside as cold.
    """
    bounds, ranges = [boundary.address for boundary in maps.boundaries], defaultdict(list)
    for section in filter(_is_ordinary, maps.sections):
        ranges[section.place.output, bisect(bounds, section.place.address)].append(section)

    def worth(key: tuple[str, int]) -> tuple[int, bool, int]:
        functions = [function for section in ranges[key] for function in section.functions]
        running = sum(function.size for function in functions if function.address in ran)
        return running, key[0] != ".text.unlikely", sum(f.size for f in functions if f.blocks)

    if not ranges:
        return PagedRange("", [], [])
    output, range_number = max(ranges, key=worth)
    boundaries = [
        boundary
        for boundary in maps.boundaries[:range_number]
        if boundary.output == output and boundary.section
    ]
    earlier = [
        section
        for section in (maps.sections if boundaries else ())
        if section.place.output == output and section.place.address < boundaries[-1].address
    ]

    def named(sections: list[CodeSection]) -> list[Movable]:
        if is_lld:
            found = _by_symbol(sections, maps.symbols)
        else:
            found = _by_pattern(sections, maps.sections)
        return sorted(found, key=lambda movable: movable.sections[0].place.address)

    # The second number sorts a boundary before the code at its address.
    leading = [(m.sections[0].place.address, 1, m.name) for m in named(earlier)]
    leading += ((boundary.address, 0, _name(boundary, is_lld)) for boundary in boundaries)
    # A boundary at the start of a section that has code pins that section.
    pinned = {boundary.section for boundary in maps.boundaries}
    # Sections that the linker is told nothing of keep their order, and so their neighbours.
    pinned.update(section.place for pair in maps.fallthroughs for section in pair)
    inside = [section for section in ranges[output, range_number] if section.place not in pinned]
    return PagedRange(output, [name for _, _, name in sorted(leading)], named(inside))


def with_splitting(
    movables: Sequence[Movable], maps: Maps, restrictions: Restrictions
) -> list[Movable]:
    """The same, with `is_split` set where a function may be split."""
    # A weak function that lost has no symbol, but the cluster list would split it all the same.
    compiled = (section for section in maps.sections if section.is_compiled_here)
    sections_per_name = Counter(
        name for section in compiled for name in named_for(section.place.name)
    )

    def can_split(movable: Movable) -> bool:
        function = movable.sections[0].function_with_map
        if len(movable.sections) > 1 or function is None:
            return False
        name = function.symbol.name
        is_alone = len(maps.symbols.by_name[name]) == sections_per_name[name] == 1
        return is_alone and name not in restrictions.unsplit and not UNSPELLABLE.search(name)

    return [m._replace(is_split=can_split(m)) for m in movables]


def not_excluded(movables: Sequence[Movable], restrictions: Restrictions) -> list[Movable]:
    return [
        m for m in movables if not any(f.symbol.name in restrictions.excluded for f in m.functions)
    ]


def section_pattern(section: str, file: str = "*") -> str:
    return f'{file}("{UNSPELLABLE.sub("?", section)}")'


def _name(boundary: Boundary, is_lld: bool) -> str:
    if is_lld or not boundary.section:
        return boundary.name
    return section_pattern(boundary.section.name, _file_pattern(boundary.section.file))


def _is_ordinary(section: CodeSection) -> bool:
    """A section that is named neither by the compiler nor for its function is its author's."""
    if not any(function.size for function in section.functions):
        return False
    named_after = named_for(section.place.name)
    if section.symbols[0] in named_after or _SHARED.fullmatch(section.place.name):
        return True
    plain = {undecorated(name) for name in named_after}
    return any(undecorated(name).removesuffix(".cold") in plain for name in section.symbols)


def _by_symbol(sections: Sequence[CodeSection], everywhere: Symbols) -> Iterator[Movable]:
    """lld moves every section that has a symbol of the name, so all of those must be ours."""
    owners = defaultdict(list)
    for number, section in enumerate(sections):
        for name in section.symbols:
            owners[name].append(number)

    def is_usable(name: str) -> bool:
        return len(owners[name]) == len(everywhere.by_name[name]) and _fits_a_line(name)

    offers = []
    for section in sections:
        names = list(filter(is_usable, section.symbols))
        if len(names) > 1:
            named_after = named_for(section.place.name)
            names.sort(key=lambda name: (len(owners[name]), name not in named_after, name))
        offers += names[:1]
    taken = set[int]()
    for name in sorted(offers, key=lambda name: -len(owners[name])):
        if taken.isdisjoint(owners[name]):
            taken.update(owners[name])
            yield Movable(tuple([sections[number] for number in dict.fromkeys(owners[name])]), name)


def _fits_a_line(name: str) -> bool:
    """Of a symbol ordering file. lld knows a versioned symbol by another name than it writes."""
    is_plain = name.isprintable() and name == name.strip() and name[0] != "#"
    return is_plain and "@" not in name and "\\" not in name


def _by_pattern(
    sections: Sequence[CodeSection], everything: Sequence[CodeSection]
) -> Iterator[Movable]:
    """GNU ld knows a section by its name and its file, and the link's own objects have no name
    that lasts. A pattern takes all that it matches, so all of those must be ours.
    """
    ours = {section.place for section in sections}
    by_name = defaultdict(list)
    for section in everything:
        by_name[section.place.name].append(section)
    for name, namesakes in by_name.items():
        by_file = defaultdict(list)
        is_enough = len(namesakes) == 1 or any(s.is_compiled_here for s in namesakes)
        for section in namesakes:
            if is_enough and name != ".text":
                by_file["*"].append(section)
            elif not section.is_compiled_here:
                by_file[_file_pattern(section.place.file)].append(section)
        for file, same in by_file.items():
            if all(section.place in ours for section in same):
                yield Movable(tuple(same), section_pattern(name, file))


def _file_pattern(file: str) -> str:
    """The last letter stands in brackets, since GNU ld loads a file that has no wildcard."""
    if member := re.fullmatch(r"(.*)\((.*)\)", file):
        parts: Collection[str] = member.groups()
    else:
        parts = [file]
    pattern = ":".join(re.sub(r'[\s"*?[\]\\:\0-\x1f\x7f]', "?", part) for part in parts)
    return f'"{pattern[:-1]}[{pattern[-1]}]"' if pattern[-1].isalnum() else f'"{pattern}*"'
