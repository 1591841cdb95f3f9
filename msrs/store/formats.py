"""The relations that an earlier format stored in another shape, as today's format has them.

Formats 1 and 2 called the check's models int_NAME, and had an origin where format 3 has a scenario.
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


def tie_out(stored_format: int) -> str:
    if stored_format < 3:
        lacking = "if(contains(note, '(DaORCong)'), 'DaORCong', null) as lacking_report"
        return f"(select *, {lacking} from fct_bill_tie_out)"
    return "fct_bill_tie_out"
