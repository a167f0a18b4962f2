"""From a `Layout` to clusters that fit their pages, and the files that tell the linker."""
