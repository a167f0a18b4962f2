import pytest

from pager import PagerError
from pager.names import bare_name, block_ids, demangled, find_function, printable

FUNCTIONS = ["main", "_ZN2ns3addEii", "_ZN2ns3addEdd", "_ZN2ns4swapIiEEvRT_S2_"]


@pytest.mark.parametrize(
    ("symbol", "name"),
    [
        ("_ZN2ns3addEii", "ns::add(int, int)"),
        ("?f@@YAXH@Z", "void __cdecl f(int)"),
        ("_RNvC5crate4main", "crate::main"),
        ("_ZN4core3ptr19drop$LT$a..B$C$$GT$17h0123456789abcdefE", "core::ptr::drop<a::B,>"),
        ("_Znot", "_Znot"),
        ("i", "i"),
    ],
)
def test_demangling(symbol, name):
    assert demangled(symbol) == name


@pytest.mark.parametrize(
    ("wanted", "index"),
    [("_ZN2ns3addEdd", 2), ("ns::add(int,int)", 1), ("ns::swap", 3), ("swap", 3)],
)
def test_a_function_is_found_by_any_spelling_that_is_unique(wanted, index):
    assert find_function(wanted, FUNCTIONS, "a.ll") == FUNCTIONS[index]


@pytest.mark.parametrize(
    ("wanted", "hint"), [("add", "names 2 functions"), ("mian", "mean:\n  main")]
)
def test_a_miss_suggests_matches(wanted, hint):
    with pytest.raises(PagerError, match=hint):
        find_function(wanted, FUNCTIONS, "a.ll")


def test_control_characters_are_spelled_out():
    assert printable("grün\n\x1b[2J\u202e") == "grün\\0A\\1B[2J\\E2\\80\\AE"


def test_ids_that_would_collide_are_told_apart():
    assert block_ids([("a:b", "c"), ("a", "b:c")]) == ["a:b:c", "a:b:c#2"]


@pytest.mark.parametrize("name", ["mix.llvm.123", "mix.__uniq.45.llvm.6", "_ZL3mixi.__uniq.789"])
def test_a_function_is_found_without_the_suffix_that_lto_added(name):
    assert find_function("mix", [name, "mixer"], "a.ll") == name


@pytest.mark.parametrize(
    ("demangled_name", "bare"),
    [
        ("shop::tally_with::<<shop::A>::all::{closure#0}, (shop::A, shop::B)>", "shop::tally_with"),
        (
            "<(shop::A, shop::B<u8>) as shop::Stock>::tally_pair",
            "<(shop::A, shop::B) as shop::Stock>::tally_pair",
        ),
        ("shop::apply::<fn(u8) -> u8>::{closure#0}", "shop::apply::{closure#0}"),
        ("std::pair<int, int> make<void (*)(int)>(int, char)", "make"),
    ],
)
def test_a_bare_name_survives_any_generic_arguments(monkeypatch, demangled_name, bare):
    monkeypatch.setattr("pager.names.demangled", lambda _: demangled_name)
    assert bare_name("_R") == bare
