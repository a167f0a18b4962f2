"""What `explain` tells at one page size, and the data from which its page in a browser is drawn."""

from collections.abc import Sequence
from dataclasses import asdict
from string import ascii_letters
from typing import NamedTuple

from pager.model.block_trace import SHORT, BlockTrace
from pager.model.layout import Layout, compiler_layout, input_places
from pager.model.program import Program
from pager.names import printable
from pager.report import motive, story, words
from pager.report.motive import Lesson
from pager.report.story import Frame
from pager.trees.ocp import Recording

_LONGEST_NAME = 6  # that a drawing of 40 blocks has room for

_REPLAY = Frame(
    "replay",
    "The same run, through the same frames",
    "Each step uses the page of its block. If no frame holds that page, it is a fault, and the "
    "policy chooses the page that makes room. Space plays the run.",
)
_TURN = Frame(
    "turn",
    "Can you do better?",
    "Drag a block to another page, or select it and press ↑ or ↓. No page may hold more than m "
    "bytes, so where you start from, a block that lay across two pages has been made whole.",
)


class Talk(NamedTuple):
    layout: Layout
    recording: Recording
    lesson: Lesson | None

    def frames(self, names: list[str]) -> list[Frame]:
        layout, recording, lesson = self
        opening, closing = motive.opening(layout, lesson, names), motive.closing(layout, lesson)
        return [opening, *story.frames(layout, recording, names), closing]


def data(
    talks: Sequence[Talk], optima: Sequence[Layout], listings: Sequence[Sequence[str]]
) -> dict[str, object]:
    """`listings` has the lines of code to show for each block, if there are any."""
    program = talks[0].layout.program
    names = _short_names(program)
    blocks = [
        {
            "name": name,
            "fullName": full,
            "size": b.size,
            "count": b.count,
            "source": words.source(b),
        }
        for name, full, b in zip(names, words.block_names(program), program.blocks, strict=True)
    ]
    for block, lines in zip(blocks, listings, strict=False):
        block["code"] = [printable(line.expandtabs(2)) for line in lines]
    jumps = [
        {"from": j.source, "to": j.target, "count": j.count, "cost": j.cost}
        | {"label": story.exact(j.cost)}
        for j in program.jumps
    ]
    return {
        "blocks": blocks,
        "jumps": jumps,
        "hasCosts": program.has_costs,
        **_trace(program),
        "talks": [_talk(*pair, names) for pair in zip(talks, optima, strict=True)],
    }


def _short_names(program: Program) -> list[str]:
    """Where the blocks' own are too long, a letter for the function and a number for the block."""
    names = words.block_names(program)
    if max(map(len, names)) > _LONGEST_NAME:
        for letter, blocks in zip(ascii_letters, program.functions().values(), strict=False):
            for number, block in enumerate(blocks, 1):
                names[block] = f"{letter}{number}"
    return names


def _trace(program: Program) -> dict[str, object]:
    trace = BlockTrace.of(program.trace)
    is_cut = len(trace) > SHORT or trace.share < 1
    return {"trace": trace[:SHORT], "marks": list(trace.marks[:SHORT]), "isCut": is_cut}


def _talk(talk: Talk, optimum: Layout, names: list[str]) -> dict[str, object]:
    layout, program, edges = talk.layout, talk.layout.program, set(talk.layout.tree)
    compilers = compiler_layout(program, layout.page_size)
    is_proven = optimum.bound == optimum.cost.after
    layouts = {
        "IR's order" if compilers else "Before": input_places(program),
        **({"Compiler": compilers.places} if compilers else {}),
        "OCP": layout.places,
    }
    if optimum is not layout:
        layouts["Optimum" if is_proven else "Best known"] = optimum.places
    *told, closing = talk.frames(names)
    frames = [*told, *([_REPLAY] if talk.lesson else []), _TURN, closing]
    return {
        "m": layout.page_size,
        "postorder": list(talk.recording.vertex),
        "chains": layout.chains,
        "inTree": [j.kind == "branch" and (j.source, j.target) in edges for j in program.jumps],
        "layouts": layouts,
        "replay": talk.lesson and [motive.shown_frames(talk.lesson), talk.lesson.replay.policy],
        "frames": [asdict(frame) for frame in frames],
    }
