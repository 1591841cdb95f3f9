"""What a build holds, in brief."""

from dataclasses import dataclass
from decimal import Decimal

from msrs import catalogue
from msrs.catalogue import Table
from msrs.sql import Connection, scalar


@dataclass
class ReportTotal:
    layout: Table
    row_count: int
    charges: Decimal | None
    credits: Decimal | None


def report_totals(connection: Connection) -> list[ReportTotal]:
    """Every layout, but one that was replaced only if it has rows."""
    totals = []
    for layout in catalogue.reports().values():
        row_count = scalar(connection, f"select count(*) from {layout.meta['table']}")
        amounts = dict(
            connection.execute(
                "select direction, sum(amount) from fct_report_line_items"
                " join dim_line_items using (line_item) where layout = ? group by direction",
                [layout.name],
            ).fetchall()
        )
        if row_count or "ends_before" not in layout.meta:
            totals.append(
                ReportTotal(layout, row_count, amounts.get("charge"), amounts.get("credit"))
            )
    return totals


def notes(connection: Connection) -> list[str]:
    """Says whether PJM's totals were published or computed, and which charges are estimates."""
    found = []
    for report in catalogue.abbreviations():
        layout = catalogue.layouts_of(report)[0]
        if any("total_of" in column.meta for column in layout.columns):
            found.append((report, _source_of_totals(connection, layout.meta["fact"])))
        if "sums_days_of" in layout.meta:
            found.append((report, _estimates(connection, layout.meta["fact"])))
    return [f"{report}: {note}." for report, note in found if note]


def _source_of_totals(connection: Connection, fact: str) -> str | None:
    each = "columns('_is_published$')"
    flags = connection.execute(f"select bool_or({each}), bool_and({each}) from {fact}").fetchall()[
        0
    ]
    if flags[0] is None:
        return None
    computed = "computed over the whole market"
    source = "published" if all(flags) else f"partly published, partly {computed}"
    return f"PJM's totals were {source if any(flags) else computed}"


def _estimates(connection: Connection, fact: str) -> str | None:
    query = f"select distinct month from {fact} where is_estimate order by month"
    months = ", ".join(f"{month:%m/%Y}" for (month,) in connection.execute(query).fetchall())
    return f"with days missing, the charge is an estimate for {months}" if months else None
