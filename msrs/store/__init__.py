"""The output folder: its databases, its history, and writing that is whole or not at all."""
