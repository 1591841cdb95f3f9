"""The dbt project's macros for our own queries of a stored check, so that no rule stands twice.

Only a macro that needs nothing of dbt's can be called.
"""

from functools import cache

from jinja2 import Template

from msrs.project import PROJECT


@cache
def _file(name: str) -> object:
    return Template((PROJECT / "macros/check" / name).read_text("utf-8")).module


def _sql(file: str, macro: str, *arguments: str) -> str:
    return str(getattr(_file(file), macro)(*arguments)).strip()


def is_credit() -> str:
    return _sql("payments.sql", "is_credit", "line_item")


def in_members_favour(amount: str) -> str:
    return _sql("payments.sql", "in_members_favour", amount, "line_item")


def has_lapsed(notes: str, amounts: str) -> str:
    return _sql("finding_id.sql", "has_lapsed", notes, amounts)
