"""The plain data that every other package speaks of: a program, its layout, and their figures."""
