"""What a check found, in brief."""

from dataclasses import dataclass

from msrs.results import issues
from msrs.sql import Connection, Record, records

LARGEST = 10

_LINE_ITEMS = """
    select
        line_item, line_item_name, direction,
        sum(pjm_amount) as pjm, sum(our_amount) as ours, sum(difference) as difference
    from fct_checked_line_items join dim_line_items using (line_item)
    group by all order by line_item
"""
_ROOT_CAUSES = f"""
    select *, count(*) over () as in_all from fct_variances where cause <> 'carried'
    order by dollars_at_stake desc, report, customer_id, period_id, item_id, column_position
    limit {LARGEST}
"""
_TOLERATED = """
    select count(*) as cells, sum(difference) filter (unit = 'dollars') as net
    from fct_differences where cause = 'within_tolerance'
"""
_BILL = """
    select
        count(*) as lines,
        count(*) filter (is_variance) as lines_off,
        count(*) filter (not is_variance and abs(checked_difference) > tolerance) as lines_apart,
        (select count(*) from fct_daily_tie_out where is_variance) as days_off,
        count(*) filter (status = 'not_checked') as lines_not_checked,
        sum(tied) filter (status <> 'summed' and not has_gaps) as recomputed,
        sum(tied) filter (has_gaps) as partly_recomputed,
        sum(tied) filter (status = 'summed') as summed,
        sum(abs(billed_not_checked)) as not_checked
    from (
        select
            *,
            abs(billed - billed_not_checked) as tied,
            status = 'partial' and billed_not_checked = 0 as has_gaps
        from fct_bill_tie_out, build_info
    )
"""
_BILL_DIFFERENCES = f"""
    select *, count(*) over () as in_all
    from (
        select
            customer_id, strftime(month, '%Y-%m') as period, line_item,
            billed - billed_not_checked as billed, computed, checked_difference as difference,
            status, is_variance, note
        from fct_bill_tie_out
        union all by name
        select
            customer_id, strftime(date, '%Y-%m-%d') as period, line_item,
            billed, computed, difference, status, is_variance
        from fct_daily_tie_out
    )
    where abs(difference) > (select tolerance from build_info)
    order by is_variance desc, abs(difference) desc, customer_id, period, line_item
    limit {LARGEST}
"""
_RESTATED = f"""
    select
        month, line_item, count(*) as row_count, sum(difference) as net, count(*) over () as in_all
    from fct_restatements
    group by month, line_item order by month desc, line_item
    limit {LARGEST}
"""


@dataclass
class Summary:
    """A list with `in_all` holds only the first few of that many."""

    rows: dict[str, int]
    causes: dict[str, int]
    other_reports: dict[str, int]
    line_items: list[Record]
    root_causes: list[Record]
    tolerated: Record
    bill: Record
    bill_differences: list[Record]
    restated: list[Record]
    warnings: issues.Warnings

    @property
    def differs(self) -> bool:
        return bool(self.causes or self.bill["lines_off"] or self.bill["days_off"])


def gather(connection: Connection) -> Summary:
    def counts(column: str, table: str) -> dict[str, int]:
        query = f"select {column}, count(*) from {table} group by 1 order by 1"
        return dict(connection.execute(query).fetchall())

    return Summary(
        counts("status", "fct_checked_rows"),
        counts("cause", "fct_variances"),
        counts("title", "(from fct_other_report_cells where column_position = 1)"),
        records(connection, _LINE_ITEMS),
        records(connection, _ROOT_CAUSES),
        records(connection, _TOLERATED)[0],
        records(connection, _BILL)[0],
        records(connection, _BILL_DIFFERENCES),
        records(connection, _RESTATED),
        issues.warnings(connection),
    )
