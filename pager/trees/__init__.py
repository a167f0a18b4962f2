"""Algorithms on trees. Nothing here knows of code or pages."""
