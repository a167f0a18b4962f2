"""From compiler output to a linked program whose code lies in the planned pages.

The module is compiled twice. The plain build shows the machine blocks and is what training runs.
The paged build has a section for each cluster of blocks, which a linker script puts in its page.
LLVM writes all the code and all the unwind and debug tables; nothing here patches a byte.
"""

import logging
import shlex
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from pager.errors import PagerError
from pager.layout import Layout
from pager.native import elf, placing, toolchain, tools
from pager.native.command_line import CommandLine
from pager.native.compiler import Compiler
from pager.native.fit import Fit, Planner
from pager.native.gather import gather
from pager.native.machine import Machine, machine_of
from pager.native.training import Training

log = logging.getLogger(__name__)

SMALLEST_PAGE, LARGEST_PAGE = 64, 2 << 20  # a cache line; a huge page
SOURCE, CLUSTERS, SCRIPT, COMMANDS = "program.ll", "clusters.txt", "pages.ld", "commands.sh"
MOST_COMPILES = 12  # the first nearly always fits, and each later one leaves more room


@dataclass(frozen=True)
class Request:
    line: CommandLine
    output: str  # its name only: nothing is written there
    training: Training
    cc: str | None = None
    keep: str | None = None  # the folder that the commands to replay should name


@dataclass(frozen=True)
class Built:
    program: bytes
    layout: Layout
    machine: Machine
    kept: dict[str, bytes]  # what a replay needs, by file name


def build(request: Request, planner: Planner) -> Built:
    clang = toolchain.find(request.cc)
    with TemporaryDirectory(prefix="ocp-pager-") as folder:
        work = Path(folder)
        compiler = gather(request.line, clang, work)
        machine = _plain_build(compiler, request, work)
        fit = Fit(machine, planner)
        pages = _paged_object(fit, compiler, work)

        log.info("linking")
        script = placing.linker_script(pages, machine, fit.page_size)
        (work / SCRIPT).write_text(script, encoding="utf-8")
        output = work / "paged"
        link = compiler.paged_link(work / placing.OBJECT, work / SCRIPT, fit.page_size, output)
        tools.run(link, f"{request.output}: the paged link failed", work)
        layout = placing.linked_layout(pages, fit, elf.read(output))
        kept = _kept(request, compiler, link, work) if request.keep else {}
        return Built(output.read_bytes(), layout, machine, kept)


def _plain_build(compiler: Compiler, request: Request, work: Path) -> Machine:
    module, target = compiler.module, compiler.target
    compiler.refuse_wrapping()
    request.training.require_target(target, module.name)
    log.info("compiling the plain build")
    code, program = work / "plain.o", work / "plain" / Path(request.output).name
    program.parent.mkdir()
    (work / SOURCE).write_text("\n".join(module.lines), encoding="utf-8")
    tools.run(compiler.plain(work / SOURCE, code), f"{module.name}: clang failed", work)
    link = compiler.plain_link(code, program, Path(request.output).absolute().parent)
    tools.run(link, f"{request.output}: the link failed", work)
    machine = machine_of(module, target, elf.read(code), elf.read(program))
    return replace(machine, program=request.training.counted(machine, program))


def _paged_object(fit: Fit, compiler: Compiler, work: Path) -> list[placing.Page]:
    """Compile until the real sections fit their pages."""
    machine, name = fit.machine, compiler.module.name
    for attempt in range(MOST_COMPILES):
        log.info("compiling in pages%s", " again, to a closer fit" if attempt else "")
        fit.settle()
        asked = [fit.clusters(page) for page in fit.pages]
        clusters = placing.cluster_list([cluster for page in asked for cluster in page], machine)
        (work / CLUSTERS).write_text(clusters, encoding="utf-8")
        command = compiler.paged(work / SOURCE, work / CLUSTERS, work / placing.OBJECT)
        tools.run(command, f"{name}: clang failed to split the code", work)
        pages = placing.sections_of(asked, machine, elf.read(work / placing.OBJECT))
        overflows = False
        for number, page in enumerate(pages):
            sections = [(len(part.section.data), part.section.alignment) for _, part in page]
            left = fit.left_by([cluster for cluster, _ in page], sections) if page else 0
            if left < 0 and fit.is_paged:
                padding = max(alignment for _, alignment in sections)  # changes with any shedding
                fit.reserve(number, fit.room(number) - left + padding + (4 << attempt))
                overflows = True
        if not overflows:
            return pages
    raise PagerError(f"{name}: the code does not settle into pages this small; try a larger -m")


def _kept(request: Request, compiler: Compiler, link: list[str], work: Path) -> dict[str, bytes]:
    commands = [compiler.paged(work / SOURCE, work / CLUSTERS, work / placing.OBJECT), link]
    moved = {str(work / "paged"): request.output}
    lines = [
        shlex.join(
            moved.get(word) or word.replace(str(work), str(request.keep)) for word in command
        )
        for command in commands
    ]
    header = ["#!/bin/sh", "# Run this from the folder in which `ocp-pager build` ran.", "set -e"]
    files = [work / SOURCE, work / CLUSTERS, work / SCRIPT, *sorted(work.glob("native-*.a"))]
    script = "\n".join([*header, *lines, ""]).encode(errors="surrogateescape")
    return {file.name: file.read_bytes() for file in files} | {COMMANDS: script}
