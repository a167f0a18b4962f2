"""The commands that turn one module into an object and link it, plainly or in pages."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pager.errors import PagerError
from pager.ir.module import Module
from pager.native.targets import Target, target_of
from pager.native.toolchain import Toolchain

OURS = "\0"  # stands among the link's words for the object that holds the module

_CODE_MODELS = {"0": "tiny", "1": "small", "2": "kernel", "3": "medium", "4": "large"}
_NAMES_A_MODE = {"-pie", "-no-pie", "-shared", "-static", "-static-pie"}


@dataclass(frozen=True)
class Compiler:
    toolchain: Toolchain
    module: Module
    words: Sequence[str]  # of the link
    is_cxx: bool

    @property
    def target(self) -> Target:
        return target_of(self.module.triple, self.module.name)

    def plain(self, source: Path, output: Path) -> list[str]:
        """The compiler's own layout, with a map of its blocks and their probabilities."""
        return self._compile(source, output, _llvm("pgo-analysis-map=br-prob"))

    def paged(self, source: Path, clusters: Path, output: Path) -> list[str]:
        """A section for each cluster, and no alignment that the program does not ask for."""
        flags = [f"-fbasic-block-sections=list={clusters}", "-funique-basic-block-section-names"]
        flags.append("-falign-loops=1")
        flags += _llvm(
            f"align-all-functions={self.target.function_alignment.bit_length() - 1}",
            "profile-guided-section-prefix=false",
            "bbsections-guided-section-prefix=false",
            # The list is made from this very module, however old the profile in it is.
            "bbsections-detect-source-drift=false",
        )
        return self._compile(source, output, flags)

    def plain_link(self, code: Path, output: Path, home: Path) -> list[str]:
        """It keeps its symbols, to locate functions, and finds libraries as if it lay in `home`."""
        command = self._link([], code, ["-Wl,--strip-debug,-X"], output)
        return [re.sub(r"\$ORIGIN|\$\{ORIGIN\}", lambda _: str(home), word) for word in command]

    def paged_link(self, code: Path, script: Path, page_size: int, output: Path) -> list[str]:
        too_large = page_size > self.target.segment_alignment
        larger = [f"-Wl,-z,max-page-size={page_size}"] if too_large else []
        return self._link(["-T", str(script), *larger], code, [], output)

    def refuse_wrapping(self) -> None:
        """The linker wraps only references between objects, and here there is one object."""
        defined = {function.name for function in self.module.functions}
        spelled = " ".join(word for word in self.words if word != "-Xlinker")
        for name in re.findall(r"--?wrap[=, ]([^, ]+)", spelled):
            if name in defined:
                raise PagerError(
                    f"{self.module.name}: --wrap={name} would miss the calls within the IR; "
                    f"give the file that defines {name} as a native object"
                )

    @property
    def _is_pic(self) -> bool:
        asked = {"-pie", "-shared", "-static-pie"}.intersection(self.words)
        return bool(asked) or self.module.flag("PIC Level") not in (None, "0")

    def _compile(self, source: Path, output: Path, flags: Sequence[str]) -> list[str]:
        is_pie = self.module.flag("PIE Level") not in (None, "0")
        model = _CODE_MODELS.get(self.module.flag("Code Model") or "")
        return [
            *self.toolchain.clang,
            f"--target={self.module.triple}",
            *("-O2", "-Xclang", "-disable-llvm-passes", "-w"),
            ("-fPIE" if is_pie else "-fPIC") if self._is_pic else "-fno-pic",
            *([f"-mcmodel={model}"] if model else []),
            *("-ffunction-sections", "-fdata-sections", "-fbasic-block-address-map"),
            *self.target.flags,
            *flags,
            *("-c", str(source), "-o", str(output)),
        ]

    def _link(self, first: list[str], code: Path, last: list[str], output: Path) -> list[str]:
        words = [str(code) if word == OURS else word for word in self.words]
        if any("--icf" in word for word in words):
            last = [*last, "-Wl,--icf=none"]  # folded functions would have one place for two plans
        driver = driver_flags(words, self._is_pic, self.is_cxx)
        arguments = [*driver, *first, *words, *last, "-o", str(output)]
        return self.toolchain.link_command(self.module.triple, arguments)


def driver_flags(words: Sequence[str], is_pic: bool, is_cxx: bool) -> list[str]:
    """What the user's own link command would have said, or implied by being clang++."""
    mode = [] if _NAMES_A_MODE.intersection(words) else ["-pie" if is_pic else "-no-pie"]
    return [*(["--driver-mode=g++"] if is_cxx else []), *mode]


def _llvm(*options: str) -> list[str]:
    return [word for option in options for word in ("-mllvm", f"-{option}")]
