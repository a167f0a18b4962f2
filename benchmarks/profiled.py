"""Real programs in C, C++ and Rust as one module of IR each, by profile, level and target."""

import importlib.util
import json
import os
import re
import subprocess
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from harness import PAGER
from programs import CLANG, WORK, WORKLOADS, chosen, fetch, run, source

HOME = WORK / "sweep"
HOST = "x86_64-linux-gnu"
PROGRAMS = ("lua", "yaml-cpp", "regex-syntax")
RUST_PROFILES = ("IR", "samples")
PROFILES = ("IR", "front end", "context", "samples")

_FOR_SAMPLES = ("-gline-tables-only", "-gdwarf-4", "-fdebug-info-for-profiling")
_RUST_FOR_SAMPLES = ("-Cdebuginfo=limited", "-Zdebug-info-for-profiling")
# Each target as the wheel's compiler calls it, which has its headers.
TARGETS = {
    "i686-linux-gnu": "x86-linux-gnu",
    "aarch64-linux-gnu": "aarch64-linux-gnu",
    "thumbv7-linux-musleabihf": "thumb-linux-musleabihf",
    "riscv64-linux-gnu": "riscv64-linux-gnu",
    "powerpc64le-linux-gnu": "powerpc64le-linux-gnu",
    "s390x-linux-gnu": "s390x-linux-gnu",
    "mips64el-linux-gnuabi64": "mips64el-linux-gnuabi64",
    "loongarch64-linux-gnu": "loongarch64-linux-gnu",
    "sparc64-linux-gnu": "sparc64-linux-gnu",
    "arm64-apple-macos13": "aarch64-macos",
    "x86_64-w64-windows-gnu": "x86_64-windows-gnu",
}


@dataclass(frozen=True)
class Case:
    program: str
    profile: str
    level: str  # "2" or "z"
    target: str = HOST

    @property
    def folder(self) -> Path:
        return HOME / f"{self.program}-{self.profile.replace(' ', '-')}-O{self.level}-{self.target}"

    @property
    def arguments(self) -> tuple[str, ...]:
        return chosen(["lua"])[0].train if self.program == "lua" else ()


def compiled(case: Case) -> Path:
    """The folder with `module.bc`, and the compiler's own `module.o` and `module.s` of it."""
    folder = case.folder
    if not (folder / "module.s").exists():
        folder.mkdir(parents=True, exist_ok=True)
        if case.program == "regex-syntax":
            _rustc(case, _rust_profile(case), "--emit=llvm-ir,obj,asm,link", "--out-dir", folder)
            run("llvm-as-22", folder / "module.ll")  # rustc's own bitcode is from before LTO
        else:
            flags = _clang_profile(Case(case.program, case.profile, case.level))
            run(*_clang(case), *flags, "-emit-llvm", "-c", "-o", folder / "module.bc")
            code = (CLANG, f"--target={case.target}", f"-O{case.level}", "-w")
            code += ("-Xclang", "-disable-llvm-passes", folder / "module.bc")
            run(*code, "-c", "-o", folder / "module.o")
            run(*code, "-S", "-o", folder / "module.s")
    return folder


def _clang(case: Case) -> list[object]:
    is_cxx = case.program == "yaml-cpp"
    words = ["clang++-22" if is_cxx else CLANG, f"--target={case.target}", f"-O{case.level}", "-w"]
    if case.target != HOST:
        words += _headers(TARGETS[case.target], is_cxx)
    if case.target.startswith("loongarch"):  # or the object holds nops for the linker to delete
        words.append("-mno-relax")
    if not is_cxx:
        (lua,) = chosen(["lua"])
        flags = [flag for flag in lua.flags if flag != "-DLUA_USE_POSIX"]
        return [*words, *flags, fetch(lua) / "onelua.c"]
    tree, whole = source("yaml-cpp"), HOME / "yaml.cpp"
    files = [*sorted(tree.glob("src/*.cpp")), WORKLOADS / "yaml-main.cpp"]
    if not whole.exists():
        whole.write_text("".join(f'#include "{file}"\n' for file in files))
    return [*words, "-DYAML_CPP_STATIC_DEFINE", "-I", tree / "include", whole]


def _headers(target: str, is_cxx: bool) -> list[str]:
    zig = Path(importlib.util.find_spec("ziglang").origin).with_name("zig")
    language = ("c++", "-xc++") if is_cxx else ("cc", "-xc")
    words = [zig, *language, "-target", target, "-E", "-v", "-"]
    said = subprocess.run(words, input="", capture_output=True, text=True, cwd="/").stderr
    flags = ["-nostdinc"]
    for flag, value in re.findall(r" (-isystem|-D) (\S+)", said):
        flags += [flag, os.path.join("/", value) if flag == "-isystem" else value]
    return flags


def _clang_profile(case: Case) -> list[str]:
    """The flags that use it. Other targets take the host's, as far as their functions fit it."""
    folder, clang = case.folder, _clang(case)
    folder.mkdir(parents=True, exist_ok=True)
    data, program = folder / "profile", folder / "counting"
    use = {
        "front end": [f"-fprofile-instr-use={data}"],
        "samples": [f"-fprofile-sample-use={data}", *_FOR_SAMPLES],
    }.get(case.profile, [f"-fprofile-use={data}"])
    if data.exists():
        return use
    raw, earlier = folder / "raw", []
    if case.profile == "context":
        earlier = _clang_profile(Case(case.program, "IR", case.level))
    flags = {
        "IR": [f"-fprofile-generate={raw}"],
        "front end": [f"-fprofile-instr-generate={raw}"],
        "context": [*earlier, f"-fcs-profile-generate={raw}"],
        "samples": [*_FOR_SAMPLES, "-no-pie"],
    }[case.profile]
    run(*clang, *flags, "-lm", "-o", program)
    _record(case, program, raw, [flag.partition("=")[2] for flag in earlier])
    return use


def _rustc(case: Case, flags: list[str], *output: object) -> None:
    """With fat LTO, so that the module holds the standard library, which has no profile."""
    os.environ["RUSTC_BOOTSTRAP"] = "1"  # sample profiles are not stable yet
    level = "-Copt-level=z" if case.level == "z" else "-Copt-level=2"
    rustc = ("rustc", "--edition=2021", "--cap-lints=allow", level, "-Ccodegen-units=1", *flags)
    library = case.folder / "libregex_syntax.rlib"
    crate = ("--crate-type=rlib", "--crate-name=regex_syntax", '--cfg=feature="unicode-perl"')
    run(*rustc, *crate, _regex_syntax() / "src/lib.rs", "-o", library)
    main = (WORKLOADS / "regex-main.rs", "--crate-name=module", f"--extern=regex_syntax={library}")
    run(*rustc, "-Clto=fat", *main, *output)


def _regex_syntax() -> Path:
    home = WORK / "regex-syntax"
    if not (home / "usr").exists():
        home.mkdir(parents=True, exist_ok=True)
        run("apt-get", "download", "librust-regex-syntax-dev", cwd=home)
        run("dpkg", "-x", next(home.glob("*.deb")), home)
    return next(home.glob("usr/share/cargo/registry/*"))


def _rust_profile(case: Case) -> list[str]:
    data, program, raw = (case.folder / name for name in ("profile", "counting", "raw"))
    if case.profile == "samples":
        make = [*_RUST_FOR_SAMPLES, "-Crelocation-model=static"]
        use = [*_RUST_FOR_SAMPLES, f"-Zprofile-sample-use={data}"]
    else:
        make, use = [f"-Cprofile-generate={raw}"], [f"-Cprofile-use={data}"]
    _rustc(case, make, "-o", program)
    _record(case, program, raw, [])
    return use


def _record(case: Case, program: Path, raw: Path, earlier: list[str]) -> None:
    data = case.folder / "profile"
    if case.profile == "samples":
        run(*PAGER, "measure", "--save-profile", raw, "--", program, *case.arguments)
        data.write_text(_sample_profile(program, json.loads(raw.read_text())))
    else:
        run(program, *case.arguments)
        run("llvm-profdata-22", "merge", raw, *earlier, "-o", data)


def _sample_profile(program: Path, saved: dict) -> str:
    """LLVM's text format, with each line's count from a trace in place of branch records."""
    rows = (line.split() for line in run("llvm-nm-22", "--defined-only", program).splitlines())
    start = {name: int(address, 16) for address, _, name in rows}
    runs: Counter[int] = Counter()
    for function, offset, size, count in saved["stretches"]:
        if first := start.get(saved["functions"][function]["name"]):
            runs.update(dict.fromkeys(range(first + offset, first + offset + size), count))
    symbolizer = ["llvm-symbolizer-22", "--no-demangle", "--output-style=JSON", f"--obj={program}"]
    addresses = "".join(f"{address:#x}\n" for address in runs)
    found = subprocess.run(symbolizer, input=addresses, capture_output=True, text=True, check=True)
    top: dict = {}
    for count, line in zip(runs.values(), found.stdout.splitlines(), strict=True):
        frames = json.loads(line)["Symbol"][::-1]
        if all(frame["Line"] >= frame["StartLine"] > 0 for frame in frames):
            node, place = top, ""
            for frame in frames:
                node = node.setdefault((place, frame["FunctionName"]), {})
                place = f"{frame['Line'] - frame['StartLine']}.{_base(frame['Discriminator'])}"
            node[place, ""] = max(node.get((place, ""), 0), count)

    def total(node: dict | int) -> int:
        return node if isinstance(node, int) else sum(map(total, node.values()))

    def lines(node: dict, depth: int) -> str:
        return "".join(
            f"{' ' * depth}{place}: {name}{':' if name else ''}{total(inner)}\n"
            + (lines(inner, depth + 1) if name else "")
            for (place, name), inner in node.items()
        )

    return "".join(
        f"{name}:{total(node)}:{runs[start.get(name, 0)]}\n{lines(node, 1)}"
        for (_, name), node in top.items()
    )


def _base(discriminator: int) -> int:
    """The part that tells blocks of one line apart, out of LLVM's prefix encoding."""
    bits = 0 if discriminator & 1 else discriminator >> 1
    return (bits >> 1 & 0xFE0 if bits & 0x20 else 0) | bits & 0x1F


def on_the_host() -> list[Case]:
    return [
        Case(program, profile, level)
        for program in PROGRAMS
        for profile in (RUST_PROFILES if program == "regex-syntax" else PROFILES)
        for level in "2z"
    ]


def on_other_targets() -> list[Case]:
    """Without Rust, whose standard library for them is in no package registry."""
    return [Case(p, "IR", level, t) for t in TARGETS for p in PROGRAMS[:2] for level in "2z"]
