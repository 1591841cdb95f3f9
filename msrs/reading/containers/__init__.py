"""Says which files are data, and turns their bytes into grids of text cells."""
