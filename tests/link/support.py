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


def _named(options):
    """These programs are too small to gain by pages. A strategy that is named is kept anyway."""
    return () if "--strategy" in options else ("--strategy", "refined")


def build(folder, *words, link=(), name="paged", **options):
    """The paged program and its report, which the checker has accepted."""
    wheel_clang()
    program, report = folder / name, folder / f"{name}.json"
    pager("build", *_named(words), *words, "-o", program, "--json", report, "--", *link, **options)
    report = json.loads(report.read_text())
    checker.check(report)
    return program, report


def system_clang(name="clang-22"):
    tool("ld.lld-22", "lld-22")
    return tool(name, "clang-22")


def link(folder, *command, options=(), name="paged", **more):
    """Put `link` in front of a command that lacks only its -o. Gives the program and its report."""
    report = folder / f"{name}.json"
    words = ("link", "--json", report, *_named(options), *options, "--", *command, "-o", name)
    pager(*words, cwd=folder, **more)
    report = json.loads(report.read_text())
    checker.check(report)
    return folder / name, report


def both(folder, *command, options=("-m", 64)):
    """The plain program of a command, the paged one, and its report."""
    run(*command, "-o", "plain", cwd=folder)
    return folder / "plain", *link(folder, *command, options=options)


def objects(folder, sources, *flags, compiler=None):
    """Compile {name: text}, and give the names of the objects."""
    for name, text in sources.items():
        written(folder, name, text)
    run(compiler or system_clang(), "-O2", *flags, "-c", *sources, cwd=folder)
    return [f"{Path(name).stem}.o" for name in sources]


def symbols(program, *flags):
    """Address by name, as nm reads them."""
    lines = run(tool("llvm-nm-22", "llvm-22"), "--defined-only", *flags, program).stdout
    return {name: int(at, 16) for at, name in re.findall(r"^(\w+) \w (.*)", lines, re.M)}


def is_split(program):
    return bool(split_functions(program))


def split_functions(program):
    return {name.partition(".__part.")[0] for name in symbols(program) if ".__part." in name}


def readelf(program, *flags):
    return run(tool("llvm-readelf-22", "llvm-22"), *flags, program).stdout


def functions(report):
    return {block["function"] for block in report["blocks"]}


def compiled_blocks(report):
    """Those that have LLVM's numbers. A block of machine code has an offset, as in f:+12."""
    return [block for block in report["blocks"] if ":+" not in block["id"]]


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
