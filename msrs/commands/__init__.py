"""The commands, apart from their options."""
