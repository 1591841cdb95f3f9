"""Writes results as files and as summaries."""
