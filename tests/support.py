"""What many tests need: the command, the compilers, and small programs."""

import importlib.util
import json
import os
import platform
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from pager import Block, Jump, Program, read

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
SAMPLES = ROOT / "samples"
X86 = 'target triple = "x86_64-unknown-linux-gnu"\n'


def tool(name, package=None):
    """The path of a system tool. Without it the test skips."""
    return shutil.which(name) or pytest.skip(f"needs {name} (Debian package {package or name})")


def require_x86_linux():
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        pytest.skip("needs x86-64 Linux")


def wheel(name, *flags):
    """A tool of the toolchain that pip installed. It needs nothing from the system."""
    return [Path(importlib.util.find_spec("ziglang").origin).with_name("zig"), name, *flags]


def bare_clang(target="x86_64-unknown-linux-gnu"):
    """The wheel's clang, for IR and for sources that need no C library."""
    headers = wheel("clang")[0].parent / "lib/include"
    return wheel("clang", f"--target={target}", "-w", "-isystem", headers)


def wheel_clang(target="x86_64-unknown-linux-gnu"):
    """The same, for use with this system's headers and libraries."""
    require_x86_linux()
    tool("gcc", "build-essential")
    return bare_clang(target)


def without_tools(folder):
    """An environment in which no system tool is found by name."""
    return {**os.environ, "PATH": str(folder)}


def run(*command, status=0, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options}
    done = subprocess.run([str(word) for word in command], **options)
    assert status in (None, done.returncode), f"{command}\n{done.stdout}\n{done.stderr}"
    return done


def pager(*arguments, **options):
    done = run(sys.executable, "-m", "pager", *arguments, **options)
    assert "Traceback" not in str(done.stderr)
    return done


def run_ir(path, **options):
    """By llvmlite's JIT, which needs no system tool."""
    require_x86_linux()
    return run(sys.executable, "-P", ROOT / "tests/ir/jit.py", path, **options)


def layout_json(*arguments):
    return json.loads(pager("layout", *arguments, "--json", "-").stdout)


def read_ir(folder, text, **options):
    path = folder / "module.ll"
    path.write_text(text, encoding="utf-8")
    return read(path, **options)


def counts(program):
    return {block.id: block.count for block in program.blocks}


def jumps(program, kind=None):
    """The jumps that run, as {(source id, target id): count}."""
    found = {}
    for jump in program.jumps:
        if jump.count and kind in (None, jump.kind):
            ends = program.blocks[jump.source].id, program.blocks[jump.target].id
            found[ends] = found.get(ends, 0) + jump.count
    return found


def program(sizes, edges, runs=None, functions=None):
    """Blocks b0, b1, ... and (source, target, count[, kind]) jumps. Blocks run once by default."""
    blocks = tuple(
        Block(f"b{i}", functions[i] if functions else "f", size, runs[i] if runs else 1)
        for i, size in enumerate(sizes)
    )
    return Program(
        blocks, tuple(Jump(a, b, *(kind or ["branch"]), n, n) for a, b, n, *kind in edges)
    )


def random_program(seed, n, sizes=(0, 1, 2, 3, 5, 8, 13, 16, 20, 40)):
    """Functions of about six blocks with loops, calls, returns, and code that never runs."""
    draw = random.Random(seed)
    functions = sorted(f"f{draw.randrange(n // 6 + 1)}" for _ in range(n))
    edges = {}
    for _ in range(2 * n):
        a = draw.randrange(n)
        b = draw.choice([b for b in range(n) if functions[b] == functions[a]])
        count = draw.choice([0, 0, 1, 2, 10, 50, 1000])
        edges[a, b, "branch"] = count
        if draw.random() < 0.2:
            b = draw.randrange(n)
            edges[a, functions.index(functions[b]), "call"] = edges[b, a, "return"] = count
    runs = [sum(count for (_, b, _), count in edges.items() if b == block) for block in range(n)]
    edges = [(a, b, count, kind) for (a, b, kind), count in sorted(edges.items())]
    return program([draw.choice(sizes) for _ in range(n)], edges, runs, functions)


def cells(page, rows):
    """Of a table in a browser."""
    return [row.locator("td").all_inner_texts() for row in page.locator(rows).all()]
