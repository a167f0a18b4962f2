"""The module as it is compiled for a run: each block tells the recorder when control comes to it.

Blocks are numbered through all functions that are emitted, as in the `Program`.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from pager.ir.module import BasicBlock, Definition, Instruction, Module
from pager.ir.syntax import NAME

_RECORDER = Path(__file__).with_name("recorder.ll")

# In these patterns the last alternative steps over strings, which may hold anything.
_STAND_IN = re.compile(r'@(llvm\.threadlocal\.address\.p0|atexit|__dso_handle)(?![-\w.$])|"[^"]*"')
_STAND_INS = {
    "llvm.threadlocal.address.p0": "same",
    "atexit": "atexit",
    "__dso_handle": "dso_handle",
}
_PER_THREAD = re.compile(r' thread_local(?:\(\w+\))?(?= )|("[^"]*")')
# The promises that a function has no effects, by which a call to it might be dropped.
_WITHOUT_EFFECTS = re.compile(r' (?:memory\([^)]*\)|speculatable)(?= )|("[^"]*")')
_NEAR = re.compile(r' (?:dso_local|hidden|protected)(?= )|("[^"]*")')  # what a library's is not
# Without its version, LLVM drops the debug data. The JIT cannot load a profile of the calls.
_UNWANTED_FLAG = re.compile(r'!"(Debug Info Version|CG Profile)"')

_EXTERNAL = re.compile(rf"declare |@{NAME} = extern|(define|@{NAME} =) available_externally ")
_DECLARED = re.compile(rf"(?:declare [^@]*)?@({NAME})")
_RUNS_NO_BLOCK = re.compile(r"[^@\"]*(@llvm\.(?!coro\.(resume|destroy))| asm )")
_LISTED = re.compile(rf"i32 (\d+), ptr (@{NAME}),")


def with_hooks(module: Module) -> str:
    lines, first = list(module.lines), 0
    for function in module.emitted:
        if "naked" not in function.attributes:  # which has no frame for a call
            _hook(lines, function, first)
        first += len(function.blocks)
    return "\n".join([*_loadable(lines), _RECORDER.read_text(), *_start(module)])


def _hook(lines: list[str], function: Definition, first: int) -> None:
    sources: list[list[int]] = [[] for _ in function.blocks]  # once for each way, as a phi has them
    for number, block in enumerate(function.blocks):
        for target in block.successors:
            sources[target].append(number)

    def code_from(source: int, target: int) -> int:
        """An `invoke` comes back to its block, and only then goes on to the first of its two."""
        block = function.blocks[source]
        is_back = block.terminator == "invoke" and target == block.successors[0]
        return 2 * (first + source) + 1 if is_back else -1

    for number, block in enumerate(function.blocks):
        code = 2 * (first + number)
        before = {i.lines.start: list[str]() for i in block.instructions}
        body = [i for i in block.instructions if i.opcode not in ("phi", "landingpad")]
        ways = [(code_from(s, number), function.blocks[s].label) for s in sources[number]]
        if any(way >= 0 for way, _ in ways):
            choices = ", ".join(f"[ {way}, %{label} ]" for way, label in ways)
            before[block.instructions[0].lines.start].append(f"%__ocp_{number} = phi i64 {choices}")
            before[body[0].lines.start].append(f"call void @__ocp_resume(i64 %__ocp_{number})")
        before[body[0].lines.start].append(f"call void @__ocp_step(i64 {code})")
        last = _way_out(block, body)
        for call, following in pairwise(body[: body.index(last) + 1]):
            if call.opcode == "call" and not _RUNS_NO_BLOCK.match(lines[call.lines.start]):
                before[following.lines.start].append(f"call void @__ocp_resume(i64 {code + 1})")
        if block.terminator == "ret":
            before[last.lines.start].append("store i1 true, ptr @__ocp_returned")
        for at, added in before.items():
            if added:
                lines[at] = "".join(f"  {line}\n" for line in added) + lines[at]


def _way_out(block: BasicBlock, body: list[Instruction]) -> Instruction:
    """Nothing may stand between a tail call and its `ret`."""
    if any(call.tail for call in block.calls):
        return next(i for i in reversed(body) if i.opcode in ("call", "musttail"))
    return body[-1]


def _loadable(lines: list[str]) -> Iterator[str]:
    """Take out what does not hold with the hooks, or what only a linker and a loader could give."""
    replaced = set[str]()
    for line in lines:
        if _EXTERNAL.match(line) and (name := _DECLARED.match(line)) and name[1] in _STAND_INS:
            replaced.add(name[1])

    def stand_in(found: re.Match[str]) -> str:
        return f"@__ocp_{_STAND_INS[found[1]]}" if found[1] in replaced else found[0]

    for line in lines:
        if _EXTERNAL.match(line):
            if (name := _DECLARED.match(line)) and name[1] in replaced:
                continue
            line = _NEAR.sub(r"\1", line)
        if line.startswith("attributes "):
            line = _WITHOUT_EFFECTS.sub(r"\1", line).replace("{ }", "{ mustprogress }")
        elif line.startswith(("@llvm.global_ctors ", "@llvm.global_dtors ", "!llvm.dbg.cu ")):
            continue
        elif line.startswith("!"):
            line = _UNWANTED_FLAG.sub(r'!"unused \1"', line)
        elif line.startswith("@"):
            line = _PER_THREAD.sub(r"\1", line)
        yield _STAND_IN.sub(stand_in, line) if replaced and "@" in line else line


def _start(module: Module) -> Iterator[str]:
    """What a C library does around `main`."""

    def listed(name: str) -> list[str]:
        line = next((line for line in module.lines if line.startswith(f"@llvm.{name} = ")), "")
        return [function for _, function in sorted(_LISTED.findall(line), key=lambda p: int(p[0]))]

    main = next(function for function in module.emitted if function.name == "main")
    arguments = "i32 %count, ptr %words, ptr %variables"
    yield f"define i32 @__ocp_start({arguments}) {{"
    yield "  call void @__ocp_begin()"
    yield from (f"  call i32 @__ocp_atexit(ptr {name})" for name in listed("global_dtors"))
    yield from (f"  call void {name}({arguments})" for name in listed("global_ctors"))
    yield f"  %status = call i32 @main({arguments})"
    yield "  ret i32 0" if " void @main(" in module.lines[main.lines.start] else "  ret i32 %status"
    yield "}"
