"""A traced program sees what an untraced one does, but for what `docs/runs.md` lists."""

import ctypes
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

from tests.link.support import link, system_clang, written
from tests.support import ROOT, pager, run, tool

NATIVE = ("--tracer", "native")
OBSERVER = Path(__file__).with_name("observer.c")
NOBODY = 65534
# Valgrind's own variables, with those of Debian's script, and the descriptors that it keeps.
VALGRINDS = (
    "variable LD_",
    "variable VALGRIND_",
    "variable GLIBC",
    "variable PWD=",
    "limit 7",
    "descriptors",
)


def as_nobody():
    """With the right to read all files, or it might not find Python."""
    libc, read_search = ctypes.CDLL(None), 2
    libc.prctl(8, 1)  # PR_SET_KEEPCAPS
    os.setgid(NOBODY)
    os.setuid(NOBODY)
    libc.capset((ctypes.c_uint * 2)(0x20080522, 0), (ctypes.c_uint * 6)(*[1 << read_search] * 3))
    libc.prctl(47, 2, read_search, 0, 0)  # PR_CAP_AMBIENT_RAISE


@pytest.mark.parametrize(
    ("tracer", "is_ordinary"), [("native", False), ("native", True), ("valgrind", False)]
)
def test_all_that_it_can_see(tracer, is_ordinary):
    tool("valgrind")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o777)
        options = {"cwd": folder, "env": {"PATH": os.environ["PATH"], "PYTHONPATH": str(ROOT)}}
        options["env"] |= {"XDG_CACHE_HOME": os.path.expanduser("~/.cache")}
        if is_ordinary and not os.geteuid():
            options["preexec_fn"] = as_nobody
        command = (system_clang(), "-O1", "-w", shutil.copy(OBSERVER, folder))
        words = ("link", "--tracer", tracer, "--strategy", "ocp", "--train", "{} got", "--")
        assert ": paged." in pager(*words, *command, **options).stdout
        run("./a.out", "wanted", start_new_session=True, **options)
        got, wanted = ((folder / own).read_text().splitlines() for own in ("got", "wanted"))
    assert len(wanted) > 25
    assert not [
        line for line in {*got} ^ {*wanted} if tracer == "native" or not line.startswith(VALGRINDS)
    ]


TWO = """#include <signal.h>
    #include <stdio.h>
    #include <unistd.h>
    static volatile int sum;
    __attribute__((noinline)) void work(void) { sum++; }
    __attribute__((noinline)) void idle(void) { sum--; }
    void clear(int number) { usleep(100000); unlink("lock"); _exit(0); }
    int main(int n, char **v) { %s }"""


def counts(folder, body, train, *flags, name="paged"):
    command = (system_clang(), "-O1", *flags, written(folder, "a.c", TWO % body))
    _, report = link(folder, *command, options=(*NATIVE, "--train", train), name=name)
    entries = {b["function"]: b["count"] for b in report["blocks"] if b["id"].endswith(":0")}
    assert entries["work"] and not entries["idle"]
    return entries, " ".join(report["notes"])


@pytest.mark.parametrize(
    "train",
    [
        "sh -c 'cp {} copy && ./copy'",
        "/lib64/ld-linux-x86-64.so.2 {}",
        "sh -c 'trap : TERM; {} && kill 0'",
    ],
)
def test_under_another_name_through_the_loader_and_in_a_group_that_is_stopped(tmp_path, train):
    counts(tmp_path, "work();", train, "-no-pie")


def test_a_library_that_is_mapped_twice(tmp_path):
    host = """#define _GNU_SOURCE
        #include <dlfcn.h>
        #include <fcntl.h>
        #include <sys/mman.h>
        int main(void) { void *first = dlopen("./liba.so", 2);
          mmap(0, 1 << 20, PROT_READ, MAP_PRIVATE, open("liba.so", O_RDONLY), 0);
          dlmopen(LM_ID_NEWLM, "./liba.so", 2);
          ((void (*)(void))dlsym(first, "work"))(); }"""
    run(system_clang(), written(tmp_path, "host.c", host), "-o", "host", cwd=tmp_path)
    counts(tmp_path, "", "./host", "-fPIC", "-shared", name="liba.so")


def test_the_time_of_the_next_program_is_not_ours(tmp_path):
    other = TWO % "for (int i = 0; i < 100000000; i++) work();"
    run(system_clang(), "-O1", "-no-pie", written(tmp_path, "b.c", other), "-o", "b", cwd=tmp_path)
    entries, _ = counts(tmp_path, 'work(); execl("./b", "b", NULL);', "{}", "-no-pie")
    assert entries["work"] < 1_000_000  # which one sample would stand for several times over


@pytest.mark.parametrize(
    ("setting", "is_warned"),
    [
        ("signal(SIGTRAP, SIG_IGN);", True),
        ("sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, 0);", False),
    ],
)
def test_a_sigtrap_that_is_ignored_or_blocked_does_nothing(tmp_path, setting, is_warned):
    _, notes = counts(tmp_path, f"{setting} work(); raise(SIGTRAP);", "{}")
    assert ("--tracer valgrind" in notes) == is_warned


def test_an_interruption_leaves_it_time_to_clear_up(tmp_path):
    source = written(tmp_path, "a.c", TWO % 'signal(SIGTERM, clear); fopen("lock", "w"); pause();')
    words = ("link", *NATIVE, "--train", "{}", "--", system_clang(), source)
    with subprocess.Popen([sys.executable, "-m", "pager", *words], cwd=tmp_path) as job:
        while not (tmp_path / "lock").exists() and job.poll() is None:
            time.sleep(0.02)
        job.send_signal(signal.SIGTERM)
    assert job.returncode == 128 + signal.SIGTERM and not (tmp_path / "lock").exists()
