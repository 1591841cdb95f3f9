"""What a check found, in brief."""

from dataclasses import dataclass

from msrs import macros
from msrs.results import invoices, issues
from msrs.results.listings import MOST_PRESSING, OWED
from msrs.results.meanings import LINE_NAME
from msrs.results.problems import problems
from msrs.sql import Connection, Record, records
from msrs.store import formats

LARGEST = 10

_LINE_ITEMS = f"""
    select *, count(*) over () as in_all from (
        select
            line_item, coalesce({LINE_NAME}, billed_name) as name,
            sum(pjm_amount) as pjm, sum(our_amount) as ours, sum(difference) as difference
        from fct_checked_line_items left join dim_line_items using (line_item)
        left join (select line_item, min(billed_name) billed_name from fct_bill_tie_out group by 1)
            using (line_item)
        group by all
    )
    order by abs(difference) desc, abs(pjm) desc, line_item limit {LARGEST}
"""
_CAUTIONS = f"""
    select *, count(*) over () as in_all
    from fct_cautions left join dim_accounts using (customer_id) where is_outstanding
    order by
        row_number() over (
            partition by kind order by abs(amount) desc, month desc, customer_id, line_item, message
        ),
        kind <> 'stale', abs(amount) desc, kind
    limit {issues.MOST}
"""
_NOT_A_CAUTION = """
    not exists (
        from fct_cautions as c
        where coalesce(c.file, '') = coalesce(i.file, '') and contains(c.message, i.message)
    )
"""
_BALANCES = f"""
    select *, count(*) over () as in_all from ({OWED}) order by {MOST_PRESSING} limit {LARGEST}
"""
_STATES = f"""
    select
        if(is_outstanding or state = 'cleared', state, 'accepted') as standing,
        count(*) as findings,
        count(*) filter (cleared_by = 'restatement') as by_restatement,
        count(*) filter (cleared_by = 'adjustment') as by_adjustment,
        sum(amount) filter (not {macros.sql("is_credit", "line_item")}) as charges,
        sum(amount) filter ({macros.sql("is_credit", "line_item")}) as credits
    from fct_findings
    group by standing order by list_position(['new', 'changed', 'cleared', 'open'], standing)
"""
_UNCHECKED = """
    select
        (select count(*) from fct_checked_rows where status = 'not_checked' and line is not null)
            as printed,
        count(*) as unpriced,
        sum(unpriced_mwh) as mwh,
        bool_and(contains(period, ' ')) as are_hours
    from fct_unpriced_rows
"""
_STRAY_NOTES = """
    from fct_notes where status in ('unmatched', 'lapsed') order by status, file, line
"""
_OF_ACCEPTED = """
    select coalesce(customer_code, customer_id::varchar) as account, count(*) as findings
    from fct_findings where follows_accepted group by all order by all
"""
_TOLERATED = """
    select count(*) as cells, sum(difference) filter (unit = 'dollars') as net
    from fct_differences where cause = 'within_tolerance'
"""
_BILL = """
    select
        count(*) as lines,
        count(*) filter (abs(checked_difference) > tolerance) as lines_off,
        (select count(*) from fct_daily_tie_out where is_variance) as days_off,
        count(*) filter (status = 'not_checked') as lines_not_checked
    from fct_bill_tie_out cross join build_info
"""
_BILL_DIFFERENCES = f"""
    select *, count(*) over () as in_all
    from (
        select
            customer_id, strftime(month, '%Y-%m') as period, line_item,
            billed - billed_not_checked as billed,
            coalesce(bridge.difference, checked_difference) as difference,
            in_reports, within_tolerance, in_bill, outcome, is_variance, note
        from fct_bill_tie_out
        left join fct_bill_bridge as bridge using (customer_id, month, line_item)
        union all by name
        select
            customer_id, strftime(date, '%Y-%m-%d') as period, line_item,
            billed, difference, outcome, is_variance
        from fct_daily_tie_out
        where is_variance or (customer_id, month, line_item) in (
            select customer_id, month, line_item from fct_bill_tie_out where checked_difference <> 0
        )
    )
    where abs(difference) > (select tolerance from build_info)
    order by is_variance desc, abs(difference) desc, customer_id, period, line_item
    limit {LARGEST}
"""
_TO_RECOMPUTE = f"""
    select *, count(*) over () as in_all from fct_lines_to_recompute
    order by amount desc, line_item limit {LARGEST}
"""
_ON_TRUST = f"""
    select *, count(*) over () as in_all from fct_taken_on_trust
    order by amount desc, report, column_number limit {LARGEST}
"""
_SUSPECT = "kind = 'suspect_formula'"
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

    verdict: Record | None
    cautions: list[Record]
    balances: list[Record]
    invoices: list[Record]  # each account's latest
    rows: dict[str, int]
    causes: dict[str, int]
    other_reports: list[Record]
    line_items: list[Record]
    states: list[Record]
    problems: list[Record]
    unchecked: Record
    stray_notes: list[Record]
    of_accepted: list[Record]  # accounts with findings that follow only from accepted ones
    trusted: list[str]
    tolerated: Record
    bill: Record
    bill_differences: list[Record]
    restated: list[Record]
    to_recompute: list[Record]
    on_trust: list[Record]
    suspect: list[Record]  # the formulas by which nearly every row differs
    warnings: issues.Warnings

    @property
    def checked_rows(self) -> int:
        five = sum(number for status, number in self.rows.items() if status != "not_checked")
        return five + sum(int(each["recomputed"]) for each in self.other_reports)


def other_row_counts(connection: Connection) -> list[Record]:
    """The rows of each other report that stand, and how many of them had a formula."""
    has_formula = """exists (
        from evidence.formulas where formulas.layout_id = other_rows.layout_id
            and operating_date between first_date and last_date
    )"""
    recomputed = has_formula if formats.has(connection, "formulas") else "false"
    counts = f"report as title, count(*) as kept, count(*) filter ({recomputed}) as recomputed"
    return records(connection, f"select {counts} from evidence.other_rows where stands group by 1")


def gather(connection: Connection) -> Summary:
    def counts(column: str, table: str) -> dict[str, int]:
        query = f"select {column}, count(*) from {table} group by 1 order by 1"
        return dict(connection.execute(query).fetchall())

    has_verdict = formats.has(connection, "fct_verdict")
    return Summary(
        records(connection, "from fct_verdict")[0] if has_verdict else None,
        records(connection, _CAUTIONS) if has_verdict else [],
        records(connection, _BALANCES) if has_verdict else [],
        records(connection, f"{invoices.LATEST} limit {LARGEST}") if has_verdict else [],
        counts("status", "fct_checked_rows"),
        counts("cause", "fct_variances"),
        other_row_counts(connection),
        records(connection, _LINE_ITEMS),
        records(connection, _STATES),
        problems(connection, LARGEST),
        records(connection, _UNCHECKED)[0],
        records(connection, _STRAY_NOTES),
        records(connection, _OF_ACCEPTED),
        issues.taken_on_trust(connection),
        records(connection, _TOLERATED)[0],
        records(connection, _BILL)[0],
        records(connection, _BILL_DIFFERENCES),
        records(connection, _RESTATED),
        records(connection, _TO_RECOMPUTE) if has_verdict else [],
        records(connection, _ON_TRUST) if formats.has(connection, "fct_taken_on_trust") else [],
        records(connection, f"from input_issues where {_SUSPECT} order by line, message"),
        issues.warnings(connection, f"not {_SUSPECT}" + f" and {_NOT_A_CAUTION}" * has_verdict),
    )
