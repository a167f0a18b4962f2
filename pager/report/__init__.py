"""Render results for people and for programs. Nothing here computes a layout."""
