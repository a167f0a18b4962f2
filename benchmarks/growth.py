"""How the time and the memory of `link` grow, on generated programs at two sizes, ten times apart.

usage: python benchmarks/growth.py
"""

import random
from collections.abc import Callable, Iterator
from pathlib import Path

from harness import PAGER, print_machine, print_table, timed
from programs import CLANG, WORK, run

FILE = 1000  # functions in each source file
RUNNING = 10  # one function in so many runs


def c_function(number: int, callee: int, draw: random.Random) -> str:
    """Of about ten blocks. It calls the next one that runs, and may call any other."""
    a, b = draw.randrange(3, 99), draw.randrange(3, 99)
    return f"""unsigned f{callee}(unsigned), f{number + RUNNING}(unsigned);
        extern volatile unsigned state;
        __attribute__((noinline)) unsigned f{number}(unsigned x) {{
          for (unsigned i = x % 5; i; i--) if (state % {a}) state += x * {b}; else x ^= state >> 3;
          if (state == {a * b}u << 16 && !x) state = f{callee}(x + {a}) * {b};
          return f{number + RUNNING}(x + {b}); }}\n"""


def assembly_function(number: int, callee: int, draw: random.Random) -> str:
    """The same calls, in 700 bytes on average."""
    return f""".section .text.f{number},"ax"\n.p2align 4
        .globl f{number}\n.type f{number},@function
        f{number}: test %rsp, %rsp\njnz 1f\ncall f{callee}\n.fill {draw.randrange(1400)}, 1, 0x90
        1: jmp f{number + RUNNING}\n.size f{number},.-f{number}\n"""


def inputs(folder: Path, count: int, suffix: str, function: Callable[..., str]) -> list[Path]:
    draw, last = random.Random(0), range(count, count + RUNNING)
    ends = "".join(f"unsigned f{number}(unsigned x) {{ return x; }}\n" for number in last)
    main = "int main(void) { for (unsigned x = 1; x < 99; x++) f0(x); }"
    texts = {"main.c": f"volatile unsigned state; unsigned f0(unsigned);\n{ends}{main}"}
    for first in range(0, count, FILE):
        own = (function(n, draw.randrange(count), draw) for n in range(first, first + FILE))
        texts[f"{first}{suffix}"] = "".join(own)
    if not (folder / "main.o").exists():
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in texts.items():
            (folder / name).write_text(text)
        lto = ["-flto=thin"] if suffix == ".c" else []
        run(CLANG, "-O1", "-w", *lto, "-c", *reversed(texts), cwd=folder)
    return [(folder / name).with_suffix(".o") for name in texts]


def rows(
    kind: str, count: int, suffix: str, function: Callable[..., str]
) -> Iterator[list[object]]:
    for functions in (count // 10, count):
        folder = WORK / f"growth{suffix}-{functions}"
        lto = ["-flto=thin", "-O1"] if suffix == ".c" else []
        link = (
            CLANG,
            *lto,
            "-fuse-ld=lld",
            *inputs(folder, functions, suffix, function),
            "-o",
            folder / "app",
        )
        plain = timed(*link)
        code = int(run("llvm-size-22", "-A", folder / "app").partition(".text")[2].split()[0])
        ours = timed(
            *PAGER, "link", "--startup", "{}", "--save-profile", folder / "run.json", "--", *link
        )
        assert (folder / "run.json").exists(), "it was not paged"
        run(folder / "app")
        sizes = functions, f"{code / 2**20:.1f} MiB"
        yield [
            kind,
            *sizes,
            f"{plain.cpu_seconds:.1f} s",
            f"{ours.cpu_seconds:.1f} s",
            f"{ours.own_megabytes:,.0f} MB",
        ]


if __name__ == "__main__":
    print_machine()
    header = ["program", "functions", "code", "CPU time: plain link", "`link`", "its own memory"]
    kinds = [
        ("ThinLTO", 20_000, ".c", c_function),
        ("machine code", 500_000, ".s", assembly_function),
    ]
    print_table(header, (row for kind in kinds for row in rows(*kind)))
