"""Random links: files of every kind, with whatever makes their order or their names matter."""

import json
import random
import re
from dataclasses import dataclass

from tests import checker
from tests.link.support import symbols, system_clang, written
from tests.support import pager, run, tool

KINDS = {
    "source": None,
    "ir": ["-emit-llvm"],
    "full": ["-flto"],
    "thin": ["-flto=thin"],
    "native": [],
    "sections": ["-ffunction-sections"],
    "gcc": ["-ffunction-sections"],
}
FLAGS = [
    "-Wl,--gc-sections",
    "-rdynamic",
    "-Wl,--wrap=wrapped",
    "-Wl,--exclude-libs,ALL",
    "-g",
    "-s",
    "-Wl,-x",
    "-Wl,-z,relro,-z,now",
    "-Wl,-z,separate-code",
    "-Wl,-z,pack-relative-relocs",
    "-Wl,--build-id",
]
LLD_FLAGS = ["-Wl,--icf=safe", "-Wl,--icf=all", "-Wl,-z,keep-text-section-prefix"]
HARDENING = [
    "-fcf-protection",
    "-fstack-protector-strong",
    "-fstack-clash-protection",
    "-fno-plt",
    "-fno-omit-frame-pointer",
]
# Each defines `fast` and `slow`, between which the program looks for its hot functions.
INSERTING = """SECTIONS { .fast : { fast = .; *(.text.hot .text.hot.*) slow = .; } }
  INSERT BEFORE .text;"""
WHOLE = """SECTIONS { . = 0x400000 + SIZEOF_HEADERS; .rodata : { *(.rodata .rodata.*) }
  . = ALIGN(4096); .text : { fast = .; *(.text.hot .text.hot.*) slow = .; *(.text .text.*) }
  . = ALIGN(4096); .dynamic : { *(.dynamic) } .data : { *(.data .data.*) } }"""
HOST = """void *dlopen(const char *, int), *dlsym(void *, const char *);
int main(int n, char **v) { return ((int (*)(void))dlsym(dlopen(v[1], 2), "main"))(); }"""


def part(draw, n):
    """A file whose `step` and `row` have namesakes in others, and whose weak symbols may lose."""
    priority = draw.choice(["", "(200)", "(300)"])
    row = draw.choice(["row", "main"])
    lines = [
        "#include <stdio.h>",
        "extern char fast[] __attribute__((weak)), slow[] __attribute__((weak));",
        "int wrapped(int), chosen(void); extern volatile int state;",
        f"""__attribute__((noinline)) static int step(int n) {{
          for (int i = 0; i < n % 7; i++)
            if ((i + state) % {draw.randint(2, 5)}) state += {n}; else printf("s{n} ");
          return n + 1; }}
        int part{n}(int n) {{
          switch (n % 5) {{ case 0: return step(n); case 1: return wrapped(n);
            case 2: return chosen(); case 3: return puts("p{n}"); default: return state * {n}; }}
        }}""",
    ]
    optional = [
        f'__attribute__((constructor{priority})) static void up(void) {{ printf("c{n} "); }}',
        f'__attribute__((destructor)) static void down(void) {{ printf("d{n} "); }}',
        f"__attribute__((weak)) int chosen(void) {{ return state % 2 ? step({n}) : {n}; }}",
        f'__attribute__((used, retain, section("rows"))) static const int {row} = {n};',
        f'__attribute__((section("code"))) int placed{n}(int n) {{ return step(n) * {n}; }}',
        f"""__attribute__((hot, noinline)) int hot{n}(int n) {{ return n * state + {n}; }}
        __attribute__((constructor)) static void look(void) {{
          char *volatile at = (char *)hot{n}; printf("h%d ", fast <= at && at < slow); }}""",
        f"""__attribute__((noinline)) int twin{n}(int n) {{ return n > state ? n * 3 : puts("t"); }}
        __attribute__((destructor)) static void call(void) {{ printf("t%d ", twin{n}({n})); }}""",
        f'__attribute__((visibility("hidden"), aligned(32))) int hidden{n}(void) {{ return {n}; }}',
    ]
    # Of about half a page or a page of 4 KiB, which pack badly. Each statement is some 17 bytes.
    for name in draw.sample(["wide", "wider", "widest"], draw.choice([0, 0, 1, 3])):
        body = "".join(
            f"state += state * {2 * k + 11};" for k in range(draw.choice([118, 128, 236, 250]))
        )
        alignment = draw.choice([1, 1, 64, 1024])
        lines.append(
            f"__attribute__((constructor, aligned({alignment}))) static void {name}(void) "
            f"{{ {body} state = 0; }}"
        )
    return "\n".join(lines + [line for line in optional if draw.random() < 0.6])


def main(parts):
    calls = " ".join(f'printf("%d ", part{n}(i));' for n in parts)
    return f"""#include <stdio.h>
        volatile int state; extern const int __start_rows[], __stop_rows[];
        __attribute__((used, retain, section("rows"))) static const int first = -1;
        int {", ".join(f"part{n}(int)" for n in parts)}, chosen(void);
        __attribute__((weak)) int __real_wrapped(int);
        int __wrap_wrapped(int n) {{ return (__real_wrapped ? __real_wrapped(n) : 0) + 100; }}
        int main(void) {{
          for (const int *row = __start_rows; row < __stop_rows; row++) printf("r%d ", *row);
          for (int i = 0; i < 12; i++) {{ {calls} }}
          printf("%d", chosen() + state);
          return 0;
        }}"""


@dataclass(frozen=True)
class Link:
    words: list[str]  # the command without its -o
    options: list[str]  # for `link`
    host: list[str]  # the program that loads the output, if that is a library


def drawn(folder, seed):
    """Write and compile the files of one link."""
    draw, clang, gcc = random.Random(seed), system_clang(), tool("gcc", "build-essential")
    linker, driver = draw.choice(["bfd", "lld"]), draw.choice([clang, clang, clang, gcc])
    mode = draw.choice(["-pie", "-pie", "-no-pie", "-shared"])
    hardening = [flag for flag in HARDENING if draw.random() < 0.2]
    kinds = [kind for kind in KINDS if driver == clang or kind not in ("ir", "full", "thin")]
    words = inputs(folder, draw, kinds, hardening)
    if driver == clang and draw.random() < 0.7:
        words.append(draw.choice(["-flto", "-flto=thin"]))
    words += (f for f in FLAGS + LLD_FLAGS * (linker == "lld") if draw.random() < 0.2)
    if draw.random() < 0.25:
        is_whole = linker == "lld" and mode == "-no-pie"
        words += ["-T", written(folder, "own.ld", WHOLE if is_whole else INSERTING).name]
        words += ["-Wl,-z,norelro"] * is_whole  # for which that script leaves no page
    if draw.random() < 0.3:
        words = ["@" + written(folder, "arguments", " ".join(words)).name]
    host = []
    if mode == "-shared":
        run(gcc, "-w", written(folder, "host.c", HOST), "-o", "host", cwd=folder)
        host = ["./host"]
    (folder / "ld.lld").symlink_to(tool("ld.lld-22", "lld-22"))  # GCC finds it under no other name
    options = ["-m", str(draw.choice([64, 256, 4096]))]
    if driver == gcc or draw.random() < 0.3:
        tool("valgrind")
        options += [draw.choice(["--train", "--startup"]), " ".join([*host, "{}"])]
    options += ["--strategy", "refined"] * (draw.random() < 0.3)  # which the rule lets through
    level = draw.choice(["-O1", "-O2"])
    flags = [level, "-w", "-B.", "-fPIC", mode, f"-fuse-ld={linker}", *hardening]
    return Link([driver, *flags, *words], options, host)


def inputs(folder, draw, kinds, flags):
    count = draw.randint(2, 4)
    texts = {f"part{n}": part(draw, n) for n in range(count + 1)}  # nothing calls the last
    texts["main"] = main(range(count))
    texts["rest"] = "int wrapped(int n) { return 2 * n; }"
    texts["rest"] += (
        f"{draw.choice(['', '__attribute__((weak))'])} int chosen(void) {{ return 9; }}"
    )
    words, members = [], []
    for name in draw.sample(list(texts), len(texts)):
        written(folder, f"{name}.c", texts[name])
        kind = draw.choice(kinds[:2] if name == "main" else kinds)
        if kind == "source":
            words.append(f"{name}.c")
            continue
        made = f"{name}.bc" if kind == "ir" else f"{name}.o"
        compiler = tool("gcc", "build-essential") if kind == "gcc" else system_clang()
        own = (draw.choice(["-O0", "-O2", "-Os"]), "-w", "-fPIC", *flags, *KINDS[kind])
        run(compiler, *own, "-c", f"{name}.c", "-o", made, cwd=folder)
        is_member = kind != "ir" and name != "main" and draw.random() < 0.4
        (members if is_member else words).append(made)
    if not members:
        return words
    mode = draw.choice(["rcs", "rcsT"])
    run(tool("llvm-ar-22", "llvm-22"), mode, "libparts.a", *members, cwd=folder)
    whole = ["-Wl,--whole-archive", "libparts.a", "-Wl,--no-whole-archive"]
    at = draw.randint(0, len(words))
    return draw.choice([[*words, "-L.", "-lparts"], [*words[:at], *whole, *words[at:]]])


def outcome(folder, seed, pager=pager):
    """Link plainly and in pages, and require that the two behave alike. Gives "paged", "held back
    in part", "no better" or "left plain", with the reasons.
    """
    link = drawn(folder, seed)
    if run(*link.words, "-o", "linked", cwd=folder, status=None).returncode:
        run(*link.words, "-fuse-ld=lld", "-o", "linked", cwd=folder)  # -flto objects, but no -flto
    plain, paged = (folder / "linked").rename(folder / "plain"), folder / "linked"
    words = ("link", *link.options, "--json", "report.json", "--", *link.words, "-o", "linked")
    said = pager(*words, cwd=folder).stderr
    expected, found = (run(*link.host, program, cwd=folder).stdout for program in (plain, paged))
    assert found == expected and "r-1 " in expected
    assert symbols(paged, "-D").keys() == symbols(plain, "-D").keys()
    if not (folder / "report.json").exists():
        assert paged.read_bytes() == plain.read_bytes()
        return "left plain", [said.partition("not paged: ")[2].splitlines()[0]]
    report = json.loads((folder / "report.json").read_text())
    checker.check(report)
    remarks = []
    if {"--train", "--startup"} & set(link.options):
        is_near = require_true_figures(folder, link, report, pager)
        remarks.append(f"crossings {'within' if is_near else 'beyond'} a tenth of measure's")
    assert (b"ocp-pager 0." in paged.read_bytes()) == report["paged"]
    if not report["paged"]:
        assert paged.read_bytes() == plain.read_bytes()
        reason = re.sub(r"\d[\d,]*", "N", said.partition("not paged: ")[2].strip())
        return "no better", [reason, *remarks]
    assert any(block["address"] != block["input_address"] for block in report["blocks"])
    held = [note.partition(":")[0] for note in report["layout_notes"] if note.startswith("Not ")]
    return "held back in part" if held else "paged", held + remarks


def in_doubt(report, address, size):
    """The report takes a call or jump to leave from its block's last byte, and `measure` from where
    the instruction starts. That can tell only in a block that lies across a boundary.
    """
    m = report["page_size"]
    across = {
        block["id"]: block["count"]
        for block in report["blocks"]
        if block[address] % m + block.get(size, block["size"]) > m
    }
    jumps = (j["count"] for j in report["jumps"] if {j["from"], j["to"]} & across.keys())
    return sum(across.values()) + sum(jumps)


def require_true_figures(folder, link, report, pager):
    """Gives whether the report's crossings are within a tenth of what `measure` finds."""
    measured = []
    for name in ("plain", "linked"):
        words = ("-m", report["page_size"], "--json", "measure.json", "--in", name)
        pager("measure", *words, "--", *link.host, f"./{name}", cwd=folder)
        measured.append(json.loads((folder / "measure.json").read_text()))
    plain, paged = measured
    is_near = True
    for side, pages, real, *place in (
        ("before", "hot_before", plain, "input_address", "input_size"),
        ("after", "hot", paged, "address", "size"),
    ):
        assert abs(report["pages"][pages] - real["pages"]) <= 1 + 0.02 * real["pages"]
        off = abs(report["crossings"][side] - real["crossings"])
        assert off <= 4 + 0.02 * real["crossings"] + in_doubt(report, *place)
        is_near &= off <= 4 + 0.1 * real["crossings"]
    if "--strategy" not in link.options:
        assert paged["pages"] <= max(1.02 * plain["pages"], plain["pages"] + 1)
        assert paged["windows"] <= plain["windows"]
        assert paged["crossings"] <= 4 + 1.1 * plain["crossings"]
    return is_near
