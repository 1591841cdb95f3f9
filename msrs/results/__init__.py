"""Queries on stored builds and checks, for the commands and the dashboard alike."""
