"""The sheets of check.xlsx."""
