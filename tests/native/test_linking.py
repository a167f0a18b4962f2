"""Joining all IR into one object must not change what a link means."""

import pytest

from tests.native.support import build, compiled, written
from tests.support import pager, run, tool

MAIN = "int hook(void); int main(void) { return hook(); }"


@pytest.fixture
def made(tmp_path):
    def make(name, text, *flags):
        stem, _, suffix = name.partition(".")
        source = written(tmp_path, f"{stem}.c", text)
        return compiled(tmp_path, source, "-fPIC", *flags, suffix=f".{suffix}")

    return make


def archive(path, *members, mode="rcS"):
    run(tool("ar", "binutils"), mode, path, *members)
    return path


def test_constructors_keep_their_order_or_the_link_is_refused(tmp_path, made):
    main = made("main.bc", "int n; int main(void) { return n; }")
    step = "extern volatile int n; __attribute__((constructor)) static void f(void) { n = %s; }"
    native, ir = made("first.o", step % "n + 3"), made("second.bc", step % "n * 5")
    refusal = pager("build", main, native, ir, "-o", tmp_path / "a", status=1).stderr
    assert "first.o" in refusal and "constructors" in refusal
    run(build(tmp_path, native, main, ir)[0], status=15)
    run(build(tmp_path, main, ir, native)[0], status=3)


def test_a_native_member_keeps_its_turn_in_a_whole_archive_or_the_link_is_refused(tmp_path, made):
    main = made("main.o", "int n; int main(void) { return n; }", "-flto")
    step = "extern volatile int n; __attribute__((constructor)) static void f(void) { n = %s; }"
    native, ir = made("first.o", step % "n + 3"), made("second.o", step % "n * 5", "-flto")

    def whole(name, *members):
        return ["-Wl,--whole-archive", archive(tmp_path / name, *members), "-Wl,--no-whole-archive"]

    done = pager("build", main, "-o", tmp_path / "a", "--", *whole("a.a", native, ir), status=1)
    assert "a.a(first.o)" in done.stderr and "constructors" in done.stderr
    run(build(tmp_path, main, link=whole("b.a", ir, native))[0], status=3)


def test_a_weak_default_does_not_overtake_an_archive(tmp_path, made):
    main = made("main.bc", MAIN)
    strong = archive(tmp_path / "a.a", made("strong.o", "int hook(void) { return 2; }"), mode="rcs")
    weak = made("weak.bc", "__attribute__((weak)) int hook(void) { return 1; }")
    assert (
        "hook would win"
        in pager("build", main, strong, weak, "-o", tmp_path / "a", status=1).stderr
    )
    run(build(tmp_path, main, strong, made("other.bc", "int other;"))[0], status=2)


def test_each_files_own_assembly_starts_in_the_code_section(tmp_path, made):
    data = made("data.bc", r'__asm__(".section .rodata\n.byte 1");')
    code = made("code.bc", r'__asm__(".globl hook\nhook: mov $4, %eax; ret");')
    run(build(tmp_path, made("main.bc", MAIN), data, code)[0], status=4)


@pytest.mark.parametrize(
    "link",
    [
        ["-L.", "-Wl,-Bstatic", "-lhook", "-Wl,-Bdynamic"],
        ["-Wl,--whole-archive,libhook.a,--no-whole-archive"],
        ["@outer"],
    ],
)
def test_an_archive_of_thin_bitcode_is_found_however_it_is_named(tmp_path, made, link):
    archive(tmp_path / "libhook.a", made("hook.o", "int hook(void) { return 7; }", "-flto=thin"))
    for name, text in [("libhook.so", "not this"), ("outer", "@inner"), ("inner", "libhook.a")]:
        written(tmp_path, name, text)
    run(build(tmp_path, made("main.o", MAIN, "-flto"), link=link, cwd=tmp_path)[0], status=7)


@pytest.mark.parametrize("output", ["libhook.a", "hook.o"])
def test_an_input_that_is_found_indirectly_is_not_overwritten(tmp_path, made, output):
    member = made("hook.o", "int hook(void) { return 7; }", "-flto")
    archive(tmp_path / "libhook.a", member, mode="rcST")
    words = (made("main.o", MAIN, "-flto"), "-o", output, "--", "-L.", "-lhook")
    assert "is an input" in pager("build", *words, status=1, cwd=tmp_path).stderr


def test_training_finds_libraries_beside_the_program_and_counts_once_across_system(tmp_path, made):
    tool("valgrind")
    library = made("hook.bc", "int hook(void) { return 0; }")
    build(tmp_path, library, name="libhook.so", link=["-shared"])
    text = 'int hook(void), system(const char *); int main(void) { system("true"); return hook(); }'
    link = ["-L", tmp_path, "-lhook", "-Wl,-rpath,$ORIGIN"]
    _, report = build(tmp_path, made("main.bc", text), "--train", "{}", link=link)
    assert [block["count"] for block in report["blocks"]] == [1]
