import json
import os
import sys

import pytest

from tests.link.support import PROGRAMS, plainly_linked, symbols, system_clang, written
from tests.support import pager, run, tool


@pytest.fixture(autouse=True)
def _valgrind():
    tool("valgrind")


def measured(*command, options=(), **more):
    words = ("measure", "-m", 256, *options, "--json", "-", "--", *command)
    return json.loads(pager(*words, **more).stdout)


def assembled(folder, code, *flags):
    """A program of nothing but this code, which starts a page, and an exit."""
    leave = "mov $60, %eax; xor %edi, %edi; syscall"
    text = f".globl _start\n.p2align 16\n_start:\n{code.replace('EXIT', leave)}\n"
    return plainly_linked(folder, written(folder, "a.s", text), "-nostdlib", "-static", *flags)


@pytest.mark.parametrize("mode", [["-fPIE", "-pie"], ["-fno-pic", "-no-pie"]], ids=["pie", "fixed"])
def test_returns_are_counted_through_tail_calls_callbacks_and_longjmp(tmp_path, mode):
    result = measured(plainly_linked(tmp_path, PROGRAMS / "detours.c", *mode))
    pairs = {(pair["from"], pair["to"]): pair["crossings"] for pair in result["pairs"]}
    assert {pair: count for pair, count in pairs.items() if count > 2} == {
        ("tail_calls", "middle"): 1000,
        ("middle", "leaf"): 1000,
        ("leaf", "tail_calls"): 1000,
        ("callbacks", "compare"): 300,
        ("compare", "callbacks"): 300,
        ("leaps", "leap"): 70,
        ("leap", "leaps"): 70,
    }
    assert result["crossings"] == sum(pairs.values()) and result["page_size"] == 256


def test_a_stripped_program_gives_the_same_count(tmp_path):
    program = plainly_linked(tmp_path, PROGRAMS / "detours.c")
    whole = measured(program)
    run(tool("strip", "binutils"), program)
    stripped = measured(program)
    assert (stripped["crossings"], stripped["pages"]) == (whole["crossings"], whole["pages"])


def test_a_child_does_not_count_its_parents_past_again_and_a_status_is_reported(tmp_path):
    program = plainly_linked(tmp_path, PROGRAMS / "detours.c")
    forking = measured(program, "fork")
    assert forking["status"] == 1 and forking["pairs"][0]["crossings"] == 1000
    assert "exit status 1" in pager("measure", "--", program, "fork").stdout


def test_the_programs_output_stays_out_of_the_json():
    done = pager("measure", "--json", "-", "--", "echo", "-n", "hello")
    assert json.loads(done.stdout)["pages"] > 0 and done.stderr.startswith("hello")


def test_what_cannot_be_measured_is_named(tmp_path):
    script, junk = written(tmp_path, "script", "#!/bin/sh\n"), written(tmp_path, "junk", "junk")
    script.chmod(0o755), junk.chmod(0o755)
    crash = plainly_linked(tmp_path, written(tmp_path, "a.c", "int main() { __builtin_abort(); }"))
    for program, cause in [
        (script, "a script"),
        (junk, "not an ELF"),
        (tmp_path / "none", "no such program"),
        (crash, "aborted"),
    ]:
        assert cause in pager("measure", "--", program, status=1, cwd=tmp_path).stderr


def test_a_missing_valgrind_names_its_package():
    done = pager("measure", "--", tool("true", "coreutils"), status=1, env={"PATH": "/nowhere"})
    assert "install the package `valgrind`" in done.stderr


def test_faults_windows_and_the_floor_by_hand(tmp_path):
    """Ten times A B A C, then A: with two frames B and C put each other out, and A stays."""
    code = """mov $10, %ebx\n1: call b\ncall c\ndec %ebx\njnz 1b\nEXIT
        .p2align 8\nb: ret\n.p2align 16\nc: ret"""
    program = assembled(tmp_path, code)
    result = measured(program, options=("--frames", "3,1,2"))
    assert {row["frames"]: row["faults"] for row in result["faults"]} == {1: 41, 2: 21, 3: 3}
    assert (result["crossings"], result["pages"], result["windows"]) == (40, 3, 2)
    assert (result["instructions"], result["taken"]) == (1 + 10 * 6 + 3, 40 + 9)
    assert (result["bytes"], result["floor"]) == (5 + 14 + 9 + 2, 1)
    assert "pages of" in pager("measure", "--frames", 2, "--", program).stdout


def test_a_return_that_goes_elsewhere_than_to_its_caller_as_in_a_retpoline(tmp_path):
    code = """mov $100, %ebx\n1: lea far(%rip), %r11\ncall thunk\ndec %ebx\njnz 1b\nEXIT
        .p2align 8\nthunk: call 2f\nud2\n2: mov %r11, (%rsp)\nret\n.p2align 8\nfar: ret"""
    assert measured(assembled(tmp_path, code))["crossings"] == 300


def test_a_rep_instruction_counts_once(tmp_path):
    code = "lea -64(%rsp), %rdi\nmov $50, %ecx\nrep stosb\nEXIT"
    result = measured(assembled(tmp_path, code))
    assert (result["instructions"], result["taken"]) == (6, 0)


WORK = """#include <pthread.h>
    #include <signal.h>
    #include <unistd.h>
    static volatile int sum;
    __attribute__((noinline, aligned(256))) void step(int i) { sum += i; }
    __attribute__((noinline, aligned(256))) void *work(void *p) {
      for (int i = 0; i < 90000; i++) step(i); return 0; }
    __attribute__((aligned(256))) int main(int n, char **v) { %s }"""


def calls_of_step(result):
    return sum(pair["crossings"] for pair in result["pairs"] if pair["to"] == "step")


@pytest.mark.parametrize(
    ("body", "rounds"),
    [
        ('work(0); execl("/bin/true", "true", NULL);', 1),
        ('work(0); execl("/none", "none", NULL); work(0);', 2),
        ('work(0); if (n == 1) execl(v[0], v[0], "again", NULL);', 2),
        ("if (!fork()) { sleep(1); work(0); }", 1),
        ("pthread_t t; pthread_create(&t, 0, work, 0); work(0); pthread_join(t, 0);", 2),
    ],
    ids=["exec", "failed exec", "exec of itself", "child that outlives it", "threads"],
)
def test_every_process_and_thread_is_counted_once(tmp_path, body, rounds):
    program = plainly_linked(tmp_path, written(tmp_path, "a.c", WORK % body))
    assert calls_of_step(measured(program)) == 90000 * rounds


def test_a_process_that_is_killed_makes_an_error_and_no_figure(tmp_path):
    body = """int p[2], child; pipe(p);
        if (!(child = fork())) { work(0); write(p[1], "", 1); pause(); }
        read(p[0], &n, 1); kill(child, SIGKILL);"""
    program = plainly_linked(tmp_path, written(tmp_path, "a.c", WORK % body))
    assert "was killed" in pager("measure", "--", program, status=1).stderr


def test_neither_debug_data_nor_the_users_valgrind_settings_matter(tmp_path):
    sources = written(tmp_path, "a.c", WORK % "work(0);"), written(tmp_path, "b.c", "int b;")
    run(system_clang(), "-O2", "-g", *sources, "-o", tmp_path / "a")
    written(tmp_path, ".valgrindrc", "--tool=none\n")
    settings = {**os.environ, "VALGRIND_OPTS": "--leak-check=full", "HOME": str(tmp_path)}
    assert calls_of_step(measured(tmp_path / "a", env=settings, cwd=tmp_path)) == 90000


def test_valgrind_makes_no_file_in_the_users_tmpdir_and_the_program_still_sees_it(tmp_path):
    """It deletes its files at once, but a kill may come in between. Here it could make none."""
    missing = str(tmp_path / "missing")
    words = ("sh", "-c", "exec sh -c 'echo $TMPDIR'")
    said = pager("measure", "--", *words, env={**os.environ, "TMPDIR": missing}).stdout
    assert said.splitlines()[0] == missing


def test_a_library_is_measured_in_place_of_the_program(tmp_path):
    source, library = written(tmp_path, "a.c", WORK % ""), tmp_path / "libwork.so"
    run(system_clang(), "-O2", "-fPIC", "-shared", "-Dmain=unused", source, "-o", library)
    host = written(tmp_path, "host.c", "void *work(void *); int main(void) { work(0); }")
    program = plainly_linked(tmp_path, host, library)
    result = measured(program, options=("--in", library))
    assert calls_of_step(result) == 90000 and "step" in symbols(library)
    assert (
        "none of its code ran" in pager("measure", "--in", library, "--", "true", status=1).stderr
    )


def test_a_function_of_one_instruction_counts_each_time_that_a_library_calls_it(tmp_path):
    text = """#include <search.h>
        static int order(const void *a, const void *b) { return a < b ? -1 : a > b; }
        static void ignore(const void *node, VISIT when, int depth) {}
        int main(int n, char **v) { void *root = 0;
          for (long key = 1; key <= 100; key++) tsearch((void *)key, &root, order);
          if (n > 1) twalk(root, ignore); }"""
    program = plainly_linked(tmp_path, written(tmp_path, "a.c", text))
    assert measured(program, "walk")["instructions"] >= measured(program)["instructions"] + 100


REMAP = """extern char __executable_start[], etext[];
    char *start = (char *)((long)step & -4096); long size = (etext - start + 4095) & -4096;
    void *copy = memcpy(mmap(0, size, 3, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), start, size);
    mprotect(copy, size, 5);
    if (mremap(copy, size, size, MREMAP_MAYMOVE | MREMAP_FIXED, start) != start) return 1;"""
HEADERS = "#define _GNU_SOURCE\n" + "".join(
    f"#include <{name}.h>\n" for name in ("string", "sys/mman", "sys/resource", "sys/wait")
)


@pytest.mark.parametrize(
    "body",
    [
        f"{REMAP} work(0);",
        'if (n > 1) work(0); else if (!fork()) execl(v[0], v[0], "late", NULL);',
        """if (fork()) return wait(0) < 0;
           for (int fd = 3; fd < 1024; fd++) close(fd);
           setrlimit(RLIMIT_FSIZE, &(struct rlimit){64, 64}); setuid(65534); work(0);""",
        """pthread_t t; for (int i = 0; i < 600; i++) pthread_create(&t, 0, (void *)pause, 0);
           work(0);""",
    ],
    ids=["remapped code", "late child", "daemon", "600 threads"],
)
def test_what_servers_and_engines_do_loses_no_count(tmp_path, body):
    program = plainly_linked(tmp_path, written(tmp_path, "a.c", HEADERS + WORK % body))
    assert calls_of_step(measured(program)) == 90000


def test_asking_the_processor_is_noted(tmp_path):
    asking, silent = "mov $7, %eax\ncpuid\nEXIT", "mov $0xa20f, %eax\nEXIT"
    said = [pager("measure", "--", assembled(tmp_path, code)).stdout for code in (asking, silent)]
    with open("/proc/cpuinfo") as file:
        has_more = bool({"sha_ni", "avx512f", "vaes", "gfni"} & set(file.read().split()))
    assert ["Valgrind hid" in text for text in said] == [has_more, False]


def test_what_follows_a_fault_is_not_counted_and_a_large_stack_is_had(tmp_path):
    text = """#include <setjmp.h>
        #include <signal.h>
        static sigjmp_buf out;
        static void leave(int number) { siglongjmp(out, 1); }
        int main(void) { volatile char frame[24 << 20]; frame[0] = 1; signal(SIGSEGV, leave);
          if (!sigsetjmp(out, 1)) __asm__ volatile("movl $0, 0; .rept %d; nop; .endr"); }"""
    tool("valgrind")
    figures = []
    for behind in (1, 40):
        (tmp_path / "a.c").write_text(text % behind)
        run(tool("gcc", "build-essential"), "-O1", "a.c", cwd=tmp_path)
        words = (sys.executable, "-m", "pager", "measure", "--json", "-", "./a.out")
        done = run("sh", "-c", 'ulimit -s 65536; exec "$@"', "sh", *words, cwd=tmp_path)
        figures.append([json.loads(done.stdout)[key] for key in ("instructions", "bytes")])
    assert figures[0] == figures[1]
