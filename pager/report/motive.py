"""The first and the last frames of `explain`: why pages matter, and the faults that were saved."""

from collections.abc import Mapping
from typing import NamedTuple

from pager.model.faults import NO_TRACE, Faults, Replay, page_faults, replayed
from pager.model.layout import Layout, against_compiler, touched
from pager.report import words
from pager.report.story import Frame

_USUAL_FRAMES = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64)


class Lesson(NamedTuple):
    replay: Replay
    faults: Mapping[int, Faults]
    rival: str  # the name of the column that the new layout is set against
    at_best: Mapping[int, int]  # the rival's faults under the optimal policy

    @property
    def more(self) -> dict[str, Mapping[int, int]]:
        """A further column."""
        return {} if self.replay.policy == "opt" else {f"{self.rival}, under OPT": self.at_best}


def lesson(layout: Layout, asked: Replay) -> Lesson | None:
    """Unless frames are asked for, they go from one to as many as either layout has pages."""
    if not layout.program.trace:
        return None
    pages = min(max(touched(layout.spans_before), touched(layout.spans)), _USUAL_FRAMES[-1])
    usual = [*(frames for frames in _USUAL_FRAMES if frames < pages), pages]
    replay = asked._replace(frames=asked.frames or usual)
    faults = page_faults(layout, *replay)
    spans = against_compiler(layout).spans_before
    at_best = replayed(layout.program, spans, replay._replace(policy="opt"))
    return Lesson(replay, faults, list(words.fault_columns(faults))[-2], at_best)


def opening(layout: Layout, found: Lesson | None, names: list[str]) -> Frame:
    spans = layout.spans_before
    pages = sorted({page for span in spans for page in (span[0], span[-1])})
    rows = [
        (str(page), " ".join(name for name, on in zip(names, spans, strict=True) if page in on))
        for page in pages
    ]
    text = (
        f"Code is brought into memory a page at a time, here of {layout.page_size} bytes, and only "
        "a few frames hold pages. A jump to a page that is in no frame is a page fault: the "
        "program waits for the disk, for as long as some 100,000 jumps would take. As the blocks "
        f"lie now, {words.number(layout.crossings.before)} jumps cross from one page to another."
    )
    if any(span[0] != span[-1] for span in spans):
        text += " A block that lies across two pages counts as one of them each time it runs."
    if found:
        shown = found.faults[shown_frames(found)]
        text += f" With {words.plural(shown.frames, 'frame')}, the run has {shown.before:,} faults."
    return Frame("motive", "Why pages matter", text, [("page", "blocks"), *rows])


def shown_frames(found: Lesson) -> int:
    """With one frame there is no choice to watch."""
    return next((frames for frames in found.faults if frames > 1), 1)


def closing(layout: Layout, found: Lesson | None) -> Frame:
    title = "The faults avoided"
    if not found:
        text = f"With one frame, every crossing is a fault. For more frames, {NO_TRACE}."
        return Frame("lesson", title, text)
    text = f"{words.faults_title(layout.program, found.replay.policy)}."
    if 1 in found.faults:
        text += " With one frame every crossing is a fault, and so is each start."
    wins = [f for f in found.faults.values() if f.frames > 1 and f.after < found.at_best[f.frames]]
    if wins and found.more:
        whose = "the compiler's layout" if wins[0].compiler is not None else "the old layout"
        text += (
            f" With {wins[0].frames} frames the new layout has {wins[0].after:,} faults, where "
            f"{whose} has {found.at_best[wins[0].frames]:,} even under OPT, which knows the "
            "future. There, what shares a page matters more than what is driven out."
        )
    return Frame("lesson", title, text, words.fault_rows(found.faults, found.more))
