import pytest
from elftools.elf.elffile import ELFFile

from pager import read
from tests.support import CASES, ROOT, SAMPLES, X86, bare_clang, read_ir, run, wheel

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


def function_sizes(program):
    return {f: sum(program.blocks[b].size for b in own) for f, own in program.functions().items()}


def symbol_sizes(path, folder, target, *flags):
    """From the object that clang makes of the IR, as pyelftools reads it."""
    run(
        *bare_clang(target),
        "-Xclang",
        "-disable-llvm-passes",
        *flags,
        "-c",
        path,
        "-o",
        folder / "o",
    )
    with (folder / "o").open("rb") as stream:
        symbols = ELFFile(stream).get_section_by_name(".symtab").iter_symbols()
        return {
            s.name: s["st_size"]
            for s in symbols
            if s["st_info"]["type"] == "STT_FUNC" and s["st_size"]
        }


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


@pytest.mark.parametrize("sample", ["vm.ll", "ledger.ll"])
def test_the_samples_functions_have_their_size(tmp_path, sample):
    expected = symbol_sizes(SAMPLES / sample, tmp_path, "x86_64-pc-linux-gnu", "-O2", "-fPIE")
    assert function_sizes(read(SAMPLES / sample)) == expected


def compiled(folder, target, *flags, source=FREESTANDING):
    run(
        *bare_clang(target),
        *flags,
        "-xc",
        "-",
        "-emit-llvm",
        "-S",
        "-o",
        folder / "a.ll",
        input=source,
    )
    return folder / "a.ll"


@pytest.mark.parametrize("flags", [("-O2", "-g", "-fPIC"), ("-Oz", "-fno-pic")], ids=["O2", "Oz"])
@pytest.mark.parametrize(
    "machine", ["x86_64", "aarch64", "thumbv7m", "riscv64", "powerpc64le", "loongarch64", "sparc64"]
)
def test_each_target_is_measured_whatever_its_debug_data(tmp_path, machine, flags):
    target = f"{machine}-none-eabi" if "thumb" in machine else f"{machine}-linux-gnu"
    flags += ("-mno-relax",) * (machine == "loongarch64")  # or its object holds nops that go later
    path = compiled(tmp_path, target, *flags)
    expected = symbol_sizes(path, tmp_path, target, *flags)
    assert function_sizes(read(path)) == {name: expected[name] for name in ("sum", "twice")}


@pytest.mark.parametrize(
    ("target", "sizes"),  # of a move and a return
    [
        ("arm64-apple-macos13", 4 + 4),
        ("x86_64-pc-windows-msvc", 5 + 1),
        ("powerpc64-linux-gnu", 20),
    ],
)
def test_padding_is_no_part_of_a_function_where_symbols_have_no_size(tmp_path, target, sizes):
    source = "int f(void) { return 7; } __attribute__((aligned(64))) int g(void) { return 8; }"
    program = read(compiled(tmp_path, target, "-O2", source=source))
    assert function_sizes(program) == {"f": sizes, "g": sizes}


@pytest.mark.parametrize("target", ["aarch64-linux-gnu", "arm64-apple-macos13"])
def test_outlined_code_belongs_to_no_block_and_the_report_says_so(tmp_path, target):
    stores = "".join(f"r[{n}] = {11 * n};" for n in range(1, 10))
    source = "extern volatile int r[16];"
    source += "".join(f"void f{n}(void) {{ {stores} r[0] = {n}; }}" for n in range(3))
    path = compiled(tmp_path, target, "-Oz", source=source + "int last(int x) { return x + 1; }")
    program = read(path)
    assert function_sizes(program)["last"] == 8 and "outlined" in program.notes[0]
    assert read(path, function="f1").size == function_sizes(program)["f1"] < 40


def test_rustc_ends_what_cannot_be_reached_with_a_trap(tmp_path):
    text = X86 + "declare void @g()\ndefine void @f() nounwind { call void @g()\n unreachable }\n"
    producer = '!llvm.ident = !{!0}\n!0 = !{!"rustc version 1.95.0"}'
    assert read_ir(tmp_path, text + producer).size == read_ir(tmp_path, text).size + 2


def test_the_copies_of_a_computed_goto_count_with_their_cases(tmp_path):
    cases = "".join(
        f"c{n}: {{ void g{n}(void); g{n}(); }} goto *table[*code++];" for n in range(30)
    )
    source = f"""void f(char *code) {{
        static void *table[] = {{{", ".join(f"&&c{n}" for n in range(30))}}}; {cases} }}"""
    program = read(compiled(tmp_path, "x86_64-linux-gnu", "-O2", source=source))
    assert max(b.size for b in program.blocks) < 50 and "Computed gotos" in program.notes[0]


def test_ir_that_the_code_generator_refuses_is_estimated_and_says_why():
    program = read(CASES / "wrong-machine.ll")
    assert (
        program.size == 8
        and "estimated" in program.notes[0]
        and "Cannot select" in program.notes[0]
    )
    assert program.compiler_addresses is None


ASM = 'define void @f() { call void asm sideeffect "pad", ""()\n ret void }'


def test_inline_asm_may_use_the_modules_macros(tmp_path):
    assert read_ir(tmp_path, X86 + r'module asm ".macro pad\0A.skip 9\0A.endm"' + ASM).size == 9 + 1


def test_inline_asm_that_does_not_assemble_leaves_the_rest_measured(tmp_path):
    program = read_ir(tmp_path, X86 + ASM)
    assert program.size == 4 + 1 and "inline assembly is estimated" in program.notes[0]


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
    halves = read(SAMPLES / "vm.ll")
    assert halves.blocks == whole.blocks
    assert halves.compiler_addresses == pytest.approx(whole.compiler_addresses, abs=32)


def test_thin_lto_text_with_its_summary_and_an_unlowered_coroutine(tmp_path):
    source = ROOT / "benchmarks" / "workloads" / "coroutine.cpp"
    flags = ("-std=c++20", "-O2", "-flto=thin", "-S")
    run(
        *wheel("c++", "-target", "x86_64-linux-gnu", "-emit-llvm"),
        *flags,
        source,
        "-o",
        tmp_path / "a.ll",
    )
    with (tmp_path / "a.ll").open("a") as file:
        file.write('^99 = typeidCompatibleVTable: (name: "T", summary: ((offset: 0, ^1)))\n')
    assert "llvm.coro.begin" in (tmp_path / "a.ll").read_text()
    program = read(tmp_path / "a.ll", function="collatz")
    assert program.size > 40 and not any("size" in note for note in program.notes)
