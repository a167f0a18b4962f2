"""`--startup` puts the code of its runs together at the front of the linked program."""

import json
import re
import sys

import pytest

from tests import checker
from tests.link.support import both, link, readelf, symbols, system_clang, written
from tests.support import SAMPLES, pager, run, tool

LINKERS = pytest.mark.parametrize("linker", ["-fuse-ld=bfd", "-fuse-ld=lld"])


@pytest.fixture(autouse=True)
def _valgrind():
    tool("valgrind")


def measured(*command, options=()):
    words = ("measure", "-m", 256, *options, "--json", "-", "--", *command)
    return json.loads(pager(*words).stdout)


@LINKERS
def test_start_up_is_near_its_floor_at_the_front_with_the_plt_beside_it(tmp_path, linker):
    script = written(tmp_path, "script", "fn main() { print(1); }")
    options = ("-m", 256, "--startup", f"{{}} -d {script}", "--train", "{}")
    command = (system_clang(), "-O2", linker, SAMPLES / "vm.c")
    plain, paged, report = both(tmp_path, *command, options=options)
    assert run(paged).stdout == run(plain).stdout
    checker.check_startup(report)
    (stated,), at = report["startup_pages"], symbols(paged)
    before, after = (measured(program, "-d", script) for program in (plain, paged))
    assert after["pages"] <= 1.3 * before["floor"] + 1 < before["pages"]  # and one for .init
    assert stated["pages"] == {"before": before["pages"], "after": after["pages"]}
    front = min(b["address"] for b in report["blocks"] if b["function"] not in ("_init", "_fini"))
    ends = [b["address"] + b["size"] for b in report["blocks"] if b["id"] in report["startup"][0]]
    assert max(ends) - front <= 256 * (stated["pages"]["after"] + 1) and at["_start"] < max(ends)
    places = re.findall(r" \.(?:plt|init|fini) +PROGBITS +(\w+)", readelf(paged, "-S"))
    assert len(places) == 3 and all(0 < front - int(place, 16) < 2048 for place in places)


def test_saved_start_up_runs_give_the_same_program(tmp_path):
    command = (system_clang(), "-O2", "-fuse-ld=lld", SAMPLES / "vm.c")
    options = ("--startup", "{} -d", "--startup", "{}", "--save-profile", "run.json")
    first, report = link(tmp_path, *command, options=("-m", 256, *options))
    again, _ = link(tmp_path, *command, options=("-m", 256, "--profile", "run.json"), name="again")
    assert first.read_bytes() == again.read_bytes() and len(report["startup"]) == 2


def filler(count):
    """Functions of which start-up calls every eighth."""
    text = "".join(
        f"int f{n}(int x) {{ return x * {n + 3} + (x >> {n % 9}); }}\n" for n in range(count)
    )
    calls = " + ".join(f"f{n}(x)" for n in range(0, count, 8))
    return f"{text}int start(int x) {{ return {calls}; }}"


def test_a_shared_library(tmp_path):
    library = (
        system_clang(),
        "-O1",
        "-fno-inline",
        "-fPIC",
        "-shared",
        written(tmp_path, "f.c", filler(200)),
    )
    host = (sys.executable, "-S", "-c", "import ctypes, sys; ctypes.CDLL(sys.argv[1]).start(1)")
    options = ("-m", 256, "--startup", " ".join(f"'{word}'" for word in (*host, "{}")))
    plain, paged, _ = both(tmp_path, *library, options=options)
    before, after = (measured(*host, path, options=("--in", path)) for path in (plain, paged))
    assert after["pages"] <= before["floor"] + 2 < before["pages"] / 2


def test_a_server_that_a_script_starts_and_stops(tmp_path):
    main = """#include <stdio.h>
        #include <unistd.h>
        int main(int n, char **v) { printf("%d\\n", start(n)); fflush(0); pause(); }"""
    written(tmp_path, "server.c", filler(40) + "\n" + main)
    written(tmp_path, "serve.sh", 'mkfifo ready; "$1" > ready & read line < ready; kill $!')
    options = ("-m", 256, "--startup", "sh serve.sh {}")
    _, report = link(tmp_path, system_clang(), "server.c", options=options)
    started = {name.partition(":")[0] for name in report["startup"][0]}
    assert {"main", "start", "f8"} <= started and "f9" not in started


def test_compiled_functions_that_share_a_section_move_though_they_shrink(tmp_path):
    loop = """__attribute__((constructor, section(".text.startup"))) void %s(void) {
        for (sum = 0; sum < 9; sum++) while (sum == 99) sum = 3 * sum + 1; }"""
    text = f"volatile int sum; {loop % 'a'} {loop % 'b'} int main(void) {{ return 0; }}"
    command = (system_clang(), "-O2", "-fuse-ld=lld", written(tmp_path, "a.c", text))
    _, report = link(tmp_path, *command, options=("--startup", "{}"))
    sizes = [
        sum(b[key] for b in report["blocks"] if b["function"] == "a")
        for key in ("size", "input_size")
    ]
    assert 0 < sizes[0] < sizes[1] and not report["layout_notes"]
