"""Each check by itself, on pairs of programs that no spoiled link would give."""

import struct
from dataclasses import replace
from pathlib import Path

import pytest

from pager.binary.elf import FUNCTION, OBJECT, UNTYPED, Elf, Section, Symbol, read
from pager.binary.functions import CodeSection, Function
from pager.binary.link_map import InputSection
from pager.binary.symbols import SymbolKey, Symbols
from pager.link.checking import neighbours, pages, places, structure, tables
from pager.link.checking.difference import AllowedChanges, Side
from pager.link.expected import Expected, ExpectedCluster, ExpectedPage, ExpectedPart
from tests.link.support import system_clang, written
from tests.support import run


def section(name, address, data=bytes(256), flags=2, kind="SHT_PROGBITS"):
    return Section(name, kind, flags, address, address, len(data), 1, 0, 0, memoryview(data))


TEXT = section(".text", 256, flags=6)


def symbol(name, value, size=8, kind=FUNCTION, section=1):
    return Symbol(name, section, value, size, kind, 1, 0, "")


def side(*symbols, sections=(), dynamic=()):
    listed = [section("", 0, b"", flags=0), TEXT, *sections]
    elf = Elf(Path("app"), "EM_X86_64", True, "ET_DYN", sections=listed)
    vars(elf).update(symbols=symbols, dynamic_symbols=dynamic)
    return Side(elf, elf, Symbols(elf))


def function(name):
    return Function(name, SymbolKey(name), 256, 8, False, [], None)


def told(differences):
    return " ".join(f"{d.what} {sorted(d.functions)}" for d in differences)


@pytest.mark.parametrize(
    ("before", "after", "is_parted"),
    [
        ((256, 8, 264), (288, 8, 296), False),
        ((256, 8, 264), (288, 8, 298), True),  # traps would lie between
        ((256, 7, 264), (288, 7, 296), False),
        ((256, 8, 264), (288, 8, 256), True),
        ((256, 8, 264), (288, 8), True),
        ((256, 8, 300), (288, 8, 256), False),  # they never were neighbours
        ((256, 0, 280), (288, 0, 312), False),
        ((256, 0, 280), (288, 0, 256), True),
    ],
)
def test_neighbours(before, after, is_parted):
    def program(start, size, *second):
        return side(symbol("f", start, size), *(symbol("g", at) for at in second))

    place = InputSection(".text", "a.o", ".text", 256, 8, 4)
    tie = tuple(CodeSection(place, (), (function(name),), False) for name in "fg")
    assert bool(told(neighbours.differences(program(*before), program(*after), [tie]))) == is_parted


def test_a_function_with_a_label_inside_must_not_be_split():
    labels = [symbol("l", at, 0, UNTYPED) for at in (260, 264, 272)]
    reference = side(
        symbol("f", 256), symbol("g", 264), symbol("h", 280), symbol("i", 282), *labels
    )
    split = side(*(symbol(f"{name}.__part.1", 300) for name in "fgh"))
    assert told(neighbours.differences(reference, split, [])).endswith("their labels ['f']")
    assert not told(neighbours.differences(reference, reference, []))


def planned(*names, lead=0, may_span_pages=False, others=()):
    """One page of 32 bytes, with a function of two blocks, of 3 and 5 bytes, for each name."""
    rows = [
        ExpectedPart(function(name), SymbolKey(name), (2 * n, 2 * n + 1), (3, 5))
        for n, name in enumerate((*names, *others))
    ]
    rows = [row._replace(function=row.function._replace(blocks=["mapped"])) for row in rows]
    clusters = [ExpectedCluster([row], True, 0, 0) for row in rows[: len(names)]]
    return Expected(32, [ExpectedPage(clusters, lead, may_span_pages)], rows[len(names) :])


def test_blocks_are_found_behind_their_symbols_and_the_last_takes_what_is_left():
    symbols = side(symbol("f", 256, 10), symbol("g", 268, 2), symbol("h", 400)).symbols
    found = pages.findings(planned("f", "g", others="h"), symbols)
    expected = [(256, 3), (259, 7), (268, 2), (270, 0), (400, 3), (403, 5)]
    assert found == pages.Findings(dict(enumerate(expected)))


@pytest.mark.parametrize(
    ("f", "g", "options", "misplaced", "excess"),
    [
        ((256, 30), (286, 8), {}, "", 6),
        ((256, 40), (296, 8), {}, "", 16),
        ((256, 40), (296, 8), {"may_span_pages": True}, "", 0),
        ((256, 40), (296, 30), {"may_span_pages": True}, "", 6),
        ((256, 8), (274, 8), {}, "g", 0),  # no alignment explains the gap
        ((259, 8), (267, 8), {}, "fg", 0),
        ((259, 8), (267, 8), {"lead": 3}, "", 0),
    ],
)
def test_what_is_misplaced_and_what_overflows(f, g, options, misplaced, excess):
    symbols = side(symbol("f", *f), symbol("g", *g)).symbols
    found = pages.findings(planned("f", "g", **options), symbols)
    assert (found.misplaced, found.overflows) == (set(misplaced), {0: excess} if excess else {})


@pytest.mark.parametrize(
    ("symbols", "reason"),
    [
        ([symbol("g", 264)], ""),
        ([], "their symbols cannot be found again ['g']"),
        ([symbol("g", 260, 2)], "--icf folds them into others once they are paged ['g']"),
        ([symbol("g", 264), symbol("g.cold", 300)], "as it is asked to ['g']"),
    ],
)
def test_clusters_that_are_lost_folded_or_split_further(symbols, reason):
    plan, symbols = planned("f", "g"), side(symbol("f", 256), *symbols).symbols
    said = told(pages.differences(plan, pages.findings(plan, symbols), symbols))
    assert said.endswith(reason) and bool(said) == bool(reason)


def test_two_clusters_at_one_address():
    reference = side(symbol("f", 256), symbol("g", 264), symbol("absolute", 9, section=0xFFF1))
    kept = symbol("f", 256), symbol("g", 264), symbol("absolute", 280)

    def differences(at):
        paged = side(*kept, symbol("f.__part.1", 300), symbol("g.__part.1", at))
        return told(places.differences(reference, paged, [], AllowedChanges(folds_safely=True)))

    assert differences(300).endswith("its own unwind rules ['f', 'g']") and not differences(308)


@pytest.mark.parametrize("change", [{"kind": "ET_EXEC"}, {"machine": "EM_ARM"}, {"abi": (3,)}])
def test_headers(change):
    elf = side().elf
    assert "ELF header" in told(
        structure.header_and_unloaded_differences(elf, replace(elf, **change))
    )


def test_what_may_go_with_unused_functions():
    dynamic = symbol("imported", 0, section=0), symbol("exported", 256)
    more = (
        section(".data", 600),
        section("table", 900),
        section(".note", 1200, b"x", kind="SHT_NOTE"),
    )
    reference = side(sections=more, dynamic=dynamic).elf

    def lost(allowed):
        return {d.what.split()[-1] for d in structure.differences(reference, side().elf, allowed)}

    assert lost(AllowedChanges(drops_more=True)) == {"exported", "table", ".note"}
    assert lost(AllowedChanges()) == {"exported", "table", ".note", "imported", ".data"}


def pointing(address, *symbols, data=512):
    table = section("table", 1024, struct.pack("<Q", address))
    return side(*symbols, sections=[section(".data", data, b"text\0..."), table])


@pytest.mark.parametrize(
    ("reference", "paged", "differs"),
    [
        (pointing(520), pointing(608, data=600), False),  # the end of a section
        (pointing(520), pointing(700, data=600), True),
        (pointing(512), pointing(600, data=600), False),  # a string
        (pointing(512), pointing(601, data=600), True),
        (pointing(512, symbol("mark", 512, 0, OBJECT, 2)), pointing(600, data=600), False),
        (pointing(300), pointing(304), True),  # code without a name
    ],
)
def test_an_entry_is_compared_by_what_it_points_to(reference, paged, differs):
    assert ("entries of table" in told(tables.differences(reference, paged))) == differs


def test_an_entry_that_the_loader_fills_from_a_symbol():
    def program(number):
        patch = struct.pack("<QQq", 1024, number << 32 | 1, 0)
        sections = [
            section("table", 1024, bytes(8)),
            section(".rela", 2048, patch, kind="SHT_RELA"),
        ]
        functions = symbol("f", 256), symbol("g", 264)
        return side(*functions, sections=sections, dynamic=[symbol("", 0), *functions])

    assert "entries of table" in told(tables.differences(program(1), program(2)))
    assert not told(tables.differences(program(2), program(2)))


def test_tables_of_two_lengths_are_told_of_once():
    short, long = (side(sections=[section("table", 1024, b"\1" * n)]) for n in (8, 16))
    assert not told(tables.differences(long, short))
    assert "section table differs" in told(
        structure.differences(long.elf, short.elf, AllowedChanges())
    )


def test_a_constructor_at_the_same_address_may_be_another_function():
    array = section(".init_array", 1024, struct.pack("<QQ", 256, 260), kind="SHT_INIT_ARRAY")
    reference, paged = (side(symbol(name, 256), sections=[array]) for name in "fg")
    assert told(tables.differences(reference, paged)) == "the entries of .init_array differ []"


def test_an_entry_that_differs_blames_the_function_that_it_points_into():
    def blamed(address):
        reference = pointing(address, symbol("f", 256), symbol("data", 512, 8, OBJECT, 2))
        return [d.functions for d in tables.differences(reference, pointing(400))]

    assert (blamed(260)[0], blamed(256), blamed(516)) == ({"f"}, [set()], [set()])


def test_namesakes_are_told_apart_by_their_files():
    twins = symbol("f", 256)._replace(file="a.c"), symbol("f", 264)._replace(file="b.c")
    assert told(tables.differences(pointing(256, *twins), pointing(264, *twins)))


def test_a_symbol_is_at_the_addresses_that_it_holds():
    sections = section(".tdata", 258, flags=0x402), section(".comment", 0, flags=0)
    program = side(
        symbol("f", 256), *(symbol("x", 258, section=n) for n in (2, 3)), sections=sections
    )
    assert [[s.name for s in program.symbols_at(at)] for at in (255, 263, 264)] == [[], ["f"], []]


def test_what_may_share_an_address():
    def differences(*paged):
        reference = side(symbol("f", 256), symbol("g", 264), symbol("mark", 270, 0, UNTYPED))
        return told(places.differences(reference, side(*paged), ["mark"], AllowedChanges()))

    assert "share an address" in differences(symbol("f", 256), symbol("g", 256))
    assert not differences(symbol("f", 256), symbol("g", 256, 0))


def test_of_the_sections_that_are_not_loaded_only_those_for_ranges_may_come():
    def gained(name):
        paged = side(sections=[section(name, 0, flags=0)])
        return told(structure.header_and_unloaded_differences(side().elf, paged.elf))

    assert gained(".debug_info") and not gained(".debug_rnglists")


@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        (("-Wl,--version-script={}.map",), "loses the dynamic symbol f@A"),
        (("-DCALLS", "{}.so"), "loses the dynamic symbol f@A"),
        (("-DSIZE=sizeof_{}",), "dynamic symbol data differs"),
        (("-Wl,-soname,{}",), "dynamic entry DT_SONAME differs"),
        (("-pie", "-Wl,--dynamic-linker=/{}"), "section .interp differs"),
    ],
)
def test_real_files_that_differ_in_one_thing(tmp_path, flags, reason):
    text = """enum { sizeof_A = 1, sizeof_B }; char data[SIZE + 1]; int f(void);
        #if CALLS
        int g(void) { return f(); }
        #else
        int f(void) { return 1; }
        #endif"""
    source = written(tmp_path, "a.c", text)
    command = (system_clang(), "-fuse-ld=lld", "-nostdlib", "-fPIC", "-DSIZE=1", "-w", source)
    for name in "AB":
        written(tmp_path, f"{name}.map", f"{name} {{ f; }};")
        library = ("-shared", f"-Wl,--version-script={name}.map", "-o", f"{name}.so")
        run(*command, *library, cwd=tmp_path)
        own = [*["-shared"] * ("-pie" not in flags), *(flag.format(name) for flag in flags)]
        run(*command, *own, "-o", name, cwd=tmp_path)
    one, other = (read(tmp_path / name) for name in "AB")
    assert reason in told(structure.differences(one, other, AllowedChanges()))
    assert not told(structure.differences(one, one, AllowedChanges()))
