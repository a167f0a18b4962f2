"""Linked programs: build a paged one, and measure any. Only this package starts outside tools."""
