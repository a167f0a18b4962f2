"""A paged program behaves as the plain one does, and lies where its report says."""

import re

import pytest

from tests import checker
from tests.link.support import (
    PROGRAMS,
    build,
    compiled,
    compiled_blocks,
    mapped_blocks,
    plainly_linked,
    symbols,
    written,
)
from tests.support import SAMPLES, pager, run, tool, wheel_clang, without_tools

CXX = ("--driver-mode=g++",)


@pytest.fixture(scope="module")
def vm_output(tmp_path_factory):
    return run(plainly_linked(tmp_path_factory.mktemp("vm"), SAMPLES / "vm.c")).stdout


@pytest.mark.parametrize("page_size", [256, 1024, 4096, 16384])
def test_the_interpreter_runs_the_same_at_each_page_size(tmp_path, vm_output, page_size):
    program, report = build(tmp_path, SAMPLES / "vm.ll", "-m", page_size)
    assert run(program).stdout == vm_output
    assert all(
        b["address"] % page_size + b["size"] <= page_size or b["id"] in report["oversized"]
        for b in report["blocks"]
    )


def test_the_report_gives_the_addresses_that_llvm_reads_from_the_program(tmp_path):
    asked = ["-fbasic-block-address-map"]
    program, report = build(tmp_path, SAMPLES / "vm.ll", "-m", 512, link=asked)
    places = {b["id"]: (b["address"], b["size"]) for b in compiled_blocks(report)}
    assert places == mapped_blocks(program)
    checker.check_pages(report)
    assert report["crossings"]["after"] < report["crossings"]["before"]
    assert report["pages"]["padding"] < 0.1 * sum(block["size"] for block in report["blocks"])
    pages_of = {}
    for block in report["blocks"]:
        pages_of.setdefault(block["function"], set()).add(block["address"] // 512)
    split = [pages for pages in pages_of.values() if len(pages) > 1]
    assert any(a & b for a in split for b in split if a is not b)


def test_before_is_the_compilers_own_build(tmp_path):
    _, report = build(tmp_path, SAMPLES / "vm.ll")
    flags = ("-Xclang", "-disable-llvm-passes", "-fbasic-block-address-map")
    plain = plainly_linked(tmp_path, SAMPLES / "vm.ll", "-fPIE", "-pie", *flags)
    before = {b["id"]: (b["input_address"], b["input_size"]) for b in compiled_blocks(report)}
    assert before == mapped_blocks(plain)


@pytest.mark.parametrize(
    ("flags", "link"),
    [
        (["-fPIE"], []),
        (["-fno-pic"], ["-fuse-ld=lld", "-Wl,--gc-sections,--icf=all"]),
        (["-fno-pic", "-O0"], ["-static"]),
        (["-fPIE", "-Os", "-fcf-protection", "-fstack-protector-all"], ["-s"]),
    ],
    ids=["pie", "lld", "static", "stripped"],
)
def test_threads_setjmp_computed_goto_sections_and_odd_names(tmp_path, flags, link):
    expected = run(plainly_linked(tmp_path, PROGRAMS / "tangle.c")).stdout
    program, report = build(tmp_path, compiled(tmp_path, "tangle.c", *flags), "-m", 256, link=link)
    assert run(program).stdout == expected and expected.endswith(" 1 0\n")
    paged = {block["function"] for block in report["blocks"]}
    assert {"interpret", "work", "x<y>;(z)=$é"} <= paged and "placed" not in paged


def test_label_arithmetic_keeps_its_function_whole_and_the_others_split(tmp_path):
    cases = "".join(f'l{n}: return printf("%d {n}\\n", n * {n + 2});' for n in range(9))
    offsets = ", ".join(f"&&l{n} - &&l0" for n in range(9))
    text = f"""int printf(const char *, ...);
        __attribute__((noinline)) int by_offset(int n) {{
          static const int offsets[] = {{{offsets}}}; goto *(&&l0 + offsets[n]); {cases} }}
        int main(int n, char **v) {{
          for (int i = 0; i < 9 * n; i++) if (by_offset(i) > 4) printf("%d%d%d", i, n, i * i); }}"""
    source = written(tmp_path, "a.c", text)
    program, report = build(tmp_path, compiled(tmp_path, source), "-m", 64)
    assert run(program).stdout == run(plainly_linked(tmp_path, source)).stdout
    assert "label arithmetic" in report["layout_notes"][0]
    assert {name.partition(".")[0] for name in symbols(program) if "__part" in name} == {"main"}


@pytest.mark.parametrize("page_size", [64, 256])
def test_exceptions_templates_and_static_namesakes_in_two_files(tmp_path, page_size):
    sources = ["shapes.cpp", "square.cpp"]
    expected = run(plainly_linked(tmp_path, *CXX, *(PROGRAMS / s for s in sources))).stdout
    modules = [compiled(tmp_path, source, suffix=".bc") for source in sources]
    program, report = build(tmp_path, *modules, "-m", page_size)
    assert run(program).stdout == expected and "too much" in expected and "negative" in expected
    pages = {b["address"] // page_size for b in report["blocks"] if "area" in b["function"]}
    assert len(pages) > 1


def test_an_inline_function_that_a_native_object_also_has(tmp_path):
    native, module = compiled(tmp_path, "square.cpp", suffix=".o"), compiled(tmp_path, "shapes.cpp")
    expected = run(plainly_linked(tmp_path, *CXX, native, module)).stdout
    for inputs in ([native, module], [module, native]):
        assert run(build(tmp_path, *inputs, "-m", 256)[0]).stdout == expected


def test_rust_unwinds_a_panic(tmp_path):
    rustc = (tool("rustc"), "-O", "-Clto=fat", "-Ccodegen-units=1", SAMPLES / "stack.rs")
    run(*rustc, "--emit=llvm-bc,link", "--out-dir", tmp_path)
    program, _ = build(tmp_path, tmp_path / "stack.bc", "-m", 512, link=["-lgcc_s"])
    expected = run(tmp_path / "stack").stdout
    assert run(program).stdout == expected and "left on the stack" in expected


def test_a_shared_library(tmp_path):
    library = compiled(tmp_path, "square.cpp", "-fPIC")
    _, report = build(tmp_path, library, "-m", 256, name="libsquare.so", link=["-shared"])
    sources = [PROGRAMS / "shapes.cpp", PROGRAMS / "square.cpp"]
    expected = run(plainly_linked(tmp_path, *CXX, *sources)).stdout
    user = plainly_linked(tmp_path, *CXX, sources[0], tmp_path / "libsquare.so")
    assert run(user).stdout == expected
    assert any(jump["kind"] == "call" for jump in report["jumps"])


@pytest.mark.parametrize("sources", [["tangle.c"], ["shapes.cpp", "square.cpp"]], ids=["c", "c++"])
def test_aarch64_runs_under_qemu(tmp_path, sources):
    qemu = (tool("qemu-aarch64", "qemu-user"), "-L", "/usr/aarch64-linux-gnu")
    tool("aarch64-linux-gnu-g++", "g++-aarch64-linux-gnu")
    driver = CXX if len(sources) > 1 else ()
    expected = run(plainly_linked(tmp_path, *driver, *(PROGRAMS / s for s in sources))).stdout
    modules = [compiled(tmp_path, s, target="aarch64-unknown-linux-gnu") for s in sources]
    program, report = build(tmp_path, *modules, "-m", 256)
    assert run(*qemu, program).stdout == expected
    assert any(jump["kind"] == "call" for jump in report["jumps"])


def test_gdb_gives_the_backtrace_from_a_split_part(tmp_path):
    source = written(
        tmp_path,
        "crash.c",
        """#include <stdio.h>
        __attribute__((noinline)) int inner(int n) {
          for (int i = 0; i < n; i++) printf("%d %d %d %d\\n", i, i * i, n - i, n ^ i);
          if (__builtin_expect(n == 3, 0)) { puts("a"); puts("b"); fflush(0);
            *(volatile int *)8 = n; }
          return printf("%d %d %d\\n", n, n * 7, n * 9);
        }
        __attribute__((noinline)) int outer(int n) { return inner(n + 2) + 1; }
        int main(int argc, char **argv) { return outer(argc) + 1; }""",
    )
    program, _ = build(tmp_path, compiled(tmp_path, source, "-g"), "-m", 64)
    shown = run(tool("gdb"), "-batch", "-nx", "-ex=run", "-ex=bt", "-ex=info symbol $pc", program)
    frames = re.findall(r"^#\d.* (\w+) \(.*crash\.c:(\d+)", shown.stdout, re.MULTILINE)
    assert frames == [("inner", "5"), ("outer", "8"), ("main", "9")]
    assert re.search(r"^inner\.\S*part", shown.stdout, re.MULTILINE)


def test_kept_commands_make_the_same_program_with_the_wheels_clang(tmp_path):
    cc = " ".join(f"'{word}'" for word in wheel_clang()[:2])
    options = ("-m", 512, "--cc", cc, "--keep", "kept here")
    pager("build", SAMPLES / "vm.ll", "-o", "a vm", *options, cwd=tmp_path)
    first = (tmp_path / "a vm").read_bytes()
    (tmp_path / "a vm").unlink()
    run(tmp_path / "kept here" / "commands.sh", cwd=tmp_path)
    assert (tmp_path / "a vm").read_bytes() == first
    assert (tmp_path / "kept here" / "clusters.txt").read_text().startswith("v1\nf ")


@pytest.mark.parametrize(
    ("text", "words", "message"),
    [
        ('target triple = "riscv64-linux-gnu"\ndefine void @f() { ret void }', [], "link failed"),
        ("declare void @g()\ndefine void @main() { call void @g()\n ret void }", [], "`g'"),
        ("define void @main() { ret void }", ["--cc", "gcc"], "not clang 22"),
        ("define void @main() { ret void }", ["--cc", "no-such-cc"], "no such program"),
        ("define void @main() { ret void }", ["--", "-o", "other"], "before --"),
        ('{"blocks": [], "jumps": []}', [], "a graph has no code"),
        ("int main(void) { return 0; }", [], "C or C++ source"),
    ],
)
def test_a_failure_names_its_cause_and_keeps_the_earlier_program(tmp_path, text, words, message):
    wheel_clang()
    module, program = written(tmp_path, "a.ll", text), written(tmp_path, "program", "earlier")
    assert message in pager("build", module, "-o", program, *words, status=1).stderr
    assert program.read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


def test_neither_an_input_nor_a_library_is_overwritten(tmp_path):
    library = written(tmp_path, "libx.a", "precious")
    done = pager("build", SAMPLES / "tiny.ll", "-o", library, "--", library, status=1)
    assert "is an input" in done.stderr and library.read_text() == "precious"


def test_a_page_size_that_no_linker_can_align_to_is_a_usage_error(tmp_path):
    done = pager("build", SAMPLES / "tiny.ll", "-o", tmp_path / "a", "-m", 1000, status=2)
    assert "power of two" in done.stderr


def test_ir_is_told_by_its_content_in_any_encoding_or_from_standard_input(tmp_path):
    text = "define i32 @main() { ret i32 7 }"
    (tmp_path / "wide.txt").write_bytes(text.encode("utf-16"))
    run(build(tmp_path, tmp_path / "wide.txt")[0], status=7)
    run(build(tmp_path, "-", input=text)[0], status=7)


def test_a_triple_with_versions_is_still_linux(tmp_path):
    text = 'target triple = "x86_64-unknown-linux5.10.0-gnu2.31"\ndefine i32 @main() { ret i32 7 }'
    run(build(tmp_path, written(tmp_path, "a.ll", text))[0], status=7)


def test_response_files_and_linker_scripts_are_inputs(tmp_path):
    text = "double cbrt(double); int main(int n, char **v) { return cbrt(27.0 * n) + 0.5; }"
    compiled(tmp_path, written(tmp_path, "a b.c", text), "-flto", suffix=".o")
    written(tmp_path, "inputs", "'a b.o'"), written(tmp_path, "maths", "INPUT(-lm)")
    run(build(tmp_path, "@inputs", "maths", cwd=tmp_path)[0], status=3)


def test_the_cxx_library_is_linked_only_where_it_is_needed(tmp_path):
    text = """extern "C" int puts(const char *);
        struct Last { ~Last() { puts("last"); } int n; }; thread_local Last last;
        int main() { return last.n; }"""
    module = compiled(tmp_path, written(tmp_path, "a.cpp", text), "-fno-exceptions")
    assert run(build(tmp_path, module)[0]).stdout == "last\n"
    module = compiled(
        tmp_path, written(tmp_path, "b.cpp", "int f(int n) { return n; } int main() {}")
    )
    assert b"libstdc++" not in build(tmp_path, module)[0].read_bytes()


def test_an_estimate_at_o0_does_not_take_a_throw_for_likely(tmp_path):
    text = """void step(int) {}
        void quiet(int i) noexcept { void (*call)(int) = step; call(i); }
        int main() { quiet(1); }"""
    _, report = build(
        tmp_path, compiled(tmp_path, written(tmp_path, "a.cpp", text), "-O0"), link=["-O0"]
    )
    count = {block["id"]: block["count"] for block in report["blocks"]}
    assert count["__clang_call_terminate:0"] < count["_Z5quieti:0"] / 100


def test_with_no_linker_in_reach_the_wheels_links_it(tmp_path):
    program, _ = build(tmp_path, SAMPLES / "tiny.ll", "-m", 64, env=without_tools(tmp_path))
    assert b"Linker: LLD" in program.read_bytes() and run(program).stdout.startswith("27\n41\n")


def test_a_system_without_the_c_library_is_told_its_packages(tmp_path):
    words = ("build", SAMPLES / "ledger.ll", "-o", tmp_path / "app", "--", f"--sysroot={tmp_path}")
    said = pager(*words, status=1, env=without_tools(tmp_path)).stderr
    assert "libc6-dev and libgcc-12-dev and libstdc++-12-dev" in said
