"""The workbook's first sheet, which says on one page where things stand."""

from collections.abc import Iterator

from msrs.results import meanings
from msrs.results.check_summary import Summary
from msrs.results.listings import BALANCES, CAUTIONS, MOST_PRESSING, OWED, named
from msrs.results.problems import item_of, subject, when
from msrs.sql import Connection, Record, records
from msrs.writing.check_summary import owed, suspect, to_pay
from msrs.writing.page_layout import Field, Sheet, Table, Text
from msrs.writing.sheets.lists import LINE, dollars, fields_of, table_of
from msrs.writing.verdict import headline

_ACCOUNT = {"account": Field("Account", "text", 12)}
_LINE = {**_ACCOUNT, **{name: LINE[name] for name in ("month", "line_item", "name")}}
_OUTSTANDING = {
    "on_charges": ("Findings on charges", "PJM less ours. A plus is what PJM would refund."),
    "on_credits": ("Findings on credits", "PJM less ours. A minus is what PJM would still pay."),
    "owed": ("Owed to us, net", "The findings, and what PJM has restated and not yet adjusted."),
    "in_cautions": ("In cautions", "The check could not vouch for these. See the Cautions sheet."),
}
_INVOICED = {
    "net_total": ("Net total", "Charges less credits, before weekly bills. See the Invoice sheet."),
    "total_due": ("Total due", "The cash that the statements ask for. See the Cash due sheet."),
    "recomputed": ("Billed and recomputed", "Charges and credits that we worked out again."),
    "verified": ("Of those, verified", "Each figure that they start from was held to our own."),
    "summed": ("Billed and summed", "These were only compared with the sum of PJM's report."),
    "not_checked": ("Billed and not checked", "There was nothing to compare these with."),
}
_MOST = 4  # rows of a section, so that the page stays legible
_SUMS = ", ".join(f"if(count({n}) = count(*), sum({n}), null) as {n}" for n in _INVOICED)
# The latest month with a statement, or else with any bill.
_LATEST_MONTH = f"""
    select
        date_trunc('month', first_date) as month, bill_kind in ('statement', 'table') as is_final,
        {_SUMS}
    from fct_invoices group by 1, 2 order by is_final desc, month desc limit 1
"""
_ACCRUALS = "select month, sum(net_total) from fct_accruals group by 1 order by 1 desc limit 2"
_COVERED = """
    select customer_id, first_date, last_date, days, list(report order by report) as reports
    from (
        select
            customer_id, report, min(operating_date) as first_date,
            max(if(is_monthly, last_day(operating_date), operating_date)) as last_date,
            sum(if(is_monthly, day(last_day(operating_date)), 1))::integer as days
        from evidence.downloads where download_rank = 1
        group by all
    )
    group by all
"""


def overview(connection: Connection, summary: Summary, verdict: Record) -> Sheet:
    parts = [
        Text("The check of PJM's reports and bills", "title"),
        Text(" ".join([headline(verdict), *owed(verdict)]), "strong"),
        *map(Text, [*suspect(summary), *to_pay(summary.invoices, _MOST)]),
        *_problems(connection),
        *_cautions(connection),
        *_owed(connection),
        Text("Totals", "heading"),
        _totals(connection, verdict),
        *_days_covered(connection),
    ]
    return Sheet("Overview", parts, is_list=False, is_one_page=True)


def _first(connection: Connection, query: str, order: str) -> list[Record]:
    account = "coalesce(customer_code, customer_id::varchar) as account"
    counted = f"select *, {account}, count(*) over () as in_all from ({query})"
    return records(connection, f"{counted} order by {order} limit {_MOST}")


def _section(
    title: str, fields: dict[str, Field], rows: list[Record], elsewhere: str
) -> Iterator[Text | Table]:
    if rows:
        in_all = rows[0]["in_all"]
        some = f": {len(rows)} of {in_all:,}. {elsewhere}" * (in_all > len(rows))
        yield from (Text(title + some, "heading"), table_of(fields, rows))


def _problems(connection: Connection) -> Iterator[Text | Table]:
    fields = {
        **_LINE,
        "problem": Field("Problem", "lines", 70),
        "standing": Field("State", "text", 10),
        "amount": dollars("PJM less ours", "signed"),
    }
    outstanding = """
        select * exclude (customer_code) from fct_problems
        where problem_id in (select problem_id from fct_findings where is_outstanding)
    """
    rows = _first(connection, named(outstanding), "abs(amount) desc, problem_id")
    for each in rows:
        item = f" for {item_of(each)}" if item_of(each) else ""
        why = (
            f" {meanings.CAUSES[each['cause']].meaning}."
            if each["cause"] in ("formula", "input")
            else ""
        )
        each["problem"] = f"{subject(each)}{item}, {when(each)}.{why}"
        each["standing"] = ", ".join(filter(None, (each["state"], each["decision"]))).capitalize()
    return _section("Outstanding problems", fields, rows, "See the Findings sheet.")


def _cautions(connection: Connection) -> Iterator[Text | Table]:
    own = fields_of(CAUTIONS, caution=70)
    fields = _LINE | {"caution": own["caution"]._replace(span=2), "amount": own["amount"]}
    order = "abs(amount) desc nulls last, kind, message"
    rows = _first(connection, f"from ({CAUTIONS.query}) where is_outstanding", order)
    return _section("Cautions", fields, rows, "See the Cautions sheet.")


def _owed(connection: Connection) -> Iterator[Text | Table]:
    own = fields_of(BALANCES, meaning=70)
    own["meaning"] = own["meaning"]._replace(heading="Where it stands")
    fields = _LINE | {name: own[name] for name in ("meaning", "since", "owed")}
    # A line that is only to dispute, or disputed, is among the problems already.
    rows = _first(connection, f"{OWED} and stage in ('restated', 'overdue')", MOST_PRESSING)
    return _section("Adjustments to come", fields, rows, "See the Balances sheet.")


def _totals(connection: Connection, verdict: Record) -> Table:
    rows = [[*words, verdict[name]] for name, words in _OUTSTANDING.items() if verdict[name]]
    for bills in records(connection, _LATEST_MONTH):
        month = f"{bills['month']:%B %Y}{' so far' * (not bills['is_final'])}"
        known = (name for name in _INVOICED if bills[name] is not None)
        rows += ([f"{month}: {_INVOICED[n][0]}", _INVOICED[n][1], bills[n]] for n in known)
    meaning = "The whole month of each account with no statement yet. See the Accrual sheet."
    rows += (
        [f"{m:%B %Y}: Accrual", meaning, n]
        for m, n in connection.execute(_ACCRUALS).fetchall()[::-1]
    )
    fields = [Field("Figure", "lines", 44, span=3), Field("What it is", "lines", 80, span=3)]
    return Table([*fields, dollars("Amount")], rows, "No bill or report has any dollars.")


def _days_covered(connection: Connection) -> Iterator[Text | Table]:
    fields = {
        **_ACCOUNT,
        "first_date": Field("From", "date"),
        "last_date": Field("Through", "date"),
        "reports": Field("Reports", "lines", 80, span=3),
        "coverage": Field("Days", "lines", 14),
    }
    query = f"from ({_COVERED}) left join dim_accounts using (customer_id)"
    rows = _first(connection, query, "last_date, customer_id, first_date, days")
    for each in rows:
        each["reports"] = "; ".join(map(meanings.report_name, each["reports"]))
        whole = (each["last_date"] - each["first_date"]).days + 1
        each["coverage"] = f"{each['days']:,} of {whole:,}"
    return _section("Days covered", fields, rows, "None of the others ends earlier.")
