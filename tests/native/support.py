import json
import re
from pathlib import Path

from tests import checker
from tests.support import pager, run, tool, wheel_clang

PROGRAMS = Path(__file__).parent / "programs"


def compiled(folder, source, *flags, suffix=".ll", target="x86_64-unknown-linux-gnu"):
    """Optimised IR for a source file, or an object if `suffix` is .o."""
    source = PROGRAMS / source
    output = folder / (source.stem + suffix)
    mode = {".ll": ["-emit-llvm", "-S"], ".bc": ["-emit-llvm", "-c"], ".o": ["-c"]}[suffix]
    run(*wheel_clang(target), "-O2", *flags, *mode, source, "-o", output)
    return output


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def plainly_linked(folder, *words):
    """The program as clang alone builds it from source or IR."""
    run(*wheel_clang(), "-O2", *words, "-o", folder / "plain")
    return folder / "plain"


def build(folder, *words, link=(), name="paged", **options):
    """The paged program and its report, which the checker has accepted."""
    wheel_clang()
    program, report = folder / name, folder / f"{name}.json"
    pager("build", *words, "-o", program, "--json", report, "--", *link, **options)
    report = json.loads(report.read_text())
    checker.check(report)
    return program, report


def mapped_blocks(program):
    """Address and size by block id, as llvm-readobj reads them from a linked program."""
    text = run(tool("llvm-readobj-22", "llvm-22"), "--bb-addr-map", program).stdout
    blocks = {}
    for function in text.split("  Function {")[1:]:
        name = re.search(r"Name: (.*)", function)[1]
        for part in function.split("Base Address: ")[1:]:
            base = int(part.split()[0], 16)
            for number, offset, size in re.findall(
                r"ID: (\d+)\s+Offset: (\w+)\s+(?:Callsite[^\n]*\s+)?Size: (\w+)", part
            ):
                blocks[f"{name}:{number}"] = base + int(offset, 16), int(size, 16)
    return blocks
