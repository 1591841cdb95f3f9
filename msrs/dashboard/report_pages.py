"""The queries behind a report's page: its months, its total row and one page of its rows."""

from dataclasses import dataclass, replace
from datetime import date

from msrs.catalogue import Column, Table
from msrs.dashboard.stored import Stored
from msrs.results.report_rows import Selection, selected_rows, time_order
from msrs.sql import Record
from msrs.writing.report_files import printed_columns


def months(build: Stored, layouts: list[Table]) -> list[date]:
    """An hourly report's months come from its billed amounts, which are far fewer rows."""
    queries = (
        f"select month from fct_billing_line_items where line_item in {list(each.line_items)}"
        if each.period == "hour"
        else f"select {each.period} as month from {each.meta['table']}"
        for each in layouts
    )
    query = (
        "select distinct cast(date_trunc('month', month) as date) as month"
        f" from ({' union all '.join(queries)}) order by 1"
    )
    return [each["month"] for each in build.rows(query)]


def is_summed(column: Column) -> bool:
    return column.meta.get("unit") in ("dollars", "quantity") and not column.meta.get("pjm_wide")


@dataclass(frozen=True)
class Report:
    """The selected rows of one layout."""

    build: Stored
    layout: Table
    selection: Selection

    def _tallies(self) -> list[Record]:
        """The whole selection's row count and sums, and then each day's."""
        sums = (f"sum({c.name}) as {c.name}" for c in self.layout.columns if is_summed(c))
        return self.build.rows(
            f"""
            select
                row_date, count(*) as row_count, {", ".join(sums)},
                min(customer_id) = max(customer_id) as is_one_account,
                min(customer_code) as customer_code
            from {selected_rows(self.layout, self.selection)}
            group by rollup (row_date) order by row_date nulls first
            """
        )

    @property
    def total(self) -> Record:
        return self._tallies()[0]

    def page(self, offset: int, size: int) -> list[tuple[str, ...]]:
        """Rows as the CSV prints them. Only their own days are sorted, however deep the page."""
        days, passed, skipped = [], 0, 0
        for day in self._tallies()[1:]:
            if passed + day["row_count"] <= offset:
                skipped += day["row_count"]
            elif passed < offset + size:
                days.append(day["row_date"])
            passed += day["row_count"]
        rows = selected_rows(self.layout, replace(self.selection, start=days[0], end=days[-1]))
        order = time_order(self.layout)
        query = (
            f"select [{printed_columns(self.layout, 'csv')}] as cells"
            f" from (from {rows} order by {order} limit {size} offset {offset - skipped})"
            f" order by {order}"
        )
        return [tuple(each["cells"]) for each in self.build.rows(query)]
