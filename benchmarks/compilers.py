"""Whether `layout` takes the text and the bitcode of many compilers, flags and targets.

Needs Debian's clang-14, -16, -19 and -22, and rustc. usage: python benchmarks/compilers.py
"""

from collections.abc import Iterator

from harness import print_table
from programs import HERE, WORK, WORKLOADS, run

import pager

HOME, SAMPLES = WORK / "compilers", HERE.parent / "samples"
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
    for target in TARGETS:
        yield target, [(c, f"--target={target}", o, BARE) for c in CLANGS for o in ("-O0", "-Os")]
    rust = (["-O"], ["-g"], ["-Copt-level=s", "-Cpanic=abort"])
    yield "rustc", [("rustc", *flags, "-Ccodegen-units=1", SAMPLES / "stack.rs") for flags in rust]


def is_measured(command: tuple[object, ...], text: bool) -> bool:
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
    return program.compiler_addresses is not None


def row(name: str, commands: list[tuple[object, ...]]) -> list[object]:
    results, refused = [], set()
    for command in commands:
        for text in (False, True):
            try:
                results.append(is_measured(command, text))
            except pager.PagerError as error:
                refused.add(f"{command[0]} {'text' if text else 'bitcode'}: {error}")
    for message in sorted(refused):
        print(f"<!-- {message} -->")
    sizes = sorted({"measured" if measured else "estimated" for measured in results})
    return [name, " or ".join(sizes), f"{len(results)} of {2 * len(commands)}"]


if __name__ == "__main__":
    HOME.mkdir(parents=True, exist_ok=True)
    header = ["input", "sizes", "laid out"]
    print_table(header, (row(*case) for case in cases()), left=2)
