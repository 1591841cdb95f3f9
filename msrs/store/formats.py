"""The relations that an earlier format stored in another shape, as today's format has them.

Formats 1 and 2 called the check's models int_NAME, and had an origin where format 3 has a scenario.
"""

from msrs.sql import Connection

_ITEM_KEY = "null::varchar as item_key"
_LATER_COLUMNS = {
    **dict.fromkeys(("fct_differences", "fct_variances", "fct_restatements"), _ITEM_KEY),
    **dict.fromkeys(
        ("fct_findings", "fct_problems"),
        f"{_ITEM_KEY}, null::varchar as root_names, null::varchar as cleared_by",
    ),
}
_TIE_OUT = """
    if(contains(note, '(DaORCong)'), 'DaORCong', null) as lacking_report,
    if(status = 'summed', abs(billed - billed_not_checked), 0) as billed_summed
"""


def inner(name: str, stored_format: int, build: str = "") -> str:
    """A table outside the default schema. `build` is the name that its file is attached under."""
    if stored_format == 2 and name == "int_da_sync_credits":
        name = "int_da_sync_settled"
    elif stored_format < 3:
        name = name.replace("chk_", "int_")
    return f"{build}.main_intermediate.{name}".lstrip(".")


def amounts(name: str, stored_format: int, build: str = "") -> str:
    table = inner(name, stored_format, build)
    return f"(select *, origin as scenario from {table})" if stored_format < 3 else table


def formula_model(name: str, stored_format: int) -> str:
    table, scenario = inner(name, stored_format), "if(has_totals, origin, 'unpriced')"
    return f"(select *, {scenario} as scenario from {table})" if stored_format < 3 else table


def download_ranks(stored_format: int) -> str:
    if stored_format < 3:
        five, others = (inner(name, 2) for name in ("int_downloads", "int_other_downloads"))
        return f"(from {five} union all by name from {others})"
    return inner("chk_download_ranks", stored_format)


def add_later_columns(connection: Connection, stored_format: int) -> None:
    """Gives the tables of a check of format 1 or 2 the columns that were added since."""
    later = _LATER_COLUMNS | ({"fct_bill_tie_out": _TIE_OUT} if stored_format == 2 else {})
    for (name,) in connection.execute("show tables").fetchall():
        if name in later:
            view = f"select *, {later[name]} from stored.main.{name}"
            connection.execute(f"create temporary view {name} as {view}")


def other_row_counts(stored_format: int) -> str:
    """The rows of each other report that stand, and how many of them had a formula."""
    if stored_format < 3:
        return """
            select title, count(*) as kept, 0 as recomputed from fct_other_report_cells
            where column_position = 1 group by title
        """
    return """
        select report as title, count(*) as kept, count(*) filter (exists (
            from main_intermediate.chk_formulas as formulas
            where formulas.layout_id = kept_rows.layout_id and input_name is null
                and operating_date between first_date and last_date
        )) as recomputed
        from main_intermediate.chk_other_rows as kept_rows where stands group by report
    """
