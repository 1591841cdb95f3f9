"""Finds a table's header in a grid, and lands its rows from any shape that members keep."""
