"""The runs that Python and the command line share. They print nothing."""
