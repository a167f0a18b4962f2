"""A strategy of one's own, for --strategy samples/hottest_first.py:hottest_first."""


def hottest_first(program, page_size):
    """Whole functions back to back, those that run most for their size first."""
    blocks = program.blocks

    def heat(function):
        return sum(blocks[b].count for b in function) / (1 + sum(blocks[b].size for b in function))

    functions = sorted(program.functions().values(), key=heat, reverse=True)
    return [block for function in functions for block in function]
