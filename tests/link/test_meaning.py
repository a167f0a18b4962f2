"""The paged program differs from the plain link's only in where its code lies."""

import re

import pytest

from tests.link.support import (
    PROGRAMS,
    both,
    build,
    functions,
    link,
    objects,
    readelf,
    split_functions,
    symbols,
    system_clang,
    written,
)
from tests.support import SAMPLES, pager, run, tool

MAIN = "int hook(void); int main(void) { return hook(); }"
LINKERS = pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])


def modules(folder, sources, *flags):
    objects(folder, sources, "-emit-llvm", *flags)
    return [name.replace(".c", ".bc") for name in sources]


def archive(folder, name, *members, mode="rcs"):
    run(tool("llvm-ar-22", "llvm-22"), mode, name, *members, cwd=folder)
    return name


@LINKERS
def test_constructors_and_tables_keep_their_order_around_a_native_object(tmp_path, linker):
    step = """extern volatile int n; __attribute__((constructor)) static void f(void) { n = %s; }
        __attribute__((used, section("table"))) static const char entry = '%s';"""
    main = """#include <stdio.h>
        volatile int n; extern char __start_table[];
        int main(void) { printf("%d %.3s", n, __start_table); }"""
    ir = modules(
        tmp_path, {"a.c": step % ("n + 3", "a"), "c.c": step % ("n - 1", "c"), "m.c": main}
    )
    native = objects(tmp_path, {"b.c": step % ("n * 5", "b")})
    program, _ = build(tmp_path, ir[0], *native, *ir[1:], link=[linker], cwd=tmp_path)
    assert run(program).stdout == "14 abc"


@LINKERS
def test_a_weak_default_does_not_overtake_an_archive(tmp_path, linker):
    weak = "__attribute__((weak)) int hook(void) { return 1; }"
    main, default = modules(tmp_path, {"main.c": MAIN, "weak.c": weak})
    strong = archive(tmp_path, "a.a", *objects(tmp_path, {"s.c": "int hook(void) { return 2; }"}))
    run(build(tmp_path, main, strong, default, link=[linker], cwd=tmp_path)[0], status=2)


@pytest.mark.parametrize("wrap", [["-Wl,--wrap", "-Wl,hook"], ["-Wl,@flags"]])
def test_wrap_takes_effect_however_it_is_spelled(tmp_path, wrap):
    wrapper = "int __real_hook(void); int __wrap_hook(void) { return __real_hook() + 10; }"
    ir = modules(tmp_path, {"m.c": MAIN + wrapper, "h.c": "int hook(void) { return 1; }"})
    written(tmp_path, "flags", "--wrap=hook")
    run(build(tmp_path, *ir, link=wrap, cwd=tmp_path)[0], status=11)


def test_assembly_reaches_the_static_of_its_own_file(tmp_path):
    part = """__attribute__((used)) static const int mask = %d;
        int %s(void) { int r; __asm__("movl mask(%%%%rip), %%0" : "=r"(r)); return r; }"""
    main = "int one(void), two(void); int main(void) { return 10 * one() + two(); }"
    ir = modules(tmp_path, {"a.c": part % (1, "one"), "b.c": part % (2, "two"), "m.c": main})
    run(build(tmp_path, *ir, cwd=tmp_path)[0], status=12)


def test_exclude_libs_hides_an_archive_of_bitcode(tmp_path):
    sources = {"api.c": "int inner(void); int api(void) { return inner(); }"}
    made = objects(tmp_path, sources | {"dep.c": "int inner(void) { return 1; }"}, "-flto", "-fPIC")
    words = (made[0], archive(tmp_path, "libdep.a", made[1]))
    library, _ = build(
        tmp_path, *words, link=["-shared", "-Wl,--exclude-libs,libdep.a"], cwd=tmp_path
    )
    assert set(symbols(library, "-D")) == {"api"}


def test_a_function_is_not_moved_by_a_name_that_data_in_a_table_shares(tmp_path):
    entry = '__attribute__((used, section("table"))) static const char %s = %d;'
    main = """extern char __start_table[];
        __attribute__((noinline)) static int step(int n) { return n * __start_table[0]; }
        int main(int n, char **v) { return step(n); }"""
    sources = {"a.c": entry % ("first", 1), "b.c": entry % ("step", 2), "m.c": main}
    for name, text in sources.items():
        written(tmp_path, name, text)
    program, report = link(tmp_path, system_clang(), "-O2", "-fuse-ld=lld", *sources)
    run(program, status=1)
    assert "main" in functions(report) and "step" not in functions(report)


@LINKERS
def test_statics_of_one_name_move_whole_and_together(tmp_path, linker):
    left, right = (SAMPLES.parent / "tests" / "released" / f"{n}.c" for n in ("left", "right"))
    plain, paged, report = both(tmp_path, system_clang(), "-O2", linker, left, right)
    assert run(paged).stdout == run(plain).stdout
    listed = run("llvm-nm-22", paged).stdout
    entries = {b["address"] for b in report["blocks"] if b["id"] in ("step:0", "step.1:0")}
    assert {int(at, 16) for at in re.findall(r"(\w+) t step\b", listed)} == entries
    assert len(entries) == 2


@LINKERS
def test_hardening_and_the_stack_are_as_in_the_plain_link(tmp_path, linker):
    written(tmp_path, "a.c", "int f(int n) { return n ? f(n - 1) * 3 : 1; }")
    flags = ("-O1", "-fcf-protection", "-shared", "-nostdlib", linker, "a.c")
    plain, paged, _ = both(tmp_path, system_clang(), *flags)

    def facts(program):
        text = readelf(program, "-h", "-l", "-n")
        return re.findall(r"x86 feature.*|GNU_STACK.*|OS/ABI.*", text)

    assert facts(paged) == facts(plain) and "IBT" in str(facts(paged))


SCRIPT = """MEMORY { rom : ORIGIN = 0x400000, LENGTH = 64K }
SECTIONS { .text : { begin = .; *(.text.first) middle = .; *(.text .text.*) end = .; } > rom }"""
BARE = """extern char begin[], middle[], end[];
__attribute__((noinline)) int first(char *volatile at) { return at < middle || at >= end; }
void _start(void) {
  char *volatile own = (char *)first;
  __asm__ volatile("syscall" : : "a"(60), "D"(first((char *)_start) || own != begin));
}"""


@pytest.mark.parametrize("flags", [["-T", "own.ld"], ["-Wl,--script=own.ld,--gc-sections"]])
def test_gnu_ld_pages_within_a_script_of_the_users(tmp_path, flags):
    script = """ENTRY(_start) SECTIONS { . = 0x400000; /* *(.text.*) */
      .text : { KEEP(*(.vectors)) *(.text .text.*) } .data ALIGN(4096) : { *(.data .bss) } }"""
    source = """volatile int v; __attribute__((used, section(".vectors"))) const int vector = 7;
      void _start(void) { for (int i = 0; i < 9; i++) v += v % 3 ? v * i / 7 : i / (v + 1);
        __asm__ volatile("syscall" :: "a"(60), "D"(0)); __builtin_unreachable(); }"""
    written(tmp_path, "own.ld", script), written(tmp_path, "a.c", source)
    command = (system_clang(), "-O2", "-nostdlib", "-static", "-Wl,--build-id=none", *flags, "a.c")
    paged, _ = link(tmp_path, *command, "-fuse-ld=bfd", options=("-m", 64))
    run(paged)
    at = symbols(paged)
    assert at["vector"] == 0x400000 and at["_start"] % 64 == 0 and "_start.__part.1" in at
    assert b"ocp-pager" in paged.read_bytes()


def test_a_script_of_the_users_keeps_its_bounds_and_what_it_places_by_name(tmp_path):
    written(tmp_path, "own.ld", SCRIPT), written(tmp_path, "a.c", BARE)
    command = (system_clang(), "-O2", "-fno-pic", "-nostdlib", "-static", "-ffunction-sections")
    command += ("-fno-asynchronous-unwind-tables", "-Wl,--build-id=none", "-T", "own.ld", "a.c")
    plain, paged, report = both(tmp_path, *command, "-fuse-ld=lld")
    run(plain), run(paged)
    assert functions(report) == {"_start"} and symbols(paged)["_start"] % 64 == 0


@LINKERS
def test_side_files_are_those_of_the_last_link_and_name_nothing_of_ours(tmp_path, linker):
    made = objects(tmp_path, {"a.c": MAIN})
    written(tmp_path, "b.c", "int hook(void) { return 0; }")
    sides = "-Wl,--dependency-file=paged.d,-Map=paged.map"
    paged, _ = link(tmp_path, system_clang(), linker, "-g", "-gsplit-dwarf", sides, *made, "b.c")
    text = (tmp_path / "paged.d").read_text()
    target, *needed = text.partition("\n\n")[0].replace("\\\n", " ").split()
    assert target == "paged:" and "a.o" in needed and "ocp-pager" not in text
    assert all((tmp_path / path).exists() for path in needed)
    assert re.search(rf"{symbols(paged)['hook']:x} .* hook\n", (tmp_path / "paged.map").read_text())
    left = {path.name for path in tmp_path.iterdir()} - {"a.c", "a.o", "b.c", "paged.json"}
    assert left == {"paged", "paged.d", "paged.map", "paged-b.dwo"}


def test_the_commands_own_symbol_order_still_holds_for_data(tmp_path):
    written(tmp_path, "a.c", "int a = 1, b = 2; int main(void) { return a + b; }")
    written(tmp_path, "order", "b\na\n")
    flags = ("-fdata-sections", "-fuse-ld=lld", "-Wl,--symbol-ordering-file=order")
    found = symbols(link(tmp_path, system_clang(), *flags, "a.c")[0])
    assert found["b"] < found["a"]


@pytest.mark.parametrize("output", ["libhook.a", "hook.o", "main.c"])
def test_an_input_is_not_overwritten_however_it_is_found(tmp_path, output):
    made = objects(tmp_path, {"hook.c": "int hook(void) { return 7; }"}, "-flto")
    archive(tmp_path, "libhook.a", *made, mode="rcsT")
    written(tmp_path, "main.c", MAIN)
    command = (system_clang(), "main.c", "-L.", "-lhook")
    for words in (["--", *command, "-o", output], ["--json", output, "--", *command]):
        assert "is an input" in pager("link", *words, status=1, cwd=tmp_path).stderr


@pytest.mark.parametrize("user", ["int unused(void) { return entry; }", ""])
def test_a_table_that_only_an_unused_function_keeps_alive_is_kept(tmp_path, user):
    text = f"""extern int __start_t[] __attribute__((weak)), __stop_t[] __attribute__((weak));
        __attribute__((section("t"))) int entry = 1; {user}
        int main(void) {{ return __stop_t - __start_t; }}"""
    flags = ("-O2", "-fuse-ld=lld", "-Wl,--gc-sections", written(tmp_path, "a.c", text))
    done = pager("link", "--", system_clang(), *flags, cwd=tmp_path)
    run(tmp_path / "a.out", status=bool(user))
    assert ("--gc-sections would drop" in done.stderr) == bool(user)


def test_an_exception_passes_a_function_that_signs_with_the_b_key(tmp_path):
    qemu = (tool("qemu-aarch64", "qemu-user"), "-cpu", "max", "-L", "/usr/aarch64-linux-gnu")
    tool("aarch64-linux-gnu-g++", "g++-aarch64-linux-gnu")
    flags = ("--target=aarch64-linux-gnu", "-O2", "-mbranch-protection=pac-ret+b-key")
    sources = (PROGRAMS / "shapes.cpp", PROGRAMS / "square.cpp")
    plain, paged, report = both(tmp_path, system_clang("clang++-22"), *flags, *sources)
    assert run(*qemu, paged).stdout == run(*qemu, plain).stdout
    assert "sign their return address" in report["layout_notes"][0]
    assert not any("checked_sum" in name for name in split_functions(paged))


@pytest.mark.parametrize("compiler", ["clang-22", "gcc"])
def test_the_compilers_dependency_file_names_the_output_and_a_second_link_works(tmp_path, compiler):
    tool("valgrind")
    command = (tool(compiler), "-MMD", "-MF", "deps", SAMPLES / "tiny.c")
    for _ in range(2):
        link(tmp_path, *command, options=("--train", "{}"))
        assert (tmp_path / "deps").read_text().startswith("paged:")


def test_gcc_finds_its_profile_in_both_links(tmp_path):
    tool("valgrind")
    command = (tool("gcc", "build-essential"), "-O2", "-Werror", SAMPLES / "tiny.c")
    run(*command, "-fprofile-generate", "-o", "paged", cwd=tmp_path), run("./paged", cwd=tmp_path)
    _, report = link(tmp_path, *command, "-fprofile-use", options=("--train", "{}"))
    assert "collatz" in functions(report) and not report["layout_notes"]


@pytest.mark.parametrize("flag", ["-Wl,--defsym=foo=other", "-Wl,-z,muldefs", "-Wl,--wrap=bar"])
def test_a_tail_call_that_gccs_assembler_resolves_keeps_its_callee(tmp_path, flag):
    """The last flag changes no such call, and so must not prevent paging."""
    tool("valgrind")
    text = """__attribute__((noipa)) int foo(int x) { return x - 1; }
        __attribute__((noipa)) int bar(int x) { return foo(x); }
        int main(int n, char **v) { return bar(n); }"""
    other = f"int {'foo' if 'muldefs' in flag else 'other'}(int x) {{ return 0 * x; }}"
    command = (tool("gcc"), "-O2", written(tmp_path, "b.c", other), written(tmp_path, "a.c", text))
    done = pager("link", "--train", "{}", "--", *command, flag, cwd=tmp_path)
    assert ("bar would call another function" in done.stderr) == ("wrap" not in flag)
    assert bool(done.stdout) == ("wrap" in flag)


def test_an_earlier_program_that_a_compilers_word_names_is_no_input(tmp_path):
    for _ in range(2):  # the compiler is told -x c
        link(tmp_path, system_clang(), SAMPLES / "tiny.c", name="c")
