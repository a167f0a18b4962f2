"""The module with its functions and blocks in a layout's order.

IR can carry no more than that: it has no addresses, it cannot split a function, and a function's
entry block must stay first.
"""

from pager.ir import llvm
from pager.ir.module import BasicBlock, Module
from pager.ir.parsing import parse
from pager.model.layout import Layout


def reordered(module: Module, layout: Layout, bitcode: bool = False) -> bytes:
    """Verified IR. Functions that the layout does not hold keep their place and their order."""
    position = {block: place for place, block in enumerate(layout.order)}
    laid_out = layout.program.functions()
    # LLVM insists that numbered values appear in order, so they are given names first.
    numbers = [(_number(f.name), [_numbers(block) for block in f.blocks]) for f in module.functions]
    text = llvm.run("name_values", "\n".join(module.lines), numbers, about=module.name)
    named = parse(text, module.name, module.triple, module.assembles)

    slots, bodies = [], []
    for original, function in zip(module.functions, named.functions, strict=True):
        if original.name in laid_out:
            places = [position[block] for block in laid_out[original.name]]
            rest = sorted(range(1, len(places)), key=places.__getitem__)
            numbered = [n for index in (0, *rest) for n in function.blocks[index].lines]
            slots.append(function.lines)
            bodies.append((places[0], [function.lines[0], *numbered, function.lines[-1]]))

    lines, done = [], 0
    for slot, (_, body) in zip(slots, sorted(bodies), strict=True):
        lines += named.lines[done : slot.start] + [named.lines[number] for number in body]
        done = slot.stop
    text = "\n".join(lines + named.lines[done:])
    return bytes(llvm.run("verified", text, bitcode, about=module.name))


def _numbers(block: BasicBlock) -> list[int]:
    return [_number(block.label), *(_number(i.result or "") for i in block.instructions)]


def _number(name: str) -> int:
    return int(name) if name.isdecimal() and str(int(name)) == name else -1
