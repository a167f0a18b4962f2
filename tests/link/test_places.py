"""Code stays where its author put it, and outside tools see it as before."""

import re

import pytest

from tests.link.support import (
    both,
    is_split,
    objects,
    readelf,
    symbols,
    system_clang,
    written,
)
from tests.support import SAMPLES, pager, run, tool

LINKERS = pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])
TINY = SAMPLES / "tiny.c"
HOT = "__attribute__((hot, noinline)) int urgent(int n) { return n * 3; }"


def sections(program):
    return re.findall(r"\] (\S+) ", readelf(program, "-S"))


@LINKERS
def test_code_stays_in_text_and_no_label_of_ours_is_a_symbol(tmp_path, linker):
    plain, paged, _ = both(tmp_path, system_clang(), "-O2", linker, TINY)
    assert sections(paged) == sections(plain) and is_split(paged)
    assert {name for name in symbols(paged, "-a") if ".__part." not in name} == set(
        symbols(plain, "-a")
    )


def test_text_at_a_given_address(tmp_path):
    flags = ("-O2", "-no-pie", "-fuse-ld=bfd", "-Wl,-Ttext=0x10000010")
    plain, paged, _ = both(tmp_path, system_clang(), *flags, TINY)
    assert run(paged).stdout == run(plain).stdout and is_split(paged)
    assert 0x10000010 <= symbols(paged)["main"] < 0x10001000


@LINKERS
def test_labels_around_code_keep_it_between_them(tmp_path, linker):
    label = '.text\n.globl {0}\n{0}:\n.section .note.GNU-stack,""\n'
    first, last = objects(
        tmp_path, {f"{name}.s": label.format(name) for name in ("begins", "ends")}
    )
    (after,) = objects(tmp_path, {"after.c": "int after(void) { return 1; }"})
    _, paged, _ = both(tmp_path, system_clang(), "-O2", linker, first, TINY, last, after)
    at = symbols(paged)
    inside = [at[name] for name in at if name.startswith(("main", "collatz"))]
    assert at["_start"] < at["begins"] <= min(inside) < max(inside) < at["ends"] <= at["after"]
    assert is_split(paged)


def test_hot_code_stays_in_the_section_that_the_link_gives_it(tmp_path):
    flags = ("-O2", "-fuse-ld=lld", "-Wl,-z,keep-text-section-prefix", TINY)
    plain, paged, report = both(tmp_path, system_clang(), *flags, written(tmp_path, "a.c", HOT))
    assert sections(paged) == sections(plain) and is_split(paged)
    assert re.search(r"\.text\.hot\t.* urgent", run("objdump", "-t", paged).stdout)
    assert "keeps .text.hot apart" in report["layout_notes"][0]


@LINKERS
def test_gprof_names_the_callers_that_it_did(tmp_path, linker):
    def callers(program):
        run(program, cwd=tmp_path)
        graph = run(tool("gprof", "binutils"), "-b", "-q", program, cwd=tmp_path).stdout
        return sorted(re.findall(r"(\d+/\d+) +(\S+)", graph))

    plain, paged, report = both(tmp_path, system_clang(), "-O0", "-pg", linker, TINY)
    assert callers(paged) == callers(plain) != [] and "gprof" in report["layout_notes"][0]
    assert symbols(paged)["main"] != symbols(plain)["main"]


def test_a_script_that_gives_gnu_ld_no_place_for_pages_is_told_of(tmp_path):
    script = written(tmp_path, "a.ld", "SECTIONS { .text : { *.o(.text .text.*) } }")
    source = written(tmp_path, "a.c", "void _start(void) { for (;;); }")
    command = (system_clang(), "-O2", "-fuse-ld=bfd", "-nostdlib", "-static", "-T", script, source)
    said = pager("link", "--strategy", "ocp", "--", *command, cwd=tmp_path).stderr
    assert "not paged: GNU ld needs *(.text .text.*)" in said
