import re

import pytest

from pager import read
from tests.support import ROOT, SAMPLES, X86, read_ir, run, tool, wheel_clang

FREESTANDING = """
void put(int);
int sum(const int *items, int n) {
  int total = 0;
  for (int i = 0; i < n; i++)
    switch (items[i]) {
    case 0: put(total); break;
    case 1: total *= 3; break;
    case 2: put(i), total ^= i; break;
    case 3: total -= n; break;
    default: if (total > 99) return -1; total += items[i];
    }
  return total;
}
int twice(const int *items) { return sum(items, items[0]) + sum(items + 9, items[1]); }
"""


def llc_code_size(path, folder, *flags):
    run(tool("llc-22", "llvm-22"), "-O2", "-filetype=obj", *flags, path, "-o", folder / "llc.o")
    listed = run(tool("llvm-size-22", "llvm-22"), "-A", folder / "llc.o").stdout
    return sum(map(int, re.findall(r"^(?:\.text\S*|__text|CODE) +(\d+)", listed, re.MULTILINE)))


def test_sizes_are_those_of_the_instructions(tmp_path):
    program = read_ir(
        tmp_path,
        X86
        + """define i32 @f(i32 %x) {
        entry: %zero = icmp eq i32 %x, 0            ; test (2) and a short jump (2)
               br i1 %zero, label %none, label %some
        some:  call void asm sideeffect "int3; pushfq; popfq", ""()
               ret i32 7                            ; 3, mov (5) and ret (1)
        none:  call void asm sideeffect "nop", ""()
               ret i32 9                            ; 1, 5 and 1
        }""",
    )
    assert [block.size for block in program.blocks] == [4, 9, 7]


@pytest.mark.parametrize("sample", ["vm.ll", "ledger.ll", "stack.ll"])
def test_samples_add_up_to_llcs_code(tmp_path, sample):
    expected = llc_code_size(SAMPLES / sample, tmp_path, "-relocation-model=pic")
    assert read(SAMPLES / sample).size == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    "target",
    [
        "x86_64-linux-gnu",
        "aarch64-linux-gnu",
        "thumbv7m-none-eabi",
        "riscv64-linux-gnu",
        "arm64-apple-macos13",
        "x86_64-pc-windows-msvc",
        "powerpc64-linux-gnu",
    ],
)
def test_each_target_is_measured_whatever_its_debug_data(tmp_path, target):
    path = tmp_path / "sum.ll"
    run(
        *wheel_clang(target),
        "-O2",
        "-g",
        *([] if "windows" in target else ["-fPIC"]),
        "-xc",
        "-",
        "-emit-llvm",
        "-S",
        "-o",
        path,
        input=FREESTANDING,
    )
    program = read(path)
    assert not any("size" in note for note in program.notes)
    assert program.size == pytest.approx(
        llc_code_size(path, tmp_path, "-relocation-model=pic"), rel=0.03
    )


def test_a_target_without_a_code_generator_is_estimated_and_says_so(tmp_path):
    program = read_ir(
        tmp_path,
        """target triple = "xtensa"
        define i32 @f(i32 %x) { %y = add i32 %x, 1
          ret i32 %y }""",
    )
    assert program.size == 8 and "sizes are estimated" in program.notes[0]


def test_inline_asm_for_another_machine_is_estimated_and_says_so(tmp_path):
    program = read_ir(
        tmp_path,
        r"""target triple = "riscv32-none-elf"
        module asm "nop"
        define void @f() { call void asm sideeffect "nop\0A\09nop", ""()
          ret void }""",
    )
    assert program.size == 12 and "inline assembly is estimated" in program.notes[0]


def test_a_long_module_is_measured_in_halves_with_the_same_result(monkeypatch):
    whole = read(SAMPLES / "vm.ll")
    monkeypatch.setattr("pager.ir.sizes._LONG", 100)
    assert read(SAMPLES / "vm.ll") == whole


def test_thin_lto_text_with_its_summary_and_an_unlowered_coroutine(tmp_path):
    source = ROOT / "benchmarks" / "workloads" / "coroutine.cpp"
    flags = ("-std=c++20", "-O2", "-flto=thin", "-S")
    run(*wheel_clang(), *flags, source, "-o", tmp_path / "a.ll")
    with (tmp_path / "a.ll").open("a") as file:
        file.write('^99 = typeidCompatibleVTable: (name: "T", summary: ((offset: 0, ^1)))\n')
    assert "llvm.coro.begin" in (tmp_path / "a.ll").read_text()
    program = read(tmp_path / "a.ll", function="collatz")
    assert program.size > 40 and not any("size" in note for note in program.notes)
