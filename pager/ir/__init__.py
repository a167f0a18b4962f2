"""LLVM IR in and out: control flow, block sizes, frequencies, and the reordered module."""
