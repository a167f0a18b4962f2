"""Code that needs its neighbour keeps it, and the rest is paged."""

import sys

import pytest

from pager.binary.targets import AARCH64, X86_64
from tests.link.support import both, link, objects, split_functions, symbols, system_clang, written
from tests.link.test_checking import SPOILER
from tests.support import pager, run, tool


@pytest.mark.parametrize(
    ("target", "code", "ending"),
    [
        (X86_64, "31c0 c3", "stops"),  # xor, ret
        (X86_64, "31c0 c3 6690 90", "stops"),  # and nops
        (X86_64, "89c3", "goes on"),  # mov %eax, %ebx
        (X86_64, "b8 0000 00c3", "goes on"),  # mov $0xc3000000, %eax
        (X86_64, "75fe", "goes on"),  # jne
        (X86_64, "3e ffe0", "stops"),  # notrack jmp *%rax
        (X86_64, "e8 0000 0000", "call"),
        (X86_64, "b83c000000 31ff 0f05", "stops"),  # exit
        (X86_64, "b801000000 0f05", "goes on"),  # write
        (X86_64, "48b8 0102030405060708" * 20 + "0f0b", "stops"),
        (AARCH64, "c0035fd6 1f2003d5", "stops"),  # ret, nop
        (AARCH64, "00040011", "goes on"),  # add
        (AARCH64, "01000054", "goes on"),  # b.ne
        (AARCH64, "00000094", "call"),
    ],
)
def test_how_code_ends(target, code, ending):
    assert target.ending(bytes.fromhex(code)) == ending


def test_where_branches_lead():
    assert [*X86_64.reached(bytes.fromhex("7501 c3 b875000000 ffe0 e800000000 eb10"))] == [3, 33]
    assert [*AARCH64.reached(bytes.fromhex("41000054 01000094 ffffff17"))] == [8, 4]


ENTRIES = """.section .text.twice_next,"ax"\n.globl twice_next\n.type twice_next,@function
twice_next: incl %edi\n.size twice_next,.-twice_next
.section .text.twice,"ax"\n.globl twice\n.type twice,@function
twice: leal (%rdi,%rdi), %eax\nret\n.size twice,.-twice\n.section .note.GNU-stack,""
"""
CALLER = (
    "int twice(int), twice_next(int); int main(int n) { return n > 1 ? twice_next(20) : twice(0); }"
)


SIZE = "\n.size twice_next,.-twice_next"


@pytest.mark.parametrize(
    ("linker", "end"),
    [
        ("-fuse-ld=bfd", SIZE),
        ("-fuse-ld=lld", SIZE),
        ("-fuse-ld=lld", "\njnz 1f\nret\n1:" + SIZE),
        ("-fuse-ld=lld", "\njnz 1f\nret\n1: nop" + SIZE),
        ("-fuse-ld=lld", "\njmp 1f" + SIZE + "\n1: xorl %eax, %eax"),
    ],
)
def test_assembly_still_runs_on_into_the_next_section(tmp_path, linker, end):
    tool("valgrind")
    made = objects(tmp_path, {"a.s": ENTRIES.replace(SIZE, end)})
    command = (system_clang(), "-O2", linker, written(tmp_path, "m.c", CALLER), *made)
    _, paged, report = both(tmp_path, *command, options=("--startup", "{}"))
    assert report["paged"] and report["moved"]["blocks"]
    run(paged, "x", status=42)


def test_the_checker_finds_such_code_parted(tmp_path):
    made = objects(tmp_path, {"a.s": ENTRIES})
    spoiler = (
        sys.executable,
        "-S",
        written(tmp_path, "spoiler.py", SPOILER),
        "lines.append('twice')",
    )
    command = (
        *spoiler,
        system_clang(),
        "-O2",
        "-fuse-ld=lld",
        written(tmp_path, "m.c", CALLER),
        *made,
    )
    said = pager("link", "--strategy", "ocp", "--", *command, cwd=tmp_path).stderr
    assert "twice_next would no longer run on into twice" in said
    run(tmp_path / "a.out", "x", status=42)


GUARDED = """volatile int sink;
#define X4(s) s s s s
__attribute__((noinline)) void guarded(int n) {
  sink = 0; __asm__ volatile(%s); sink = 1;
  if (n > 1) { X4(X4(X4(sink += sink * 7;))) }
  sink = 2; __asm__ volatile(%s); sink = 3;
}
int main(int n) { guarded(n); if (n > 2) { X4(X4(X4(sink += sink * 9;))) } }"""
IN_A_TABLE = r'"1: .pushsection ranges, \"a\"\n.long 1b - .\n.popsection"'


@pytest.mark.parametrize(
    "labels", [('"begin:"', '"end:"'), (IN_A_TABLE, IN_A_TABLE)], ids=["named", "table"]
)
def test_a_function_with_labels_moves_whole(tmp_path, labels):
    paged, report = link(
        tmp_path,
        system_clang(),
        "-O2",
        written(tmp_path, "a.c", GUARDED % labels),
        options=("-m", 64),
    )
    assert (
        split_functions(paged) == {"main"}
        and "between their labels: guarded" in report["layout_notes"][0]
    )


ANCHORED = """#define APART __attribute__((noinline))
volatile int sink;
APART void first(void) { sink = 1; }
APART void last(void) { sink = 2; }
APART void inner(void) { sink += 3; }
APART void idle(void) { sink += 4; }
APART void outer(void) { sink += 5; }
int main(void) { void (*volatile ends[])(void) = {first, last};
  inner(), outer(); return ends[0] > ends[1]; }"""


def test_what_the_commands_own_order_puts_between_two_anchors_stays_there(tmp_path):
    tool("valgrind")
    written(tmp_path, "order", "first\nidle\ninner\nlast\n")
    flags = ("-O2", "-ffunction-sections", "-fuse-ld=lld", "-Wl,--symbol-ordering-file=order")
    command = (system_clang(), *flags, written(tmp_path, "a.c", ANCHORED))
    plain, paged, _ = both(tmp_path, *command, options=("-m", 64, "--startup", "{}"))
    at = symbols(paged)
    between = {name for name, address in at.items() if at["first"] < address < at["last"]}
    assert between == {"idle", "inner"} and at["main"] != symbols(plain)["main"]
