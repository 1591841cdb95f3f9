"""The workbook's first sheet, which says on one page where things stand."""

from collections.abc import Iterable, Iterator

from msrs.results import meanings
from msrs.results.listings import BALANCES, MOST_PRESSING, OWED, named
from msrs.results.problems import IN_ORDER, item_of, subject, when
from msrs.sql import Connection, Record, records
from msrs.writing.check_summary import owed
from msrs.writing.page_layout import Field, Sheet, Table, Text
from msrs.writing.sheets.lists import LINE, dollars, fields_of, table_of
from msrs.writing.verdict import headline

_ACCOUNT = {"account": Field("Account", "text", 12)}
_LINE = {**_ACCOUNT, **{name: LINE[name] for name in ("month", "line_item", "name")}}
_FIGURES = {
    "on_charges": ("Findings on charges", "PJM less ours. A plus is what PJM would refund."),
    "on_credits": ("Findings on credits", "PJM less ours. A minus is what PJM would still pay."),
    "owed": ("Owed to us, net", "The findings, and what PJM has restated and not yet adjusted."),
    "in_cautions": ("In cautions", "The check could not vouch for these. See the Cautions sheet."),
    "recomputed": ("Billed and recomputed", "Charges and credits that we worked out again."),
    "verified": ("Of those, verified", "Each figure that they start from was held to our own."),
    "summed": ("Billed and summed", "These were only compared with the sum of PJM's report."),
    "not_checked": ("Billed and not checked", "There was nothing to compare these with."),
}
_LATEST_MONTHS = """
    select month, is_accrual, sum(net_amount) as amount
    from (
        select date_trunc('month', first_date)::date as month, false as is_accrual, net_amount
        from fct_invoice_lines
        union all
        select month, true, net_total from fct_accruals
    )
    group by 1, 2 qualify dense_rank() over (order by month desc) <= 3 order by all
"""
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


def overview(connection: Connection, verdict: Record, suspect: Iterable[str]) -> Sheet:
    parts = [
        Text("The check of PJM's reports and bills", "title"),
        Text(" ".join([headline(verdict), *owed(verdict)]), "strong"),
        *map(Text, suspect),
        *_days_covered(connection),
        *_problems(connection),
        *_owed(connection),
        Text("Totals", "heading"),
        _totals(connection, verdict),
    ]
    return Sheet("Overview", parts, is_list=False)


def _first(connection: Connection, query: str, order: str, most: int = 25) -> list[Record]:
    account = "coalesce(customer_code, customer_id::varchar) as account"
    counted = f"select *, {account}, count(*) over () as in_all from ({query})"
    return records(connection, f"{counted} order by {order} limit {most}")


def _section(
    title: str, fields: dict[str, Field], rows: list[Record], if_empty: str, elsewhere: str
) -> Iterator[Text | Table]:
    yield Text(title, "heading")
    yield table_of(fields, rows) if rows else Text(if_empty, "empty")
    if rows and (in_all := rows[0]["in_all"]) > len(rows):
        yield Text(f"These are the first {len(rows)} of {in_all:,}. {elsewhere}", "remark")


def _problems(connection: Connection) -> Iterator[Text | Table]:
    fields = {
        **_LINE,
        "problem": Field("Problem", "lines", 70),
        "standing": Field("State", "text", 10),
        "amount": dollars("PJM less ours", "signed"),
    }
    rows = _first(connection, named("select * exclude (customer_code) from fct_problems"), IN_ORDER)
    for each in rows:
        item = f" for {item_of(each)}" if item_of(each) else ""
        why = (
            f" {meanings.CAUSES[each['cause']].meaning}."
            if each["cause"] in ("formula", "input")
            else ""
        )
        each["problem"] = f"{subject(each)}{item}, {when(each)}.{why}"
        each["standing"] = ", ".join(filter(None, (each["state"], each["decision"]))).capitalize()
    empty = "There are no findings in what was checked."
    return _section("Problems", fields, rows, empty, "See the Findings sheet.")


def _owed(connection: Connection) -> Iterator[Text | Table]:
    own = fields_of(BALANCES, meaning=70)
    own["meaning"] = own["meaning"]._replace(heading="Where it stands")
    fields = _LINE | {name: own[name] for name in ("meaning", "since", "owed")}
    rows = _first(connection, OWED, MOST_PRESSING)
    empty = "Nothing is owed on what was checked."
    return _section("What is owed", fields, rows, empty, "See the Balances sheet.")


def _totals(connection: Connection, verdict: Record) -> Table:
    rows = [[*words, verdict[name]] for name, words in _FIGURES.items()]
    for each in records(connection, _LATEST_MONTHS):
        name, meaning = "Bills of", "Their net total, owed to PJM. See the Invoice sheet."
        if each["is_accrual"]:
            name, meaning = (
                "Accrual for",
                "The whole month, as estimated. See the Accrual sheet.",
            )
        rows.append([f"{name} {each['month']:%B %Y}", meaning, each["amount"]])
    fields = [Field("Figure", "lines", 30, span=3), Field("What it is", "lines", 80, span=3)]
    return Table([*fields, dollars("Amount")], rows)


def _days_covered(connection: Connection) -> Iterator[Text | Table]:
    fields = {
        **_ACCOUNT,
        "first_date": Field("From", "date"),
        "last_date": Field("Through", "date"),
        "reports": Field("Reports", "lines", 80, span=3),
        "coverage": Field("Days", "lines", 14),
    }
    query = f"from ({_COVERED}) left join dim_accounts using (customer_id)"
    rows = _first(connection, query, "last_date, customer_id, first_date, days", most=8)
    for each in rows:
        each["reports"] = "; ".join(map(meanings.report_name, each["reports"]))
        whole = (each["last_date"] - each["first_date"]).days + 1
        each["coverage"] = f"{each['days']:,} of {whole:,}"
    empty = "No download covers any of the days that were checked."
    return _section("Days covered", fields, rows, empty, "None of the others ends earlier.")
