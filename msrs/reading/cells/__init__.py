"""Respells one cell at a time: numbers, dates and hours."""
