"""`--symbol-order` and `--linker-script`: link with them, and read the addresses back."""

import json
import random
import re

import pytest
from elftools.elf.elffile import ELFFile

from tests import checker
from tests.link.support import symbols, system_clang, written
from tests.support import SAMPLES, bare_clang, pager, run, tool, wheel

COUNT = 24


def source(first, stop):
    """Functions of many sizes. Each calls one that is far from it, and each file has a `mix`."""
    lines = [f"unsigned f{n}(unsigned);" for n in range(COUNT)]
    lines += ["extern volatile unsigned state;", "#define APART __attribute__((noinline))"]
    lines.append(f"APART static unsigned mix(unsigned x) {{ return x * {first + 77777} + state; }}")
    for n in range(first, stop):
        work = "".join(
            f"state += x ^ {k * 37 + n};" for k in range(n * 7 % 11 + (60 if n == 5 else 0))
        )
        callee = f"f{n + 13}" if n + 13 < COUNT else "mix"
        odd = "__attribute__((cold))" if n % 7 == 6 else "__attribute__((aligned(32)))" * (n == 3)
        lines.append(
            f"APART {odd} unsigned f{n}(unsigned x) {{ {work} "
            f"for (unsigned i = 0; i < x % 5; i++) x += {callee}(x + i) & 1; return x + 1; }}"
        )
    return "\n".join(lines)


SUM = " + ".join(f"f{n}({n})" for n in range(0, COUNT, 2))
MAIN = f"\nvolatile unsigned state;\nunsigned all(void) {{ return {SUM}; }}"


def planned(folder, target, option, *flags, page_size=1024):
    """Compile two files, and plan their IR. Gives each function's symbol, address and size."""
    clang = (system_clang(), f"--target={target}", "-O2", "-ffreestanding", "-ffunction-sections")
    written(folder, "a.c", source(0, 12)), written(folder, "b.c", source(12, COUNT) + MAIN)
    for mode in (["-c"], ["-c", "-emit-llvm"]):
        run(*clang, *flags, *mode, "a.c", "b.c", cwd=folder)
    words = ("a.bc", "b.bc", "-m", page_size, option, "plan", "--json", "report.json")
    assert "Splitting them" in pager("layout", *words, cwd=folder).stdout.replace("\n", " ")
    report = json.loads((folder / "report.json").read_text())
    checker.check(report)
    places = {}
    for block in report["blocks"]:
        address, size = places.get(block["function"], (block["address"], 0))
        places[block["function"]] = min(address, block["address"]), size + block["size"]
    return places, report


def require_same_places(places, linked, prefix=""):
    """`mix` has a namesake, so it is left to the addresses of the others to vouch for."""
    own = {name: address for name, (address, _) in places.items() if not name.startswith("mix")}
    (shift,) = {linked[prefix + name] - address for name, address in own.items()}
    assert len(own) >= COUNT + 1 - 4  # on Windows, the cold ones and their caller stay apart
    return shift


@pytest.mark.outside_tool
@pytest.mark.parametrize("target", ["aarch64-linux-android24", "x86_64-linux-android24"])
def test_android(tmp_path, target):
    places, report = planned(tmp_path, target, "--symbol-order")
    flags = ("-shared", "-Bsymbolic", "--fatal-warnings", "--symbol-ordering-file=plan")
    run("ld.lld-22", *flags, "-zseparate-code", "a.o", "b.o", "-o", "app", cwd=tmp_path)
    assert require_same_places(places, symbols(tmp_path / "app")) % 1024 == 0
    assert report["crossings"]["after"] < report["crossings"]["before"]


@pytest.mark.outside_tool
def test_ios(tmp_path):
    places, _ = planned(tmp_path, "arm64-apple-ios15", "--symbol-order", "-fno-stack-protector")
    system = ("-arch", "arm64", "-platform_version", "ios", "15", "15", "-dylib")
    words = (*system, "-order_file", "plan", "a.o", "b.o", "-o", "app")
    run(tool("ld64.lld-22", "lld-22"), *words, cwd=tmp_path)
    require_same_places(places, symbols(tmp_path / "app"), prefix="_")


@pytest.mark.outside_tool
@pytest.mark.parametrize("machine", ["x86_64", "i686", "aarch64"])
def test_windows(tmp_path, machine):
    places, _ = planned(tmp_path, f"{machine}-pc-windows-msvc", "--symbol-order")
    flags = ("/dll", "/noentry", "/opt:noref,noicf", "/WX", "/order:@plan", "/map:map")
    run(tool("lld-link-22", "lld-22"), *flags, "a.o", "b.o", "/out:app.dll", cwd=tmp_path)
    rows = re.findall(r"^ 0001:(\w+) +_?(\w+) ", (tmp_path / "map").read_text(), re.M)
    assert require_same_places(places, {name: int(at, 16) for at, name in rows}) == 0


SCRIPT = """MEMORY { rom : ORIGIN = %#x, LENGTH = 128K  ram : ORIGIN = %#x, LENGTH = 32K }
ENTRY(reset)
SECTIONS {
  .text : { KEEP(*(.boot)) INCLUDE plan
    *(.text .text.*) *(.rodata* .srodata*) } > rom
  .bss : { *(.bss* .sbss*) } > ram
  /DISCARD/ : { *(.ARM.exidx* .eh_frame) }
  top = ORIGIN(ram) + LENGTH(ram);
}"""
# Each ends the emulator with the low bits of what `all` gives.
CORTEX_M = """.syntax unified\n.section .boot,"ax"\n.word top, reset\n.globl reset\n.thumb_func
reset: bl all\nand r0, #127\nldr r2, =0x20026\npush {r0}\npush {r2}\nmov r1, sp\nmov r0, #0x20
bkpt 0xab\n.ltorg"""
RISC_V = """.section .boot,"ax"\n.globl reset\nreset: la sp, top\ncall all\nandi a0, a0, 127
slli a0, a0, 16\nli t0, 0x3333\nor a0, a0, t0\nli t0, 0x100000\nsw a0, 0(t0)\n1: j 1b"""
BOARDS = {
    "thumbv7m-none-eabi": (
        (CORTEX_M, 0, 0x20000000),
        ("arm-none-eabi-ld", "binutils-arm-none-eabi"),
        ("qemu-system-arm", "qemu-system-arm", "-M", "mps2-an385", "-semihosting"),
    ),
    "riscv32-none-elf": (
        (RISC_V, 0x80000000, 0x80100000),
        ("riscv64-unknown-elf-ld", "binutils-riscv64-unknown-elf", "-melf32lriscv"),
        ("qemu-system-riscv32", "qemu-system-misc", "-M", "virt", "-bios", "none"),
    ),
}


@pytest.mark.outside_tool
@pytest.mark.parametrize("page_size", [256, 300])
@pytest.mark.parametrize("is_gnu", [False, True], ids=["lld", "gnu"])
@pytest.mark.parametrize("target", BOARDS)
def test_firmware_keeps_its_pages_and_runs(tmp_path, target, is_gnu, page_size):
    (boot, *memory), gnu, qemu = BOARDS[target]
    places, _ = planned(tmp_path, target, "--linker-script", page_size=page_size)
    written(tmp_path, "own.ld", SCRIPT % tuple(memory)), written(tmp_path, "boot.s", boot + "\n")
    run(system_clang(), f"--target={target}", "-c", "boot.s", cwd=tmp_path)
    linker = [tool(*gnu[:2]), *gnu[2:]] if is_gnu else ["ld.lld-22"]
    run(*linker, "-T", "own.ld", "boot.o", "a.o", "b.o", "-o", "app", cwd=tmp_path)

    listed = run("llvm-nm-22", "-S", tmp_path / "app").stdout
    rows = re.findall(r"^(\w+) (\w+) T (f\d+|all)$", listed, re.M)
    linked = {name: (int(at, 16) & ~1, int(size, 16)) for at, size, name in rows}
    start = symbols(tmp_path / "app")["__ocp_pages"]
    assert start % page_size == 0 and len(linked) == COUNT + 1
    for name, (address, size) in linked.items():
        page = places[name][0] // page_size
        assert (address - start) // page_size == page and size <= places[name][1]
        assert (address + size - 1 - start) // page_size == page or places[name][1] > page_size
    is_relaxed = any(size < places[name][1] for name, (_, size) in linked.items())
    assert is_relaxed == target.startswith("riscv")

    written(tmp_path, "host.c", "unsigned all(void); int main(void) { return all() & 127; }")
    run(system_clang(), "host.c", "a.c", "b.c", "-o", "host", cwd=tmp_path)
    expected = run(tmp_path / "host", status=None).returncode
    board = (tool(*qemu[:2]), *qemu[2:], "-display", "none", "-nic", "none")
    run(*board, "-kernel", tmp_path / "app", status=expected, timeout=60)
    assert expected > 1


def test_functions_that_a_linker_cannot_be_told_of_are_left_out(tmp_path):
    text = """target triple = "x86_64-unknown-linux-gnu"
        define private void @hidden() { ret void }
        define void @placed() section "own" { ret void }
        define void @"two\\0Alines"() { ret void }
        define void @"\\01as it is"() personality ptr null { call void @hidden()
          ret void }"""
    done = pager("layout", written(tmp_path, "a.ll", text), "--symbol-order", "-")
    assert done.stdout == "as it is\n" and "3 of 4 functions are left out" in done.stderr


def test_what_cannot_give_such_a_file_is_refused(tmp_path):
    apple = written(
        tmp_path, "a.ll", 'target triple = "arm64-apple-ios"\ndefine void @f() { ret void }'
    )
    assert "--symbol-order" in pager("layout", apple, "--linker-script", "-", status=1).stderr
    graph = SAMPLES / "lecture.json"
    assert "needs IR" in pager("layout", graph, "--symbol-order", "-", status=1).stderr


def test_a_function_whose_name_a_variable_has_too_is_left_out(tmp_path):
    written(
        tmp_path,
        "a.ll",
        "define internal void @show() { ret void }\n"
        + "define void @main() { call void @show()\n ret void }",
    )
    written(
        tmp_path,
        "b.ll",
        '@show = internal constant i32 2, section "steps"\ndefine ptr @get() { ret ptr @show }',
    )
    pager("layout", "a.ll", "b.ll", "--symbol-order", "order", cwd=tmp_path)
    assert sorted((tmp_path / "order").read_text().split()) == ["get", "main"]


def test_a_script_for_the_large_code_model_is_refused(tmp_path):
    flags = ("--target=x86_64-linux-gnu", "-mcmodel=large", "-emit-llvm", "-c", "-o", "a.bc")
    run(*bare_clang(), *flags, written(tmp_path, "a.c", "void f(void) {}"), cwd=tmp_path)
    done = pager("layout", "a.bc", "--linker-script", "pages.ld", cwd=tmp_path, status=1)
    assert "-mcmodel=large" in done.stderr and not (tmp_path / "pages.ld").exists()


@pytest.mark.parametrize("option", ["--symbol-order", "--linker-script"])
@pytest.mark.parametrize("target", ["x86_64-linux-gnu", "aarch64-linux-gnu"])
def test_addresses_hold_whatever_a_functions_alignment_or_prefix(tmp_path, target, option):
    draw, lines = random.Random(1), ["volatile unsigned v;"]
    for n in range(COUNT):
        marks = [f"aligned({draw.choice([1, 4, 16, 64, 512])})", "noinline"]
        marks += draw.choice([[], [], ["patchable_function_entry(5, 3)"], ["minsize"]])
        work = "".join(f"v ^= {k + n};" for k in range(draw.randrange(20)))
        call = f"while (v) f{draw.randrange(n)}();" if n else ""
        lines.append(f"__attribute__(({', '.join(marks)})) void f{n}(void) {{ {work} {call} }}")
    clang = (*bare_clang(target), "-O2", "-ffunction-sections", "-fsanitize=kcfi")
    for mode in (["-c"], ["-c", "-emit-llvm"]):
        run(*clang, *mode, written(tmp_path, "a.c", "\n".join(lines)), cwd=tmp_path)
    pager("layout", "a.bc", "-m", 256, option, "plan", "--json", "report.json", cwd=tmp_path)
    written(tmp_path, "own.ld", "SECTIONS { .text 0x10000 : { INCLUDE plan *(.text*) } }")
    flags = (
        ("-T", "own.ld")
        if "script" in option
        else ("--symbol-ordering-file=plan", "-Ttext=0x400000")
    )
    run(*wheel("ld.lld"), *flags, "-ef0", "a.o", "-o", "app", cwd=tmp_path)

    planned = {}
    for block in json.loads((tmp_path / "report.json").read_text())["blocks"]:
        planned.setdefault(block["function"], block["address"])
    with (tmp_path / "app").open("rb") as stream:
        file = ELFFile(stream)
        start, table = (
            file.get_section_by_name(".text")["sh_addr"],
            file.get_section_by_name(".symtab"),
        )
        linked = {f: table.get_symbol_by_name(f)[0]["st_value"] - start for f in planned}
    assert linked == planned and len(planned) == COUNT


def test_a_function_marked_hot_needs_a_flag_on_windows(tmp_path):
    text = 'target triple = "x86_64-pc-windows-msvc"\ndefine void @f() hot { ret void }'
    done = pager("layout", written(tmp_path, "a.ll", text), "--symbol-order", "-")
    assert "profile-guided-section-prefix=false" in done.stderr
