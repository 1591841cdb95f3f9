"""Shows where a stored figure came from. Nothing here computes one."""
