"""`layout` on the output of many compilers, flags and targets, against `opt`'s block frequencies.

Needs Debian's clang-14, -16, -19 and -22, and rustc. usage: python benchmarks/sweep.py
"""

import re
import subprocess
from collections.abc import Iterator

from harness import print_table
from programs import HERE, WORK, WORKLOADS, run

import pager

HOME, SAMPLES = WORK / "sweep", HERE.parent / "samples"
CLANGS = ("clang-14", "clang-16", "clang-19", "clang-22")
VM, LEDGER, BARE = SAMPLES / "vm.c", SAMPLES / "ledger.cpp", WORKLOADS / "bare.c"
COROUTINE = ("-std=c++20", WORKLOADS / "coroutine.cpp")
TARGETS = ("aarch64-linux-gnu", "thumbv7m-none-eabi", "riscv64-linux-gnu", "avr", "wasm32")


def cases() -> Iterator[tuple[str, list[tuple[object, ...]]]]:
    """Each row's name, and its commands short of the output's form and name."""
    for flags in ("-O0", "-O2", "-Os", "-O2 -g", "-O2 -flto", "-O2 -flto=thin"):
        yield (
            f"C and C++, `{flags}`",
            [(c, *flags.split(), s) for c in CLANGS for s in (VM, LEDGER)],
        )
    sanitizers = [f"-fsanitize={name}" for name in ("address,undefined", "thread", "memory")]
    quiet = "-fno-sanitize-ignorelist"
    yield "sanitizers", [(c, "-O1", flag, quiet, LEDGER) for c in CLANGS for flag in sanitizers]
    modes = (["-O0"], ["-O2"], ["-O2", "-flto=thin"])
    yield "coroutines", [(c, *mode, *COROUTINE) for c in CLANGS for mode in modes]
    yield "`__builtin_expect` only", [(c, "-O2", BARE) for c in CLANGS]
    samples = HOME / "samples.txt"
    samples.write_text("collatz:900:10\n 2: 300\n 3: 290\n 4: 100\n 7: 190\n")
    use = (f"-fprofile-sample-use={samples}", "-gline-tables-only")
    yield "sample profile", [(c, "-O2", *use, SAMPLES / "tiny.c") for c in CLANGS]
    run("clang-22", "-O2", f"-fprofile-generate={HOME / 'raw'}", VM, "-o", HOME / "counting")
    run(HOME / "counting")
    run("llvm-profdata-22", "merge", HOME / "raw", "-o", HOME / "vm.profdata")
    use = (f"-fprofile-use={HOME / 'vm.profdata'}",)
    yield "instrumented profile (clang 22)", [("clang-22", "-O2", *use, VM)]
    for target in TARGETS:
        yield target, [(c, f"--target={target}", o, BARE) for c in CLANGS for o in ("-O0", "-Os")]
    rust = (["-O"], ["-g"], ["-Copt-level=s", "-Cpanic=abort"])
    yield "rustc", [("rustc", *flags, "-Ccodegen-units=1", SAMPLES / "stack.rs") for flags in rust]


def checked(command: tuple[object, ...], text: bool) -> tuple[bool, list[float]]:
    """Whether sizes are measured, and how far each profiled count is from opt's, as a share."""
    path = HOME / ("module.ll" if text else "module.bc")
    form = ["-w", "-emit-llvm", "-S" if text else "-c"]
    run(
        *command,
        *([f"--emit=llvm-{'ir' if text else 'bc'}"] if command[0] == "rustc" else form),
        "-o",
        path,
    )
    program = pager.read(path)
    pager.lay_out(program, 256, "ocp")
    if text:  # opt cannot read all old text IR; the bitcode of the same command is compared
        return not any("estimated at" in note for note in program.notes), []
    opt = ["opt-22", "-disable-output", "-passes=print<block-freq>", path]
    printed = subprocess.run(opt, capture_output=True, text=True, check=True).stderr
    listed = dict(re.findall(r"block-frequency-info: (.*)\n((?: - .*\n)+)", printed))
    errors = []
    for name, blocks in program.functions().items():
        lines = listed.get(name, "").splitlines()  # none for a function marked optnone
        if lines and len(lines) != len(blocks):
            raise SystemExit(f"{command}: opt has {len(lines)} blocks in {name}, not {len(blocks)}")
        for line, block in zip(lines, blocks, strict=False):
            if (count := re.search(r"count = (\d+)", line)) and int(count[1]) >= 100:
                errors.append(abs(program.blocks[block].count / int(count[1]) - 1))
    return not any("estimated at" in note for note in program.notes), errors


def row(name: str, commands: list[tuple[object, ...]]) -> list[object]:
    results, refused = [], set()
    for command in commands:
        for text in (False, True):
            try:
                results.append(checked(command, text))
            except pager.PagerError as error:
                refused.add(f"{command[0]} {'text' if text else 'bitcode'}: {error}")
    for message in sorted(refused):
        print(f"<!-- {message} -->")
    errors = [error for _, found in results for error in found]
    sizes = sorted({"measured" if measured else "estimated" for measured, _ in results})
    agreement = f"{len(errors)} within {max(errors):.1%}" if errors else "no profile"
    return [name, " or ".join(sizes), f"{len(results)} of {2 * len(commands)}", agreement]


if __name__ == "__main__":
    HOME.mkdir(parents=True, exist_ok=True)
    header = ["input", "sizes", "laid out", "counts against `opt`'s"]
    print_table(header, (row(*case) for case in cases()), left=2)
