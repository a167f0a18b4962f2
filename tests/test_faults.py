"""A run that goes wrong leaves earlier outputs whole, and no file or process behind."""

import os
import resource
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from pager import lay_out, read
from tests.support import SAMPLES, pager, run, tool, wheel_clang

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


@pytest.fixture
def place(tmp_path):
    """A folder with an earlier output and its own TMPDIR, which must end as it began."""
    (tmp_path / "tmp").mkdir()
    (tmp_path / "out").write_text("earlier")
    yield {"cwd": tmp_path, "env": {**os.environ, "TMPDIR": str(tmp_path / "tmp")}}
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["out", "tmp"]
    assert (tmp_path / "out").read_text() == "earlier"


def started(place, *arguments, **options):
    command = [sys.executable, "-m", "pager", *map(str, arguments)]
    return subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **place, **options)


def descendant(process, sign):
    """Waits for a process below `process` with `sign` in its command line."""
    while process.poll() is None:
        found = [process.pid]
        try:
            for pid in found:
                found += map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split())
                if pid != process.pid and sign in Path(f"/proc/{pid}/cmdline").read_bytes():
                    return pid
        except OSError:  # one of them has just ended
            continue
        time.sleep(0.002)
    raise AssertionError(f"no {sign} was started: {process.stderr.read()}")


def has_ended(pid):
    for _ in range(500):
        try:
            if Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z":
                return True
        except OSError:
            return True
        time.sleep(0.01)
    return False


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGQUIT])
@pytest.mark.parametrize(
    ("arguments", "sign"),
    [
        (["layout", SAMPLES / "vm.ll", "--json", "out"], b"child.py"),
        pytest.param(
            ["build", SAMPLES / "tiny.ll", "-o", "out", "--train", "sh -c '{}; sleep 9$((9*11))'"],
            b"999",
            marks=pytest.mark.outside_tool,
        ),
        pytest.param(
            ["measure", "--json", "out", "--", "sh", "-c", "sleep 9$((9*11)); true"],
            b"999",
            marks=pytest.mark.outside_tool,
        ),
    ],
    ids=["layout", "build", "measure"],
)
def test_an_interruption(place, arguments, sign, number):
    if arguments[0] != "layout":
        tool("valgrind")
        wheel_clang()
    process = started(place, *arguments, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
    child = descendant(process, sign + b"\0")
    process.send_signal(number)
    assert "Traceback" not in process.communicate()[1] and process.returncode
    assert has_ended(child)


@pytest.mark.outside_tool
@pytest.mark.parametrize("command", ["measure", "build"])
@pytest.mark.parametrize("trap", ['"rm own; exit"', '""'], ids=["tidy", "deaf"])
def test_an_interrupted_program_may_clear_its_files_away_but_not_stay(place, command, trap):
    tool("valgrind")
    wheel_clang()
    make = "touch own;" if "rm" in trap else ""
    script = f"trap {trap} TERM; {make} sleep 9$((9*11)) & wait"
    arguments = {
        "measure": ["--", "sh", "-c", script],
        "build": [SAMPLES / "tiny.ll", "-o", "out", "--train", f"sh -c '{script}; {{}}'"],
    }
    process = started(place, command, *arguments[command])
    child = descendant(process, b"sleep\x00999\x00")
    process.terminate()
    assert "Traceback" not in process.communicate()[1] and process.returncode
    assert has_ended(child)


def test_a_killed_llvm(place):
    process = started(place, "layout", SAMPLES / "vm.ll", "--json", "out")
    os.kill(descendant(process, b"child.py"), signal.SIGKILL)
    assert "vm.ll: LLVM was killed" in process.communicate()[1] and process.returncode == 1


@pytest.mark.parametrize("command", [["layout", "--html"], ["build", "-o"]])
def test_a_full_disk(place, command):
    def fill():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    source = SAMPLES / ("lecture.json" if command[0] == "layout" else "tiny.ll")
    assert pager(*command, "out", source, status=1, preexec_fn=fill, **place).stderr


def test_a_device_that_takes_nothing_keeps_the_other_outputs_back(place):
    words = ("layout", SAMPLES / "lecture.json", "--json", "out", "--order", "/dev/full")
    assert "No space left" in pager(*words, status=1, **place).stderr


def test_a_closed_pipe(place):
    reader, writer = os.pipe()
    os.close(reader)
    assert not pager("layout", SAMPLES / "lecture.json", stdout=writer, status=1, **place).stderr
    os.close(writer)


@pytest.mark.outside_tool
def test_a_failing_linker(place):
    wheel_clang()
    words = ("build", SAMPLES / "tiny.ll", "-o", "out", "--keep", "kept", "--", "-lnone-such")
    assert "-lnone-such" in pager(*words, status=1, **place).stderr


def test_the_library_works_from_threads():
    def work(name):
        return lay_out(read(SAMPLES / name), 128)

    names = ["tiny.ll", "ledger.ll"] * 2
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, names)) == [work("tiny.ll"), work("ledger.ll")] * 2


def test_a_script_needs_no_main_guard_and_keeps_llvm_to_itself(tmp_path):
    (tmp_path / "script.py").write_text(
        f"import sys, pager\nprogram = pager.read({str(SAMPLES / 'tiny.ll')!r})\n"
        "print(len(program.functions()), 'llvmlite' in sys.modules)"
    )
    assert run(sys.executable, tmp_path / "script.py").stdout == "2 False\n"
