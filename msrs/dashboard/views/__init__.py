"""One module for each page, and for each panel that a page opens."""
