"""Checks a JSON report against the format's own words. It imports nothing from the product."""

import math


def crossings(report, address, size):
    m, blocks = report["page_size"], {block["id"]: block for block in report["blocks"]}
    first = {b: address[b] // m for b in blocks}
    last = {b: (address[b] + max(size[b], 1) - 1) // m for b in blocks}
    between = sum(j["count"] for j in report["jumps"] if last[j["from"]] != first[j["to"]])
    return between + sum(block["count"] * (last[b] - first[b]) for b, block in blocks.items())


def check(report):
    """Every block once, none overlapping, and the crossings as stated."""
    size = {block["id"]: block["size"] for block in report["blocks"]}
    address = {block["id"]: block["address"] for block in report["blocks"]}
    assert sorted(report["order"]) == sorted(size) and len(size) == len(report["blocks"])
    end = 0
    for block in report["order"]:
        assert address[block] >= end
        end = address[block] + size[block]

    before, end = {}, 0
    for block in report["blocks"]:
        before[block["id"]] = block.get("input_address", end)
        end += block["size"]
    size_before = {b["id"]: b.get("input_size", b["size"]) for b in report["blocks"]}
    stated = report["crossings"]
    assert math.isclose(stated["before"], crossings(report, before, size_before), abs_tol=1e-6)
    assert math.isclose(stated["after"], crossings(report, address, size), abs_tol=1e-6)
    if "compiler" in stated:
        compilers = {block["id"]: block["compiler_address"] for block in report["blocks"]}
        assert math.isclose(stated["compiler"], crossings(report, compilers, size), abs_tol=1e-6)
    assert math.isclose(stated["avoided"], stated["before"] - stated["after"], abs_tol=1e-6)
    assert math.isclose(stated["avoided"], sum(report["avoided_by"].values()), abs_tol=1e-6)


def check_pages(report):
    """A block lies within a page or, if it is larger than one, starts one."""
    m = report["page_size"]
    for block in report["blocks"]:
        offset = block["address"] % m
        assert offset + block["size"] <= m if block["size"] <= m else offset == 0, block


def check_chains(report):
    """The chains are paths of a tree of jumps, hold every block once, and keep to their pages."""
    page = {block["id"]: block["address"] // report["page_size"] for block in report["blocks"]}
    father = {son: above for above, son in report["tree"]}
    assert len(father) == len(report["tree"])
    assert {tuple(edge) for edge in report["tree"]} <= {
        (j["from"], j["to"]) for j in report["jumps"]
    }
    assert sorted(block for chain in report["chains"] for block in chain) == sorted(page)
    for chain in report["chains"]:
        assert [father[son] for son in chain[1:]] == chain[:-1]
        assert len({page[block] for block in chain}) == 1


def check_startup(report):
    """Each start-up run's pages, windows and floor are as stated."""
    m, blocks = report["page_size"], {block["id"]: block for block in report["blocks"]}
    for ids, stated in zip(report["startup"], report["startup_pages"], strict=True):
        own = [blocks[name] for name in ids]
        filled = {at for b in own for at in range(b["address"], b["address"] + b["size"])}
        assert stated["pages"]["after"] == len({at // m for at in filled})
        assert stated["windows"]["after"] == len({at // 65536 for at in filled})
        assert stated["floor"] == math.ceil(sum(b.get("input_size", b["size"]) for b in own) / m)
