"""`ocp-pager build`: its cost beside a plain build, its prediction, and Lua's own test suite.

usage: python benchmarks/build.py [PROGRAM...]
"""

import json
import subprocess
import sys
from pathlib import Path

from builds import CODE_ONLY, measured, paged_command, saved_run
from harness import print_machine, print_table, timed
from programs import LINK, Benchmark, chosen, fetch, profiled_ir, run


def code_size(program: Path) -> int:
    sections = (line.split() for line in run("llvm-size-22", "-A", program).splitlines())
    return sum(int(words[1]) for words in sections if words and words[0].startswith(".text"))


def row(benchmark: Benchmark) -> list[object]:
    plain, program = benchmark.home / "plain", benchmark.home / "trained"
    paging = paged_command(benchmark, program.name, "--profile", saved_run(benchmark))
    base = timed(*CODE_ONLY, *profiled_ir(benchmark), *LINK, "-o", plain)
    ours = timed(*paging)
    predicted = json.loads(program.with_suffix(".json").read_text())["crossings"]["after"]
    return [
        benchmark.name,
        f"{ours.seconds / base.seconds:.1f}",
        f"{ours.megabytes:.0f} MB",
        f"{code_size(program) / code_size(plain) - 1:+.1%}",
        predicted,
        measured(program, benchmark.train)["crossings"],
    ]


def lua_suite(lua: Benchmark) -> str:
    """Each file of `testes/` alone, in the portable mode that needs no C test library."""
    folder = fetch(lua) / "testes"

    def passes(program: str, test: Path) -> bool:
        command = [lua.home / program, "-e", "_U=true _port=true _soft=true", test.name]
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
        return not done.returncode

    tests = [test for test in sorted(folder.glob("*.lua")) if test.name != "heavy.lua"]
    expected = [test for test in tests if passes("plain", test)]
    if failed := [test.name for test in expected if not passes("trained", test)]:
        sys.exit(f"the paged Lua fails {', '.join(failed)}")
    return (
        f"Lua's tests: the plain build passes {len(expected)} of {len(tests)}; so does the paged."
    )


if __name__ == "__main__":
    print_machine()
    benchmarks = chosen(sys.argv[1:])
    header = ["program", "time ÷ plain", "memory", "code size", "predicted", "measured"]
    print_table(header, map(row, benchmarks))
    if chosen(["lua"])[0] in benchmarks:
        print(lua_suite(chosen(["lua"])[0]))
