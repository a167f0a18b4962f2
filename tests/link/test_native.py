"""Code that came as machine code moves whole, one input section at a time."""

import json
import re

import pytest

from tests.link.support import both, functions, link, objects, symbols, system_clang, written
from tests.support import SAMPLES, pager, run, tool

LINKERS = pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])
VM = {"vm.c": (SAMPLES / "vm.c").read_text(encoding="utf-8")}
TRAINED = ("-m", 1024, "--train", "{}")


@pytest.fixture
def gcc(tmp_path):
    """GCC finds lld only under its plain name."""
    tool("valgrind")
    (tmp_path / "ld.lld").symlink_to(tool("ld.lld-22", "lld-22"))
    return tool("gcc", "build-essential"), f"-B{tmp_path}"


@LINKERS
def test_gcc_objects_are_paged_and_the_report_is_what_measure_finds(tmp_path, gcc, linker):
    made = objects(tmp_path, VM, "-ffunction-sections", compiler=gcc[0])
    plain, paged, report = both(tmp_path, *gcc, linker, *made, options=TRAINED)
    assert run(paged).stdout == run(plain).stdout
    for program, side in ((plain, "before"), (paged, "after")):
        found = json.loads(pager("measure", "-m", 1024, "--json", "-", "--", program).stdout)
        assert report["crossings"][side] == pytest.approx(found["crossings"], rel=0.01)
    assert report["crossings"]["after"] < report["crossings"]["before"]
    entries = {b["function"]: b["address"] for b in report["blocks"] if b["id"].endswith(":+0")}
    assert entries.items() <= symbols(paged).items() and "main" in entries
    assert report["moved"]["blocks"] == 0 < report["moved"]["unmoved"] < report["moved"]["whole"]


def test_gcc_compiles_sources_on_the_line_into_sections(tmp_path, gcc):
    plain, paged, report = both(tmp_path, *gcc, "-O2", SAMPLES / "vm.c", options=TRAINED)
    assert run(paged).stdout == run(plain).stdout and not report["layout_notes"]


def test_the_cost_of_objects_without_function_sections_is_told(tmp_path, gcc):
    _, report = link(tmp_path, *gcc, *objects(tmp_path, VM, compiler=gcc[0]), options=TRAINED)
    (note,) = report["layout_notes"]
    assert "-ffunction-sections" in note and "an estimated" in note


def routine(name, body):
    head = f'.section .text.{name},"ax"\n.globl {name}\n.type {name},@function\n'
    return f"{head}{name}:\n{body}\n.size {name},.-{name}\n"


def calls(callee, times):
    return f"mov ${times}, %ebx\n1: call {callee}\ndec %ebx\njnz 1b\n"


@LINKERS
def test_a_large_functions_last_page_goes_to_what_that_page_calls(tmp_path, gcc, linker):
    """It fills two pages of 256 bytes and half a third, which has room for one callee."""
    body = calls("early", 5000) + ".fill 600, 1, 0x90\n" + calls("late", 100)
    text = routine("_start", body + "mov $60, %eax\nxor %edi, %edi\nsyscall")
    text += "".join(routine(name, ".fill 80, 1, 0x90\nret") for name in ("early", "late"))
    made = objects(tmp_path, {"a.s": text + '.section .note.GNU-stack,""\n'})
    options = ("-m", 256, "--train", "{}")
    paged, report = link(tmp_path, *gcc, linker, "-nostdlib", "-static", *made, options=options)
    at = symbols(paged)
    assert at["_start"] % 256 == 0 and at["late"] // 256 == at["_start"] // 256 + 2
    assert report["crossings"]["after"] == 2 * 5000 + 2


@LINKERS
def test_archive_members_share_pages_with_split_code_and_placed_code_stays(tmp_path, gcc, linker):
    helper = """int helper(int n) { return n * 3; }
        __attribute__((section("mine"))) int placed(int n) { return n + 1; }
        __attribute__((section(".text.boot"))) int boots(int n) { return n + 2; }"""
    run("ar", "rcs", "lib.a", *objects(tmp_path, {"h.c": helper}, compiler=gcc[0]), cwd=tmp_path)
    main = """int helper(int), placed(int), boots(int);
        int main(void) { int n = 0; for (int i = 0; i < 999; i++) n += helper(i);
        return placed(n) - boots(n) + 1; }"""
    written(tmp_path, "m.c", main)
    options = ("-m", 128, "--train", "{}")
    paged, report = link(tmp_path, system_clang(), "-O1", linker, "m.c", "lib.a", options=options)
    run(paged)
    assert {"main", "helper"} <= functions(report) and report["moved"]["unmoved"]
    assert re.search(r" mine\t.* placed", run("objdump", "-t", paged).stdout)
    assert report["crossings"]["after"] < 20


@LINKERS
def test_sections_of_one_name_move_apart_or_the_report_says_why_not(tmp_path, gcc, linker):
    text = "".join(
        f'void f{n}(void) {{ __asm__(".fill {n % 2 * 300}, 1, 0x90"); }}' for n in range(8)
    )
    made = objects(tmp_path, {"a.c": text}, "-ffunction-sections", "-fno-unique-section-names")
    calls = "void f0(), f2(), f4(), f6(); int main(void) { f0(), f2(), f4(), f6(); }"
    command = (system_clang(), linker, written(tmp_path, "m.c", calls), *made)
    paged, report = link(tmp_path, *command, options=("-m", 256, "--startup", "{}"))
    is_together = abs(symbols(paged)["f6"] - symbols(paged)["f0"]) < 512
    assert is_together == ("lld" in linker) != ("one name" in str(report["layout_notes"]))


def test_gccs_lto_objects_move_a_function_at_a_time(tmp_path, gcc):
    made = objects(tmp_path, VM, "-flto", compiler=gcc[0])
    plain, paged, report = both(tmp_path, *gcc, "-O2", "-flto", *made, options=TRAINED)
    assert run(paged).stdout == run(plain).stdout
    assert report["moved"]["whole"] > 10 * report["moved"]["unmoved"]


def test_a_stripped_static_program_is_paged_by_gnu_ld(tmp_path, gcc):
    command = (*gcc, "-O2", "-s", "-static", SAMPLES / "tiny.c")
    plain, paged, report = both(tmp_path, *command, options=("--strategy", "ocp", "--train", "{}"))
    assert run(paged).stdout == run(plain).stdout and "main" in functions(report)
