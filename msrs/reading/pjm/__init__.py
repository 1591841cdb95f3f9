"""Lands PJM's reports and bills, with what their titles state."""
