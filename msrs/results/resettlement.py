"""What moved between two kept labels: the billed amounts, and the determinants behind them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.errors import Refusal
from msrs.sql import Connection, Record, literal, records, scalar
from msrs.store import database, formats, history
from msrs.terminal import argument

_PERIODS = {"hour": "hour_id", "date": "operating_date", "month": "month"}


@dataclass
class Comparison:
    """Two labels, attached as old_build and new_build."""

    connection: Connection
    old_label: str
    new_label: str
    later: str  # the build that was made last, which knows both labels as they are now

    def months(self, label: str) -> set[date]:
        query = f"select month from {self.later}.fct_label_months where label = ?"
        return {month for (month,) in self.connection.execute(query, [label]).fetchall()}

    def amounts(self) -> list[Record]:
        """The rows of fct_resettlements, with each account's code."""
        if self.old_label == self.new_label:
            return []
        return records(
            self.connection,
            f"""
            select
                moved.*,
                coalesce(new_account.customer_code, old_account.customer_code) as customer_code
            from {self.later}.fct_resettlements as moved
            left join new_build.dim_accounts as new_account using (customer_id)
            left join old_build.dim_accounts as old_account using (customer_id)
            where old_label = ? and new_label = ?
            order by customer_id, month, line_item
            """,
            [self.old_label, self.new_label],
        )

    def add_row_amounts(self) -> None:
        """The views old_amounts and new_amounts, which moved_rows reads."""
        for side in ("old", "new"):
            rows = formats.evidence_in(self.connection, f"{side}_build", "row_amounts")
            self.connection.execute(f"create temporary view {side}_amounts as {rows}")

    def determinants(self, amounts: list[Record]) -> dict[tuple[int, date, int], list[Record]]:
        """For each of these amounts, the determinants that differ: the account's own first."""
        found: dict[tuple[int, date, int], list[Record]] = {
            (each["customer_id"], each["month"], each["line_item"]): [] for each in amounts
        }
        for layout in catalogue.reports().values() if found else ():
            feeds = {item: _determinants_of(layout, item) for item in layout.line_items}
            for change in self._changes(
                layout, {c for each in feeds.values() for c in each}, amounts
            ):
                for item, columns in feeds.items():
                    key = (change["customer_id"], change["month"], item)
                    if key in found and change["column"] in columns:
                        found[key].append(change)
        for changes in found.values():
            changes.sort(key=lambda change: bool(change["column"].meta.get("pjm_wide")))
        return found

    def _changes(
        self, layout: Table, wanted: set[Column], amounts: list[Record]
    ) -> Iterator[Record]:
        columns = [column for column in layout.columns if column in wanted]
        period = _PERIODS[layout.period]
        both = _both_sides(layout, {each["customer_id"] for each in amounts})
        measures = []
        for column in columns:
            before = _value(layout, column, "earlier", "old_build")
            after = _value(layout, column, "later", "new_build")
            differs = f"filter ({before} <> {after})"
            measures.append(
                f"{{'rows': count(*) {differs}, 'net': sum({after} - {before}) {differs}, 'first':"
                f" arg_min({{'period': coalesce(earlier.period, later.period), 'old': {before},"
                f" 'new': {after}, 'item': {layout.item or 'null'}}}, {period}) {differs}}}"
            )
        for customer_id, month, *changes in self.connection.execute(
            f"select customer_id, month, {', '.join(measures)} from {both} group by 1, 2"
        ).fetchall():
            for column, change in zip(columns, changes, strict=True):
                if change["rows"]:
                    place = {"customer_id": customer_id, "month": month, "layout": layout}
                    yield {**place, "column": column, **change}


def _both_sides(layout: Table, customer_ids: set[int]) -> str:
    """A join of these accounts' rows under the two labels, as earlier and later."""
    period = _PERIODS[layout.period]
    label = "ept_hour_ending" if layout.period == "hour" else f"strftime({period}, '%m/%d/%Y')"
    keys = ", ".join(dict.fromkeys(filter(None, ("customer_id", "month", period, layout.item))))
    day = "month" if layout.period == "month" else "operating_date"
    in_use = f"{day} >= '{layout.starts_on}' and {day} < '{layout.ends_before}'"
    old, new = (
        f"(select *, {label} as period from {side}.{layout.meta['fact']}"
        f" where customer_id in {sorted(customer_ids)} and {in_use})"
        for side in ("old_build", "new_build")
    )
    return f"{old} as earlier full join {new} as later using ({keys})"


def moved_rows(customer_id: int, month: date, line_item: int) -> str:
    """A query of the report rows whose part of a billed amount moved, and what changed on each."""
    sides = " union all ".join(
        f"select '{side}' as side, report, customer_id, period_id, item_id, operating_date,"
        f" line_item, amount from {side}_amounts"
        f" where scenario = 'inputs' and customer_id = {customer_id} and line_item = {line_item}"
        for side in ("old", "new")
    )
    layouts = (each for each in catalogue.reports().values() if line_item in each.line_items)
    changes = " union all ".join(
        _row_changes(each, customer_id, month, line_item) for each in layouts
    )
    return f"""
        select *, round(new_amount - old_amount, 2) as difference
        from (
            select
                report, customer_id, line_item, period_id, nullif(item_id, 0) as item_id,
                operating_date as from_day,
                coalesce(sum(amount) filter (side = 'old'), 0) as old_amount,
                coalesce(sum(amount) filter (side = 'new'), 0) as new_amount
            from ({sides}) where date_trunc('month', operating_date) = '{month}' group by all
        ) as amounts
        join ({changes}) as changes
            on amounts.report = changes.of_report and amounts.period_id = changes.of_period
            and coalesce(amounts.item_id, 0) = changes.of_item
        where old_amount <> new_amount
    """


def _row_changes(layout: Table, customer_id: int, month: date, line_item: int) -> str:
    determinants = _determinants_of(layout, line_item)
    own_first = sorted(layout.columns, key=lambda column: bool(column.meta.get("pjm_wide")))
    texts = []
    for column in (each for each in own_first if each in determinants):
        before = _value(layout, column, "earlier", "old_build")
        after = _value(layout, column, "later", "new_build")
        moved = f"concat({literal(column.short_name)}, ' from ', {before}, ' to ', {after})"
        texts.append(f"if({before} <> {after}, {moved}, null)")
    period = _PERIODS[layout.period]
    return f"""
        select
            '{layout.name}' as layout, '{layout.abbreviation}' as of_report,
            {period if layout.period == "hour" else f"{period} - date '1970-01-01'"} as of_period,
            {layout.item or 0} as of_item, coalesce(earlier.period, later.period) as period,
            concat_ws('; ', {", ".join(texts)}) as what
        from {_both_sides(layout, {customer_id})} where month = '{month}'
    """


def _value(layout: Table, column: Column, side: str, build: str) -> str:
    """SQL for a determinant on one side of the comparison, where the row may be absent."""
    value = f"{side}.{column.name}"
    if "month_of" in column.meta:  # the days show what it sums, also in a month with no row
        return value
    if layout.period == "month":  # a month that no account has a row for had nothing to share
        others = f"{build}.{layout.meta['fact']} as other"
        return (
            f"coalesce({value}, (select max(other.{column.name}) from {others}"
            " where other.month = coalesce(earlier.month, later.month)), 0)"
        )
    # An absent row is zero, but has no price or PJM total to compare.
    is_own = column.meta["unit"] != "price" and not column.meta.get("pjm_wide")
    return f"coalesce({value}, 0)" if is_own else value


def _determinants_of(layout: Table, line_item: int) -> set[Column]:
    """The figures under a line item that no formula on their own row computes."""
    return {each for each in layout.columns_under(line_item) if "formulas" not in each.meta}


def describe(change: Record) -> str:
    column, first = change["column"], change["first"]
    where = first["period"] + (f", item {first['item']}" if first["item"] else "")
    moved = f"{first['old']:f} to {first['new']:f} at {where}"
    if change["rows"] > 1:
        adds_up = column.meta["unit"] in ("dollars", "quantity")
        net = f", net {change['net']:+f}" if adds_up else ""
        moved = f"{change['rows']:,} rows{net}; the first from {moved}"
    return f"{column.number} {column.csv_name}: {moved}"


def _knows(connection: Connection, later: str, earlier: str) -> bool:
    """Whether one build holds the amounts of another, as it does unless a file was copied in."""
    for table in ("fct_label_months", "fct_label_line_items"):
        one, other = (
            f"(from {build}.{table} where label = (select label from {earlier}.stored_build))"
            for build in (later, earlier)
        )
        if scalar(
            connection, f"select exists ({one} except {other}) or exists ({other} except {one})"
        ):
            return False
    return True


@contextmanager
def compare(folder: Path, old_label: str, new_label: str) -> Iterator[Comparison]:
    old, new = (history.find_label(folder, label) for label in (old_label, new_label))
    with database.connect() as connection:
        database.attach(connection, new.path, "new_build")
        if old != new:
            database.attach(connection, old.path, "old_build")
        earlier, later = "old_build", "new_build"
        if old.sequence > new.sequence:
            earlier, later = later, earlier
        if old != new and not _knows(connection, later, earlier):
            raise Refusal(
                f'"{old_label}" and "{new_label}" were not built in the same folder. Build one of'
                f" them again with --out {argument(folder)}, then compare them."
            )
        yield Comparison(connection, old_label, new_label, later)
