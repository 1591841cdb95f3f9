"""Finds the stored row that a request names."""

from collections.abc import Callable
from dataclasses import dataclass

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.errors import Refusal
from msrs.reading.cells import spell_dates, spell_hours
from msrs.reading.inputs.column_names import spelling
from msrs.sql import Connection, Record, records, scalar
from msrs.store.evidence import figures_of


@dataclass
class Figure:
    layout: Table
    column: Column
    row: Record


def stored_rows(
    connection: Connection, layout: Table, scenario: str, terms: dict[str, object]
) -> list[Record]:
    """Rows of the model that computed a layout, each with its `period` and `operating_date`."""
    table = f"{figures_of(layout)} as settled"
    if layout.period == "hour":
        rows = (
            f"settled.*, hours.operating_date, hours.ept_hour_ending as period from {table}"
            " join dim_hours as hours using (hour_id)"
        )
    else:
        day = layout.period
        rows = f"*, {day} as operating_date, strftime({day}, '%m/%d/%Y') as period from {table}"
    conditions = " and ".join(terms)
    return records(
        connection,
        f"from (select {rows}) where scenario = '{scenario}' and {conditions}"
        f" order by operating_date {', ' + layout.item if layout.item else ''}",
        list(terms.values()),
    )


def find_column(name: str, at: str) -> tuple[Table, Column]:
    """A number that two layouts share goes to the one whose kind of period `at` is."""
    figures = [
        (layout, column)
        for layout in catalogue.reports().values()
        for column in layout.columns
        if column.meta.get("unit")
    ]
    # Only its spacing tells DA SRMCP from DASRMCP.
    found = _named(figures, name, lambda text: text.lower().replace("_", " ").strip())
    found = found or _named(figures, name, spelling)
    if not found:
        raise Refusal(f'No report has a figure "{name}". Give a column number, such as 1365.01.')
    day = spell_dates.parse_date(at)
    if day:
        fitting = [each for each in found if each[0].is_in_use(day)]
        if not fitting:
            layout = found[0][0]
            change = layout.starts_on if day < layout.starts_on else layout.ends_before
            raise Refusal(
                f"{layout.abbreviation} has no column {name} on {at}: its layout changed on"
                f" {spell_dates.label(change)}."
            )
        return fitting[0]
    is_month = spell_dates.parse_month(at) is not None
    return next((each for each in found if is_month and each[0].period == "month"), found[0])


def _named(
    figures: list[tuple[Table, Column]], name: str, spelt: Callable[[str], str]
) -> list[tuple[Table, Column]]:
    return [
        (layout, c)
        for layout, c in figures
        if spelt(name) in map(spelt, filter(None, (c.number, c.name, c.csv_name, c.short_name)))
    ]


def find_figures(
    connection: Connection,
    scenario: str,
    customer_id: int,
    layout: Table,
    column: Column,
    at: str,
    item: int | None,
) -> list[Figure]:
    terms: dict[str, object] = {"customer_id = ?": customer_id}
    if layout.period == "hour":
        query = "select max(hour_id) from dim_hours where ept_hour_ending = ?"
        terms["hour_id = ?"] = hour_id = scalar(connection, query, [spell_hours.ept_hour(at)])
        if hour_id is None:
            raise Refusal(
                f'The data has no hour "{at}". Give an EPT hour ending, such as "11/07/2021 02*".'
            )
    else:
        day = spell_dates.parse_date(at)
        if layout.period == "month":
            day = day.replace(day=1) if day else spell_dates.parse_month(at)
        if day is None:
            example = "11/07/2021" if layout.period == "date" else "2021-11"
            raise Refusal(f'"{at}" is not a {layout.period}. Give one such as {example}.')
        terms[f"{layout.period} = ?"] = day
    if item is not None:
        if not layout.item:
            raise Refusal(f"{layout.abbreviation} has no resources or registrations. Drop --item.")
        terms[f"cast({layout.item} as varchar) = ?"] = str(item)
    return [Figure(layout, column, row) for row in stored_rows(connection, layout, scenario, terms)]
