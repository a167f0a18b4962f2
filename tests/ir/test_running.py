"""`--run`. Modules without a target are for whichever machine runs the tests."""

import json
import re
import signal
import subprocess
import sys
import time

import pytest

from pager import PagerError, lay_out, page_faults, read, tools
from pager.ir import running
from pager.report.words import faults_title
from tests.link.support import system_clang, written
from tests.support import SAMPLES, counts, jumps, pager, read_ir, require_x86_linux, run, tool


@pytest.fixture(autouse=True)
def _on_linux():
    require_x86_linux()


LOOP = """
define internal i32 @twice(i32 %n) memory(none) nounwind willreturn {
entry:
  %m = add i32 %n, %n
  ret i32 %m
}
define internal i32 @onward(i32 %n) {
entry:
  %m = musttail call i32 @twice(i32 %n)
  ret i32 %m
}
@table = constant [2 x ptr] [ptr @twice, ptr @onward]
define i32 @main(i32 %count) {
entry:
  br label %loop
loop:
  %i = phi i32 [0, %entry], [%next, %loop]
  %odd = and i32 %i, 1
  %slot = getelementptr ptr, ptr @table, i32 %odd
  %callee = load ptr, ptr %slot
  %unused = call i32 %callee(i32 %i) memory(none) nounwind willreturn
  %next = add i32 %i, 1
  %more = icmp slt i32 %next, %count
  br i1 %more, label %loop, label %done
done:
  ret i32 0
}"""


def test_branches_calls_through_pointers_and_tail_calls_of_two_runs_add_up(tmp_path):
    program = read_ir(tmp_path, LOOP, run=[["a", "b"], ["a"]])  # 3 trips, and 2
    assert list(counts(program).values()) == [5, 2, 2, 5, 2] and program.counts == "measured"
    assert jumps(program, "call") == {
        ("main:loop", "twice:entry"): 3,
        ("main:loop", "onward:entry"): 2,
        ("onward:entry", "twice:entry"): 2,
    }
    assert jumps(program, "return") == {("twice:entry", "main:loop"): 5}
    assert list(jumps(program, "branch").values()) == [2, 3, 2]
    assert program.trace[-9:] == (2, 3, 0, 3, 3, 1, 0, 3, 4)
    untouched = read_ir(tmp_path, LOOP)
    assert [b.size for b in program.blocks] == [b.size for b in untouched.blocks]
    layout = lay_out(program, 8, "ocp")
    one = page_faults(layout, [1])[1]
    assert (one.before, one.after) == (layout.crossings.before + 2, layout.crossings.after + 2)


def test_past_its_limit_the_trace_is_cut_and_the_counts_are_not(tmp_path, monkeypatch):
    monkeypatch.setattr(running, "MOST_STEPS", 3)
    program = read_ir(tmp_path, LOOP, run=[["a", "b"]])
    assert program.trace == (2, 3, 0) and counts(program)["main:loop"] == 3
    assert "3 steps, the first 25.0%" in faults_title(program, "lru")


def test_a_return_into_the_block_that_returns_is_counted_and_a_librarys_is_not(tmp_path):
    text = """declare i32 @abs(i32)
    define void @down(i32 %n) {
    entry:
      %is_zero = icmp eq i32 %n, 0
      br i1 %is_zero, label %base, label %again
    again:
      %less = sub i32 %n, 1
      %same = call i32 @abs(i32 %less) nobuiltin
      call void @down(i32 %same)
      ret void
    base:
      ret void
    }
    define void @main() { entry: call void @down(i32 3)  ret void }"""
    assert jumps(read_ir(tmp_path, text, run=[[]]), "return") == {
        ("down:base", "down:again"): 1,
        ("down:again", "down:again"): 2,
        ("down:again", "main:entry"): 1,
    }


def test_each_argument_has_its_own_memory_and_the_locale_is_the_users(tmp_path, monkeypatch):
    for name in ("LANG", "LC_ALL", "LC_CTYPE"):
        monkeypatch.delenv(name, raising=False)
    text = """declare ptr @getenv(ptr)
    @name = constant [9 x i8] c"LC_CTYPE\\00"
    define i32 @main(i32 %count, ptr %words) {
      %all = load [3 x ptr], ptr %words
      %first = extractvalue [3 x ptr] %all, 1
      %second = extractvalue [3 x ptr] %all, 2
      %is_shared = icmp eq ptr %first, %second
      %locale = call ptr @getenv(ptr @name)
      %is_set = icmp ne ptr %locale, null
      %either = or i1 %is_shared, %is_set
      %status = zext i1 %either to i32
      ret i32 %status
    }"""
    assert read_ir(tmp_path, text, run=[["a", "a"]]).trace == (0,)


def test_longjmp_and_exit(tmp_path):
    text = """declare i32 @_setjmp(ptr) returns_twice
    declare void @longjmp(ptr, i32)
    declare void @exit(i32)
    @place = global [64 x i64] zeroinitializer
    define void @leave() { entry: call void @longjmp(ptr @place, i32 1)  unreachable }
    define i32 @main() {
    entry:
      %back = call i32 @_setjmp(ptr @place)
      %is_first = icmp eq i32 %back, 0
      br i1 %is_first, label %first, label %second
    first: call void @leave()  unreachable
    second: call void @exit(i32 0)  unreachable
    }"""
    program = read_ir(tmp_path, text, run=[[]])
    assert program.trace == (1, 2, 0, 1, 3) and counts(program)["main:entry"] == 1
    assert jumps(program, "return") == {("leave:entry", "main:entry"): 1}


def test_an_exception_goes_from_the_block_that_throws_to_the_landing_pad(capfd):
    program = read(SAMPLES / "ledger.ll", run=[[]])
    assert capfd.readouterr().err.endswith("505 505 990, 105 refused\n")
    ir = (SAMPLES / "ledger.ll").read_text().partition("@main()")[2].partition("\n}")[0]
    pads = {f"main:{label}" for label in re.findall(r"(\d+):.*\n.* = landingpad ", ir)}
    assert sum(n for (_, to), n in jumps(program, "return").items() if to in pads) == 105
    flow = dict.fromkeys(counts(program), 0)
    for (source, target), count in jumps(program).items():
        flow[source], flow[target] = flow[source] - count, flow[target] + count
    assert sorted(flow.values()) == [-1, *[0] * (len(flow) - 2), 1]
    layout = lay_out(program, 64, "ocp")
    assert page_faults(layout, [1])[1].compiler == layout.crossings.compiler + 1


@pytest.mark.outside_tool
def test_rust_runs_with_its_standard_library(tmp_path, capfd):
    run(tool("rustc"), "-O", "--emit=llvm-ir", SAMPLES / "stack.rs", "-o", tmp_path / "stack.ll")
    program = read(tmp_path / "stack.ll", run=[[]])
    assert "1+ panics\n234** = 24" in capfd.readouterr().err
    (evaluate,) = (own for name, own in program.functions().items() if "8evaluate" in name)
    assert program.blocks[evaluate[0]].count == 5


@pytest.mark.outside_tool
def test_it_behaves_as_the_linked_program_does(tmp_path):
    source = """#include <csignal>
    #include <clocale>
    #include <cstdlib>
    #include <iostream>
    #include <mutex>
    thread_local int seen = 3;
    extern "C" __attribute__((weak)) void absent();
    struct Noisy { Noisy() { std::cout << "up "; } ~Noisy() { std::cout << "down "; } } noisy;
    __attribute__((constructor(200))) void early() { printf("early "); }
    __attribute__((destructor)) void late() { printf("late "); }
    int order(const void *a, const void *b) { return seen++, *(char *)a - *(char *)b; }
    int main(int count, char **words) {
      static std::once_flag once;
      std::string line;
      std::call_once(once, [&] { getline(std::cin, line); });
      atexit([] { printf("exit "); });
      qsort(line.data(), line.size(), 1, order);
      std::cout << line << words[count - 1] << seen << !absent << setlocale(LC_ALL, 0)
                << (signal(SIGPIPE, SIG_IGN) == SIG_DFL) << !getenv("PYTHONPATH") << ' ';
    }"""
    clang, path = system_clang("clang++-22"), written(tmp_path, "a.cpp", source)
    run(clang, "-O1", "-fno-pic", "-g", "-emit-llvm", "-c", path, "-o", tmp_path / "a.bc")
    run(clang, "-O1", path, "-o", tmp_path / "a")
    expected = run(tmp_path / "a", "x y", input="pages\n").stdout
    done = pager("layout", "a.bc", "--run", "'x y'", "--json", "-", input="pages\n", cwd=tmp_path)
    assert done.stderr.startswith(expected) and "aegps" in expected
    assert json.loads(done.stdout)["counts"] == "measured"
    written(tmp_path, "in", "pages\n")
    assert pager("compare", "a.bc", "--run", "'x y' < in", cwd=tmp_path).stderr == expected


@pytest.mark.outside_tool
def test_the_counts_are_those_of_clangs_instrumented_profile(tmp_path):
    clang, flags = system_clang(), ("-O0", "-Xclang", "-disable-O0-optnone")
    run(clang, *flags, "-fprofile-generate", SAMPLES / "vm.c", "-o", "counting", cwd=tmp_path)
    run(tmp_path / "counting", cwd=tmp_path)
    merge = (tool("llvm-profdata-22", "llvm-22"), "merge", *tmp_path.glob("*.profraw"))
    run(*merge, "-o", "vm.profdata", cwd=tmp_path)
    use = ("-fprofile-use=vm.profdata", "-emit-llvm", "-c", "-o", "vm.bc")
    run(clang, *flags, SAMPLES / "vm.c", *use, cwd=tmp_path)
    profiled, measured = (read(tmp_path / "vm.bc", run=runs) for runs in ([], [[]]))
    assert counts(measured) == pytest.approx(counts(profiled), abs=0.5)
    assert jumps(measured, "branch") == pytest.approx(jumps(profiled, "branch"), abs=0.5)
    assert len(jumps(measured, "branch")) > 300


def main(body, declarations=""):
    return f"{declarations}\ndefine i32 @main() {{\n{body}\n}}"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            main("call void @_Z4gonev() ret i32 0", "declare void @_Z4gonev()"),
            r"gone\(\) is not def",
        ),
        (main("store volatile i8 0, ptr null ret i32 0"), r"failed \(segmentation fault\)"),
        (main("ret i32 3"), r"--run '': the program failed \(exit status 3\)"),
        (main("ret i32 0", 'target triple = "aarch64-linux-gnu"'), "IR for aarch64-linux-gnu"),
        (main("ret i32 0", 'target triple = "x86_64-apple-macos13"'), "cannot run on x86_64-"),
        ("define void @f() { ret void }", "no main"),
        (
            main(
                "call i32 @fork() br label %both both: call i32 @wait(ptr null) ret i32 0",
                "declare i32 @fork() declare i32 @wait(ptr)",
            ),
            "forked process",
        ),
        (
            main(
                "%t = alloca ptr call i32 @pthread_create(ptr %t, ptr null, ptr @main, ptr null) "
                "call i32 @pause() ret i32 0",
                "declare i32 @pthread_create(ptr, ptr, ptr, ptr) declare i32 @pause()",
            ),
            "second thread",
        ),
        ("digraph { a [size=1] }", "only IR can be run"),
    ],
    ids=lambda value: re.sub(r"\W+", "-", value)[:20],
)
def test_what_cannot_be_counted_gets_one_line(tmp_path, capfd, text, cause):
    with pytest.raises(PagerError, match=rf"module\.ll: .*{cause}") as error:
        read_ir(tmp_path, text, run=[[]])
    assert "\n" not in str(error.value) and not capfd.readouterr().err


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_an_interruption_ends_the_program(tmp_path, number):
    text = main(
        "%id = call i32 @getpid() call i32 (i32, ptr, ...) @dprintf(i32 1, ptr @f, i32 %id) "
        "br label %loop loop: br label %loop",
        "declare i32 @getpid() declare i32 @dprintf(i32, ptr, ...) "
        '@f = global [4 x i8] c"%d\\0A\\00"',
    )
    command = [
        sys.executable,
        "-m",
        "pager",
        "layout",
        written(tmp_path, "a.ll", text),
        "--run",
        "",
    ]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        env={"TMPDIR": str(tmp_path)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a shell's & ignores it
    ) as parent:
        child = int(parent.stderr.readline())
        parent.send_signal(number)
        assert b"Traceback" not in parent.stderr.read()  # which ends when both have
    for _ in range(500):
        time.sleep(0.01 * tools.is_running(child))
    assert not tools.is_running(child)


def test_one_function_of_a_run_and_whole_functions(tmp_path):
    program = read(SAMPLES / "primes.ll", function="print", run=[[]])
    assert counts(program)["print:entry"] == 4 + 21 * 2 + 21 * 3  # the digits of the primes
    assert program.trace[:3] == (0, 2, 0)
    words = ("-m", 64, "--run", "", "--frames", 1, "--symbol-order", tmp_path / "order")
    report = json.loads(pager("layout", SAMPLES / "primes.ll", *words, "--json", "-").stdout)
    assert report["faults"][0]["after"] == report["crossings"]["after"] + 1
