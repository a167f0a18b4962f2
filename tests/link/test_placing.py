"""Which code may move, and what the compiler and the linker are told, on made-up programs."""

from types import SimpleNamespace

import pytest

from pager.binary import elf
from pager.binary.functions import Boundary, CodeSection, Function
from pager.binary.link_map import InputSection
from pager.binary.symbols import SymbolKey
from pager.binary.targets import AARCH64
from pager.binary.unwind import Rows, Rules
from pager.link.fitting import gnu_script, movable, unsplittable
from pager.link.fitting.movable import PagedRange
from pager.link.fitting.placing import Placing
from pager.link.shortfalls import CannotPage, Restrictions
from tests.link.made_up import block, code, fit, linker

BUILT_IN = """  .init : { *(.init) }
  .text : {
    *(.text .text.*) }
  .fini : { *(.fini) }
  .comment 0 : { *(.comment) }
"""


def placing(startup=(), **options):
    """f lies in two pages, g moves whole, h follows the pages, and i is only in the figures."""
    functions = {"f": [10, 10, 10], "g": [10], "h": [10], "i": [10]}
    clusters = code(functions, whole="g", unmoved="hi", **options)
    following = code(functions, unmoved="fgi").movables
    made = fit(clusters, [[2, 3], [1, 0]], startup=startup)
    return Placing(made, PagedRange(".text", ["mark"], []), following)


def lines(path):
    return [line.strip() for line in path.read_text().splitlines()]


def test_lld_gets_the_clusters_an_order_and_labels(tmp_path):
    flags = placing(section=".text.hot.").write(linker(), tmp_path)
    assert lines(tmp_path / "clusters.txt") == ["v1", "f f", "c 0 1", "c 2"]
    assert lines(tmp_path / "symbol-order.txt") == (
        ["mark", "__ocp_page_0", "f.__part.1", "<g>", "__ocp_page_1", "f", "<h>"]
    )
    assert flags[0] == str(tmp_path / "pages.o") and "-T" not in flags
    labels = [s for s in elf.read(tmp_path / "pages.o").sections if s.is_code]
    assert [(s.name, s.alignment) for s in labels] == [
        (f".text.hot.__ocp_page_{n}", 100) for n in (0, 1)
    ]


def test_the_stubs_join_start_up_unless_the_user_has_a_script(tmp_path):
    assert "-T" in placing(startup=((0,),)).write(linker(), tmp_path)
    assert lines(tmp_path / "pages.ld")[-1] == "} INSERT BEFORE .text;"
    assert "-T" not in placing(startup=((0,),)).write(linker(script="own.ld"), tmp_path)


def test_gnu_ld_gets_a_script(tmp_path):
    flags = placing().write(linker(0, built_in=BUILT_IN), tmp_path)
    assert flags[-1] == f"--default-script={tmp_path / 'pages.ld'}"
    align, part = ". = ALIGN(100) + 0;", '*(".text.f.f.__part.1")'
    assert lines(tmp_path / "pages.ld")[2:9] == ["mark", align, part, "<g>", align, "<f>", "<h>"]
    order = ["__ocp_page_0", "f.__part.1", "g", "__ocp_page_1", "f", "h"]
    assert lines(tmp_path / "symbol-order.txt") == order
    (tmp_path / "own.ld").write_text(BUILT_IN)
    assert len(placing().write(linker(0, script=tmp_path / "own.ld"), tmp_path)) == 1


def test_the_checker_is_told_each_symbol_and_what_lies_before_it():
    plan = placing(prefix=4, machine_code="i").expected()
    told = [[(c.parts[0].symbol.name, c.head) for c in page.clusters] for page in plan.pages]
    assert told == [[("f.__part.1", 0), ("g", 4)], [("f", 4)]]
    assert [(row.symbol.name, row.sizes) for row in plan.others] == [("h", [10]), ("i", [10])]


@pytest.mark.parametrize(("machine_code", "sizes"), [("", [10, 6]), ("f", [15, 6])])
def test_only_code_that_is_compiled_again_changes_its_size(machine_code, sizes):
    clusters = code({"f": [block(10, onward=1, size=15), 6]}, "f", machine_code)
    (row,) = Placing(fit(clusters, [[0]]), PagedRange("", [], []), []).expected().parts()
    assert row.sizes == sizes


@pytest.mark.parametrize(
    ("has_startup", "order"), [(False, "init PAGES fini"), (True, "init fini PAGES")]
)
def test_gnu_lds_own_script(has_startup, order):
    script = gnu_script.with_pages(linker(0, built_in=BUILT_IN), ".text", ["PAGES"], has_startup)
    assert sorted(order.split(), key=script.index) == order.split()
    assert script.count("*(.fini)") == script.count("KEEP(*(.comment))") == 1
    with pytest.raises(CannotPage, match="does not put this code in"):
        gnu_script.with_pages(linker(0, built_in=BUILT_IN), "other", [], has_startup)


def test_the_users_script_gets_the_pages_before_its_ordinary_code(tmp_path):
    def with_pages(text):
        (tmp_path / "own.ld").write_text(text)
        return gnu_script.with_pages(linker(0, tmp_path / "own.ld"), ".text", ["PAGES"], False)

    script = with_pages("/* *(.text*) */ *(.vectors) *(.text*)")
    assert script.split()[3:6] == ["*(.vectors)", "PAGES", "*(.text*)"] and "KEEP" in script
    with pytest.raises(CannotPage, match="in your linker script"):
        with_pages("*(.vectors)")


def section(name, *symbols, at, file="a.o", output=".text", size=8, compiled=False):
    functions = tuple(
        Function(s, SymbolKey(s), at, size, False, ["mapped"] * compiled, None) for s in symbols
    )
    return CodeSection(InputSection(name, file, output, at, 8, 1), symbols, functions, compiled)


def mapped(*sections, boundaries=(), fallthroughs=(), elsewhere=()):
    by_name = {}
    for name in [*(name for own in sections for name in own.symbols), *elsewhere]:
        by_name.setdefault(name, []).append(name)
    symbols = SimpleNamespace(by_name=by_name)
    return SimpleNamespace(
        sections=sections, boundaries=boundaries, fallthroughs=fallthroughs, symbols=symbols
    )


def moving(program, ran=(), is_lld=True):
    found = movable.paged_range(program, ran, is_lld).movables
    return {m.name: [s.place.address for s in m.sections] for m in found}


F, G = section(".text.f", "f", at=8), section(".text.g", "g", at=16)


@pytest.mark.parametrize(
    ("program", "expected"),
    [
        (mapped(), {}),
        (mapped(F, section(".text", "g", at=16)), {"f": [8], "g": [16]}),
        (mapped(F, section(".text.boot", "g", at=16)), {"f": [8]}),  # its author named it
        (mapped(F, section(".text.g", "g", at=16, size=0)), {"f": [8]}),
        (mapped(section(".text.g", "a", "g", at=16)), {"g": [16]}),
        (mapped(section(".text.unlikely.g", "g.cold", at=16)), {"g.cold": [16]}),
        (mapped(F, section(".text.f", "f", at=16)), {"f": [8, 16]}),
        (mapped(section(".text", "f", "a", at=8), section(".text", "f", at=16)), {"f": [8, 16]}),
        (mapped(F, G, elsewhere="g"), {"f": [8]}),  # lld would move that one too
        (mapped(F, section(".text", "g@V1", at=16)), {"f": [8]}),
        (mapped(F, G, section(".text.h", "h", at=24), fallthroughs=[(F, G)]), {"h": [24]}),
    ],
)
def test_what_lld_can_be_told_to_move(program, expected):
    assert moving(program) == expected


def test_gnu_ld_is_told_a_file_only_where_the_name_is_not_enough():
    namesake = section(".text.g", "g", at=24, file="lib a.a(b.o)")
    plain = section(".text", "h", at=32, file="c~"), section(".text", "i", at=40, compiled=True)
    assert moving(mapped(F, G, namesake, *plain), is_lld=False) == {
        '*(".text.f")': [8],
        '"a.[o]"(".text.g")': [16],
        '"lib?a.a:b.[o]"(".text.g")': [24],
        '"c~*"(".text")': [32],
    }
    elsewhere = section(".text.g", "g", at=24, output="other", compiled=True)
    assert moving(mapped(F, G, elsewhere), ran=[8], is_lld=False) == {'*(".text.f")': [8]}


def test_the_range_with_the_most_code_that_ran_is_paged_and_what_lies_before_it_stays():
    empty = InputSection(".text.mark", "m.o", ".text", 16, 0, 1)
    boundaries = [Boundary("other", "other", 0, empty), Boundary("script", ".text", 12, None)]
    boundaries.append(Boundary("mark", ".text", 16, empty))
    program = mapped(section(".text.e", "e", at=0, output="other"), F, G, boundaries=boundaries)
    assert (moving(program, ran=[8]), moving(program, ran=[16])) == ({"f": [8]}, {"g": [16]})
    assert movable.paged_range(program, [16], True).leading == ["f", "mark"]
    assert movable.paged_range(program, [16], False).leading == [
        '*(".text.f")',
        '"m.[o]"(".text.mark")',
    ]


def test_without_a_run_the_range_with_the_most_compiled_code_is_paged():
    small = section(".text.g", "g", at=16, output="other", size=4, compiled=True)
    assert moving(mapped(F, small)) == {"g": [16]}


def test_what_is_split_and_what_is_left_out():
    def compiled(name, at):
        return section(f".text.{name}", name, at=at, compiled=True)

    lost = compiled("weak", 48)._replace(symbols=(), functions=())
    sections = [compiled(name, 8 * n) for n, name in enumerate(["a", "b", "b", "c d", "e", "weak"])]
    program = mapped(*sections, lost, section(".text.a", "z", at=56), section(".text", "y", at=64))
    found = movable.paged_range(program, (), True).movables
    held = Restrictions(unsplit={"e": ""}, excluded={"b": ""})
    assert [m.name for m in movable.with_splitting(found, program, held) if m.is_split] == ["a"]
    assert [m.name for m in movable.not_excluded(found, held)] == ["a", "c d", "e", "weak", "y"]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({}, None),
        ({"patterns": ["f*"]}, "--keep-whole"),
        ({"patterns": ["f"], "blocks": 1}, None),
        ({"label": 12}, "their labels"),
        ({"callee": "mcount@GLIBC_2.2.5"}, "gprof"),
        ({"folded": {("a.o", ".text.f")}}, "--icf"),
        ({"name": "__llvm_retpoline_r11"}, "speculation"),
        ({"is_signed": True}, "they sign"),
        ({"size": 129 << 20}, "too large"),
    ],
)
def test_why_a_function_is_not_split(change, reason):
    name, given = change.get("name", "f"), change.get
    own = section(f".text.{name}", name, at=8, compiled=True)
    function = own.functions[0]._replace(blocks=["mapped"] * given("blocks", 2))
    symbols = [SimpleNamespace(name=n) for n in (given("callee", "puts"), "__morestack")]
    program = SimpleNamespace(
        elf=SimpleNamespace(symbols=symbols, sections=[]),
        functions=[function],
        labels=[SimpleNamespace(value=given("label", 8), kind=elf.UNTYPED)],
        folded=given("folded", ()),
        target=AARCH64,
        unwind=SimpleNamespace(rows=lambda _: Rows([0], [Rules((), (), given("is_signed"), "")])),
    )
    program.code = SimpleNamespace(
        elf=program.elf,
        relocations=lambda start, stop: [0],
        relocation_symbols=[0],
        sections=[SimpleNamespace(size=given("size", 8))],
    )
    sections = [own._replace(functions=(function,))]
    held = unsplittable.restrictions(program, sections, given("patterns", []))
    assert reason in held.unsplit[name] if reason else not held.unsplit
