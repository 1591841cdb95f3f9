"""Finds and decodes users' files, and lands them as text for the dbt models."""
