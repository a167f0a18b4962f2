"""The paged link is broken on purpose in each way that the checks know, and each is found."""

import sys

import pytest

from tests.link.support import (
    functions,
    link,
    objects,
    split_functions,
    symbols,
    system_clang,
    written,
)
from tests.support import pager, run

# A compiler that spoils the link in pages alone: by more flags, or by a line of Python.
SPOILER = """import os, sys
spoil, *words = sys.argv[1:]
order = next((w.partition("=")[2] for w in words if "symbol-ordering-file" in w), None)
if order and spoil.startswith("-"):
    words += spoil.split()
elif order:
    lines = open(order).read().split()
    exec(spoil)
    open(order, "w").write("\\n".join(lines))
os.execv(words[0], words)
"""
PART = """int printf(const char *, ...); extern volatile int state;
__attribute__((constructor)) static void start(void) { printf("%d ", N); }
__attribute__((noinline)) int NAME(int n) {
  for (int i = 0; i < n; i++) if (state % 3) printf("%d %d %d", i, state, n); else state += i;
  return state; }
__attribute__((used, section("numbers"))) static const int number = N;
__attribute__((used, section("calls"))) static int (*call)(int) = NAME;
__attribute__((used, section("texts"))) static const char *text = TEXT;
"""
MAIN = """volatile int state; int one(int), two(int);
__attribute__((section("apart"))) int other(void) { return 3; }
__attribute__((noinline)) int same(int n) { return n * 77 + state; }
__attribute__((noinline)) int alike(int n) { return n * 77 + state; }
int main(int n, char **v) { return one(n) + two(n + 1) + same(n) - alike(n); }"""
MARK = '.text\n.globl begins\nbegins:\n.section .note.GNU-stack,""\n'


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    objects(folder, {"mark.s": MARK})
    for number, name in enumerate(("one", "two")):
        text = PART.replace("NAME", name).replace("TEXT", f'"{name}"').replace(" N", f" {number}")
        written(folder, f"{name}.c", text)
    written(folder, "main.c", MAIN), written(folder, "spoiler.py", SPOILER)
    written(folder, "versions", "NEW { global: *; };")
    written(folder, "apart.ld", "OVERWRITE_SECTIONS { apart : { *(apart) *(.text.same) } }")
    return folder


def spoiled(inputs, spoil):
    files = [inputs / name for name in ("mark.o", "one.c", "two.c", "main.c")]
    flags = ("-O1", "-ffunction-sections", "-fuse-ld=lld", "-Wl,--export-dynamic-symbol=one")
    spoiler = (sys.executable, "-S", inputs / "spoiler.py", spoil.replace("HERE", str(inputs)))
    return *spoiler, system_clang(), *flags, *files


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        ("-Wl,-z,execstack", "loses the segment GNU_STACK RW"),
        ("-Wl,-z,stack-size=65536", "the segment GNU_STACK RW differs"),
        ("-Wl,-z,norelro", "differs"),
        ("-Wl,--no-rosegment", "the section .interp differs"),
        ("-Wl,--no-eh-frame-hdr", "loses the section .eh_frame_hdr"),
        ("-Wl,--emit-relocs", "gains the section .rela."),
        ("-Wl,--build-id=0x01", "the note .note.gnu.build-id differs"),
        ("-Wl,-z,nodelete", "the dynamic entry DT_FLAGS_1 differs"),
        ("-Wl,--no-as-needed -lm", "the dynamic entry DT_NEEDED differs"),
        ("-Wl,--export-dynamic-symbol=two", "gains the dynamic symbol two"),
        ("-Wl,--version-script=HERE/versions", "gains the section .gnu.version_d"),
        ("-Wl,-e,main", "entry point"),
        ("-Wl,-init=main", "DT_INIT names another function"),
        ("-Wl,--shuffle-sections=.init_array=-1", "the entries of .init_array differ"),
        ("-Wl,--shuffle-sections=numbers=-1", "the entries of numbers differ"),
        ("-Wl,--shuffle-sections=calls=-1", "the entries of calls differ"),
        ("-Wl,--shuffle-sections=texts=-1", "the entries of texts differ"),
        ("-Wl,-T,HERE/apart.ld", "would leave the section .text"),
        ("-Wl,--icf=all", "other functions share an address"),
        ("lines.remove('begins')", "on the other side of begins"),
    ],
)
def test_the_reference_stays_and_the_reason_is_told(tmp_path, inputs, spoil, reason):
    command = spoiled(inputs, spoil)
    run(*command, "-o", "plain", cwd=tmp_path)
    done = pager("link", "--strategy", "ocp", "--", *command, cwd=tmp_path)
    assert "not paged" in done.stderr and reason in done.stderr
    assert (tmp_path / "a.out").read_bytes() == (tmp_path / "plain").read_bytes()


def test_unspoiled_it_is_all_paged(tmp_path, inputs):
    paged, report = link(tmp_path, *spoiled(inputs, "pass"), options=("-m", 64))
    assert {"one", "two"} <= split_functions(paged) and "same" in functions(report)


def test_a_function_that_would_leave_its_range_is_held_back_alone(tmp_path, inputs):
    spoil = "lines[:0] = ['same'] * ('same' in lines)"
    paged, report = link(tmp_path, *spoiled(inputs, spoil), options=("-m", 64))
    assert (
        "Not paged, since code would lie on the other side of begins: same."
        in report["layout_notes"]
    )
    assert symbols(paged)["begins"] < symbols(paged)["same"] and "one" in split_functions(paged)


def test_functions_whose_unwind_rules_change_stay_whole(tmp_path, inputs):
    paged, report = link(tmp_path, *spoiled(inputs, "-fno-omit-frame-pointer"), options=("-m", 64))
    assert "unwind rules" in report["layout_notes"][0] and not split_functions(paged)


def test_a_function_that_the_linker_puts_elsewhere_is_reported_where_it_lies(tmp_path, inputs):
    spoil = "lines.remove('same')"
    paged, report = link(tmp_path, *spoiled(inputs, spoil), options=("-m", 64, "--strategy", "ocp"))
    (block,) = (block for block in report["blocks"] if block["function"] == "same")
    assert block["address"] == symbols(paged)["same"]
    assert (
        "Not in pages, since the linker has its own place for them: same." in report["layout_notes"]
    )
