"""`--tracer native`: which blocks ran is exact, and the program runs as it does alone."""

import os
import re

import pytest

from tests.link.support import compiled_blocks, is_split, link, system_clang, written
from tests.support import SAMPLES, pager, run, tool

NATIVE = ("--tracer", "native")
PROGRAM = """#define _GNU_SOURCE
    #include <dlfcn.h>
    #include <pthread.h>
    #include <sched.h>
    #include <signal.h>
    #include <stdlib.h>
    #include <sys/mman.h>
    #include <sys/wait.h>
    #include <unistd.h>
    static volatile int sum; static pthread_barrier_t all;
    __attribute__((noinline)) void work(void) { sum++; }
    __attribute__((noinline)) void idle(void) { sum--; }
    __attribute__((noinline)) void note(int which) { if (which == SIGTRAP) work(); else sum += 2; }
    void *thread(void *p) { pthread_barrier_wait(&all); work(); return 0; }
    int main(int n, char **v) { %s }"""


def ran(report):
    return {block["function"] for block in report["blocks"] if block["count"]}


def test_start_up_has_the_blocks_that_valgrind_finds_in_their_order(tmp_path):
    tool("valgrind")
    command, runs = (system_clang(), "-O2", SAMPLES / "vm.c"), []
    for tracer in ("valgrind", "native"):
        options = ("-m", 256, "--tracer", tracer, "--startup", "{} -d")
        paged, report = link(tmp_path, *command, options=options)
        filled = {block["id"] for block in compiled_blocks(report) if block["input_size"]}
        runs.append([block for block in report["startup"][0] if block in filled])
    assert runs[0] == runs[1] and len(runs[0]) > 100
    assert report["counts"] == "sampled" and is_split(paged)


@pytest.mark.parametrize(
    "body",
    [
        "if (!fork()) work(); else wait(0);",
        "if (!fork()) { usleep(300000); work(); }",
        'if (n > 1) work(); else execl(v[0], v[0], "again", NULL);',
        'if (n > 1) work(); else return system("./paged again");',
        """pthread_t t[1000]; pthread_barrier_init(&all, 0, 1000);
           for (int i = 0; i < 1000; i++) if (pthread_create(t + i, 0, thread, 0)) return 1;
           for (int i = 0; i < 1000; i++) pthread_join(t[i], 0);""",
        """if (mmap(0, 128ul << 30, 0, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == MAP_FAILED) return 1;
           work();""",
        """signal(SIGTRAP, note); signal(SIGUSR1, note);
           raise(SIGTRAP); __builtin_debugtrap(); raise(SIGUSR1); raise(SIGTRAP);
           return sum != 5;""",
        """int child = fork(), status; if (!child) { raise(SIGSTOP); work(); return 0; }
           waitpid(child, &status, WUNTRACED); kill(child, SIGCONT); wait(&n);
           return !WIFSTOPPED(status) || n;""",
        """int child = fork(); if (!child) { work(); raise(SIGKILL); } wait(0);""",
        """void *more(void *); pthread_t t; work(); pthread_create(&t, 0, more, 0); usleep(5000); }
           void *more(void *again) { for (pthread_t t; !again; pthread_detach(t))
             pthread_create(&t, 0, more, &t); return 0;""",
        f"""cpu_set_t own; work(); sched_getaffinity(0, sizeof own, &own);
            return CPU_COUNT(&own) != {len(os.sched_getaffinity(0))};""",
    ],
    ids=[
        *("fork", "late", "exec", "system", "threads", "128 GiB", "signals", "stop", "killed"),
        *("an exit amid new threads", "its processors"),
    ],
)
def test_it_follows_and_leaves_the_program_alone(tmp_path, body):
    source = written(tmp_path, "a.c", PROGRAM % body)
    _, report = link(tmp_path, system_clang(), "-O1", source, options=(*NATIVE, "--train", "{}"))
    assert "work" in ran(report) and "idle" not in ran(report)


@pytest.mark.parametrize("loading", ["linked", "dlopen"])
def test_a_library(tmp_path, loading):
    library = (system_clang(), "-O1", "-fPIC", "-shared", written(tmp_path, "a.c", PROGRAM % ""))
    run(*library, "-o", "liba.so", cwd=tmp_path)
    text = """#include <dlfcn.h>
        int main(void) { for (int i = 0; i < 2; i++) { void *library = dlopen("./liba.so", 2);
          ((void (*)(void))dlsym(library, i ? "idle" : "work"))(); dlclose(library); } }"""
    flags = ["-Wl,--no-as-needed", "./liba.so"] if loading == "linked" else []
    run(system_clang(), written(tmp_path, "host.c", text), *flags, "-o", "host", cwd=tmp_path)
    _, report = link(tmp_path, *library, name="liba.so", options=(*NATIVE, "--train", "./host"))
    assert {"work", "idle", "_init"} <= ran(report) and "note" not in ran(report)


def test_under_address_sanitizer(tmp_path):
    tool("llvm-symbolizer-22", "llvm-22")
    source = written(tmp_path, "a.c", PROGRAM % "char *volatile p = malloc(9); work(); free(p);")
    command = (system_clang(), "-O1", "-fsanitize=address", "-fuse-ld=lld", source)
    options = (*NATIVE, "--strategy", "ocp", "--train", "{}")
    paged, report = link(tmp_path, *command, options=options)
    run(paged)
    assert "work" in ran(report) and "idle" not in ran(report)


def test_samples_tell_the_hot_loop_from_the_warm_one(tmp_path):
    text = """volatile unsigned sum;
        #define LOOP(name) __attribute__((noinline)) void name(int n) { \\
          while (n--) sum = sum * 3 + 1; }
        LOOP(hot) LOOP(warm) int main(void) { hot(100000000); warm(5000000); }"""
    options = (*NATIVE, "--train", "{}")
    _, report = link(
        tmp_path, system_clang(), "-O1", written(tmp_path, "a.c", text), options=options
    )
    if "no timer" in str(report["notes"]):
        pytest.skip("needs kernel.perf_event_paranoid at 2 or less")
    hot, warm = (
        max(b["count"] for b in report["blocks"] if b["function"] == name)
        for name in ("hot", "warm")
    )
    assert hot > 4 * warm > 4000


def test_it_is_the_default_without_valgrind_and_no_file_gets_a_breakpoint(tmp_path):
    (tmp_path / "bin").mkdir()
    for name in ("ld", "cp", "sh"):
        (tmp_path / "bin" / name).symlink_to(tool(name, "binutils"))
    command = (system_clang(), "-O2", "-ffunction-sections", SAMPLES / "tiny.c")
    words = ("link", "--train", "sh -c '{} && cp {} copy'", "--", *command)
    said = pager(*words, cwd=tmp_path, env={**os.environ, "PATH": str(tmp_path / "bin")}).stdout
    assert re.search("^Inter-page jumps .*, inferred from samples$", said, re.M)
    assert run(tmp_path / "copy").stdout == run(tmp_path / "a.out").stdout != ""


def test_a_run_that_fails_is_an_error_and_under_valgrind_that_is_named(tmp_path):
    tool("valgrind")
    command = ("--", system_clang(), written(tmp_path, "a.c", PROGRAM % "abort();"))
    for tracer in ("native", "valgrind"):
        words = ("link", "--tracer", tracer, "--train", "{}", *command)
        said = pager(*words, cwd=tmp_path, status=1).stderr
        assert "failed (" in said and ("--tracer native" in said) == (tracer == "valgrind")


def test_a_program_for_another_processor_is_refused(tmp_path):
    tool("aarch64-linux-gnu-g++", "g++-aarch64-linux-gnu")
    command = (system_clang(), "--target=aarch64-linux-gnu", "-fuse-ld=lld", SAMPLES / "tiny.c")
    done = pager("link", *NATIVE, "--train", "{}", "--", *command, cwd=tmp_path, status=1)
    assert "cannot run the program itself" in done.stderr
