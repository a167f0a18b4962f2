"""What LLVM splits wrongly stays whole, and so does what the user names."""

import re

import pytest

from tests.link.support import (
    PROGRAMS,
    both,
    link,
    objects,
    split_functions,
    symbols,
    system_clang,
    written,
)
from tests.support import SAMPLES, run, tool

BULK = "sink += sink * 7;" * 40
CXX = (PROGRAMS / "shapes.cpp", PROGRAMS / "square.cpp")


def test_keep_whole_takes_mangled_and_demangled_names_and_wildcards(tmp_path):
    command = (system_clang("clang++-22"), "-O2", *CXX)
    before = split_functions(link(tmp_path, *command, options=("-m", 64))[0])
    patterns = ("main", "Square::*", "_Z11checked_sum*", "nothing")
    options = ("-m", 64, *(f"--keep-whole={pattern}" for pattern in patterns))
    paged, report = link(tmp_path, *command, options=options)
    named = {name for name in before if re.search("^main|6Square|checked_sum", name)}
    assert len(named) >= 3 and named.isdisjoint(split_functions(paged)) and split_functions(paged)
    assert "--keep-whole nothing matches no function." in report["layout_notes"]


def test_a_split_stack_still_grows_for_ordinary_code(tmp_path):
    roomy = """int roomy(int x) {
        volatile char a[99999]; for (int i = 0; i < 99999; i += 99) a[i] = x; return 1; }"""
    text = f"""volatile int sink; int roomy(int);
        __attribute__((noinline)) int down(int n) {{ volatile char pad[200]; pad[0] = 1;
          if (__builtin_expect(n % 2, 0)) {{ {BULK} sink = roomy(n); }}
          return n ? down(n - 1) + pad[0] : 0; }}
        int main(void) {{ return down(1000) - 1000; }}"""
    made = objects(tmp_path, {"roomy.c": roomy})
    flags = ("-O2", "-fsplit-stack", "-fuse-ld=lld", written(tmp_path, "a.c", text), *made)
    plain, paged, report = both(tmp_path, system_clang(), *flags)
    run(plain), run(paged)
    assert "split stack: down" in report["layout_notes"][0]


THROWER = f"""extern "C" int printf(const char *, ...); volatile int sink;
#define APART __attribute__((noinline))
APART int deepest(int x) {{ if (x % 97 == 0) throw x; return x; }}
APART int pick(int x) {{
  if (__builtin_expect(x & 64, 0)) {{ {BULK} return deepest(x) * 2; }} return x; }}
APART int far(int x) {{
  asm goto("tbnz %w0, #7, %l1" : : "r"(x) : : away); return x; away: {BULK} return 3; }}
int main() {{ long sum = 0;
  for (int i = 0; i < 1000; i++) try {{ sum += pick(i) + far(i); }} catch (int) {{ sum += 99999; }}
  printf("%ld", sum); }}"""


@pytest.mark.parametrize(
    "flags",
    [
        "-O2",
        "-Oz",
        "-O2 -mbranch-protection=standard",
        "-O2 -fno-asynchronous-unwind-tables",
        "-O2 -mbranch-protection=pac-ret+leaf -fno-asynchronous-unwind-tables",
    ],
)
def test_exceptions_and_asm_goto_on_aarch64(tmp_path, flags):
    qemu = (tool("qemu-aarch64", "qemu-user"), "-cpu", "max", "-L", "/usr/aarch64-linux-gnu")
    tool("aarch64-linux-gnu-g++", "g++-aarch64-linux-gnu")
    command = (system_clang("clang++-22"), "--target=aarch64-linux-gnu", "-fuse-ld=lld", "-w")
    plain, paged, _ = both(tmp_path, *command, *flags.split(), written(tmp_path, "a.cpp", THROWER))
    assert run(*qemu, paged).stdout == run(*qemu, plain).stdout != ""
    assert symbols(paged)["main"] != symbols(plain)["main"]
    assert not any(name.endswith(".cold") for name in symbols(paged))


def test_a_path_without_a_frame_is_not_said_to_have_one(tmp_path):
    """`early` saves registers only for its calls. Wherever the frame is just the return address,
    as llvm-readelf reads the rules, no cluster may start with a register saved.
    """
    text = f"""volatile int sink; int puts(const char *);
        __attribute__((noinline)) int early(int x) {{
          if (x < 0) return 1;
          if (x == 3) {{ {BULK} return 4; }}
          int a = puts("a"); if (a > x) {{ {BULK} }} return a + puts("b") + x; }}
        int main(int n, char **v) {{ return !early(n); }}"""
    paged, report = link(
        tmp_path, system_clang(), "-O2", written(tmp_path, "a.c", text), options=("-m", 64)
    )
    table = run(tool("llvm-dwarfdump-22", "llvm-22"), "--eh-frame", paged).stdout
    starts = [f"{at:#x}" for name, at in symbols(paged).items() if name.startswith("early.")]
    rules = [re.search(f"{start}: (CFA=.*)", table)[1] for start in starts]
    assert rules and not any(rule.startswith("CFA=RSP+8:") for rule in rules)
    assert not report["layout_notes"]


@pytest.mark.parametrize("level", ["safe", "all"])
def test_icf_folds_what_it_did_and_no_cluster(tmp_path, level):
    twins = """template <int N> __attribute__((noinline)) int same(int x) {
          for (int i = 0; i < x; i++) if (i % 3) sink = sink * 3 + i; else sink = sink - 1;
          return sink; }
        int use(int x) { return same<1>(x) + same<2>(x) + same<3>(x); }"""
    source = written(tmp_path, "a.cpp", "volatile int sink;" + twins)
    made = objects(tmp_path, {"vm.c": (SAMPLES / "vm.c").read_text()}, "-flto")
    flags = ("-O2", "-ffunction-sections", "-fuse-ld=lld", f"-Wl,--icf={level}", source, *made)
    plain, paged, report = both(tmp_path, system_clang(), *flags)
    assert run(paged).stdout == run(plain).stdout
    at = symbols(paged)
    assert len({at[f"_Z4sameILi{n}EEii"] for n in (1, 2, 3)}) == 1
    clusters = [at[name] for name in at if ".__part." in name]
    assert len(set(clusters)) == len(clusters) > 100
    assert (
        len(report["layout_notes"]) == 1 and "folds others into them" in report["layout_notes"][0]
    )


def test_a_retpoline_stays_whole(tmp_path):
    text = f"""volatile int sink; int seven(void) {{ return 7; }} int (*volatile f)(void) = seven;
        int main(int n, char **v) {{ if (n > 1) {{ {BULK} }} return f() - 7; }}"""
    command = (system_clang(), "-O2", "-mretpoline", written(tmp_path, "a.c", text))
    paged, report = link(tmp_path, *command, options=("-m", 64))
    assert split_functions(paged) == {"main"} and run(paged).returncode == 0
    assert "stops speculation: __llvm_retpoline_r11" in " ".join(report["layout_notes"])
