"""Finds and decodes users' files, and lands them as text for the dbt models.

A file passes one way, from `containers` through `inputs` to `landing`, with its cells respelled by
`cells`. `pjm` reads downloads and bills, and hands one that a spreadsheet has changed to `inputs`.
"""
