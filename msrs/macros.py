"""The dbt project's macros for our own queries of a stored check, so that no rule stands twice.

Only a macro that needs nothing of dbt's can be called.
"""

from functools import cache

from jinja2 import Template

from msrs.project import PROJECT

_FILES = ("decisions", "findings", "formulas", "other_reports", "payments")


@cache
def _macros() -> object:
    texts = ((PROJECT / "macros/check" / f"{name}.sql").read_text("utf-8") for name in _FILES)
    return Template("".join(texts), extensions=["jinja2.ext.do"]).module


def sql(macro: str, *arguments: str) -> str:
    return str(getattr(_macros(), macro)(*arguments)).strip()


def net(amount: str) -> str:
    """An amount whose sign is reversed if its `line_item` is a credit."""
    return sql("in_members_favour", amount, "line_item")
