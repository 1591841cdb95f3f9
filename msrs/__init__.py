"""Exact shadow settlement for members of the PJM electricity market."""
