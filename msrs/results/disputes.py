"""What each account has to take up with PJM, with nothing that is only for the member."""

from collections import defaultdict
from dataclasses import dataclass

from msrs import macros
from msrs.results.evidence import FOR_PJM, evidence
from msrs.results.meanings import CAUSES, LINE_NAME, report_name
from msrs.results.problems import subject, when
from msrs.sql import Connection, Record, records
from msrs.terminal import dollars

_PROBLEM = "customer_id, month, line_item, cause, report, layout, columns, is_against_inputs"
_AS_BILLED = """
    select
        customer_id, month, line_item,
        string_agg(
            concat(
                amount, if(is_adjustment, ' as an adjustment', ''),
                if(invoice_number is null, strftime(first_date, ' on the bill of %m/%Y'), ''),
                ' on invoice ' || invoice_number,
                if(is_misplaced, ', whose sign is reversed because it is in the wrong section', '')
            ),
            ', and ' order by first_date, line
        ) as as_billed
    from fct_invoice_lines group by all
"""
_WRONG_DAYS = """
    select
        customer_id, month, line_item,
        string_agg(
            format('{}: billed {}, ours {}', strftime(date, '%m/%d'), billed::text, computed::text),
            chr(10) order by date
        ) as wrong_days
    from fct_daily_tie_out where is_variance group by all
"""
_FINDINGS = f"""
    select
        * exclude (note, decision),
        if(cause = 'bill', wrong_days, null) as bill_note,
        {macros.net("amount")} as in_favour,
        dispute_number as problem
    from fct_findings left join (select line_item, direction from dim_line_items) using (line_item)
    left join ({_AS_BILLED}) using (customer_id, month, line_item)
    left join ({_WRONG_DAYS}) using (customer_id, month, line_item)
    where {FOR_PJM}
"""
_PROBLEMS = f"""
    select
        {_PROBLEM}, problem, direction, as_billed,
        sum(amount) as amount, sum(in_favour) as in_favour, count(distinct period) as finding_count,
        count(*) as row_count, min(first_date) as first_date, max(last_date) as last_date,
        max(day_count) as day_count, max(root_names) as root_names,
        arg_min(period, period_id) as first_period,
        first(finding_id order by abs(amount) desc, finding_id) as largest
    from ({_FINDINGS}) group by all
"""
_LINES = f"""
    select
        customer_id, month, line_item, {LINE_NAME} as name, invoices, in_favour,
        coalesce(asked, 0) - in_favour as settled, coalesce(asked, 0) as asked
    from (
        select customer_id, month, line_item, sum(in_favour) as in_favour
        from ({_FINDINGS}) group by all
    )
    left join fct_balances using (customer_id, month, line_item)
    left join (
        select
            customer_id, month, line_item,
            string_agg(distinct invoice_number, ', ' order by invoice_number) as invoices
        from fct_invoice_lines group by all
    ) using (customer_id, month, line_item)
    left join dim_line_items using (line_item)
    order by customer_id, month, line_item
"""


@dataclass
class Dispute:
    """An amount `in_favour` is a plus if PJM would refund or pay it."""

    account: Record
    lines: list[Record]
    problems: list[Record]  # each with the evidence of its largest row
    rows: list[Record]  # only the largest, if there are too many


def disputes(connection: Connection, most_rows: int) -> list[Dispute]:
    fitting = f"""
        from ({_FINDINGS})
        qualify row_number() over (partition by customer_id order by abs(amount) desc, finding_id)
            <= {most_rows}
            or finding_id in (select largest from ({_PROBLEMS}))
    """
    found = evidence(connection, fitting)
    lines, problems, rows = (defaultdict[int, list[Record]](list) for _ in range(3))
    for line in records(connection, _LINES):
        lines[line["customer_id"]].append(line)
    for each in records(connection, f"{_PROBLEMS} order by problem"):
        largest = found[each["largest"]]
        shown = {"sentence": _sentence(each), "period": largest.finding["period"]}
        problems[each["customer_id"]].append(each | largest.cells() | shown)
    for row in records(connection, f"{fitting} order by problem, period_id, item_id, item_key"):
        rows[row["customer_id"]].append(row | found[row["finding_id"]].cells())
    accounts = {each["customer_id"]: each for each in records(connection, "from dim_accounts")}
    unnamed = {"customer_code": None, "customer_name": None}
    return [
        Dispute(accounts.get(n, unnamed | {"customer_id": n}), lines[n], problems[n], rows[n])
        for n in lines
    ]


def _sentence(problem: Record) -> str:
    wrong = CAUSES[problem["cause"]].to_pjm.format(
        report=problem["report"] and report_name(problem["report"]),
        subject=subject(problem),
        source="our records" if problem["is_against_inputs"] else "PJM's own reports",
    )
    amount = problem["amount"]
    too = f"${dollars(abs(amount))} too {'high' if amount > 0 else 'low'}"
    effect = f"That makes the {problem['direction']} {too}." if amount else "No dollars follow."
    period = when(problem)
    lead = "" if period.startswith(("on ", "in ", "from ")) else "for "
    billed = f" PJM billed {problem['as_billed'] or 'no such line'}." * (not problem["report"])
    return f"{wrong}, {lead}{period}.{billed} {effect}"
