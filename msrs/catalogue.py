"""The descriptions of the inputs and the reports, read from the YAML beside the dbt models."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import Any

import yaml

from msrs.errors import Refusal
from msrs.project import PROJECT

HOUR_COLUMNS = ("ept_hour_ending", "gmt_hour_ending", "datetime_beginning_utc")


def without_units(names: str) -> str:
    return re.sub(r" \([$/MWh]+\)", "", names)


@dataclass(frozen=True, eq=False)
class Column:
    """One column. docs/add-a-report.md explains the keys of `meta`."""

    name: str
    data_type: str
    meta: dict[str, Any]

    @property
    def kind(self) -> str:
        """id, number, date, flag or text, unless the description gives a narrower kind."""
        kinds = {
            "integer": "id",
            "bigint": "id",
            "decimal": "number",
            "date": "date",
            "boolean": "flag",
        }
        return str(self.meta.get("kind") or kinds.get(self.data_type.partition("(")[0], "text"))

    @property
    def is_key(self) -> bool:
        return bool(self.meta.get("key"))

    @property
    def is_text(self) -> bool:
        return self.data_type.startswith("varchar") and self.kind != "hour"

    @property
    def may_be_absent(self) -> bool:
        return bool(self.meta.get("optional") or self.meta.get("published")) or (
            self.name == "version"
        )

    @property
    def csv_name(self) -> str:
        return str(self.meta.get("csv_name", self.name))

    @cached_property
    def number(self) -> str:
        return str(self.meta.get("number", ""))

    @cached_property
    def short_name(self) -> str:
        """PJM's name without its unit."""
        return without_units(self.csv_name)

    def formula_on(self, row: dict[str, Any]) -> dict[str, Any]:
        """The first of the column's formulas whose branch fits a computed row."""
        return next(
            dict(each)
            for each in self.meta["formulas"]
            if all(row[name] == value for name, value in each.get("when", {}).items())
        )

    @property
    def scale(self) -> int:
        return int(self.data_type.partition(",")[2].rstrip(")") or 0)


@dataclass(frozen=True, eq=False)
class Table:
    """An input, a report layout, or a table that describes a run."""

    name: str
    description: str
    meta: dict[str, Any]
    columns: tuple[Column, ...]

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @property
    def is_input(self) -> bool:
        return self.is_own or self.name in inputs()

    @property
    def is_own(self) -> bool:
        """Whether it is a table of the user's, which only a formula knows of."""
        return bool(self.meta.get("own"))

    @cached_property
    def figures(self) -> dict[str, Column]:
        return {each.name: each for each in self.columns if each.kind in ("number", "share")}

    @property
    def period(self) -> str:
        """hour, date or month for a report; hour or nothing for an input."""
        return str(self.meta.get("period", ""))

    @property
    def abbreviation(self) -> str:
        """PJM's name for a report; nothing for any other table."""
        return str(self.meta.get("abbreviation", ""))

    @property
    def item(self) -> str:
        """The resource or registration column of a report that has one."""
        return str(self.meta.get("item", ""))

    @cached_property
    def landed_names(self) -> tuple[str, ...]:
        """The text columns that staging reads."""
        names = tuple(column.name for column in self.columns if column.kind != "hour")
        return names + HOUR_COLUMNS if self.period == "hour" else names

    @property
    def starts_on(self) -> date:
        """The first day of a layout that replaced another."""
        return date.fromisoformat(self.meta.get("starts_on", str(date.min)))

    @property
    def ends_before(self) -> date:
        """The day on which a later layout replaced this one."""
        return date.fromisoformat(self.meta.get("ends_before", str(date.max)))

    def is_in_use(self, day: date) -> bool:
        return self.starts_on <= day and ("ends_before" not in self.meta or day < self.ends_before)

    @cached_property
    def line_items(self) -> dict[int, list[Column]]:
        """Each line item that a report bills, with the columns that make it up."""
        lines = [line["line_item"] for line in self.meta["line_items"]]
        return {n: [c for c in self.columns if c.meta.get("line_item") == n] for n in lines}

    def columns_under(self, line_item: int) -> set[Column]:
        """The columns that a line item is billed from, and all that their formulas rest on."""
        waiting, found = list(self.line_items[line_item]), set()
        while waiting:
            column = waiting.pop()
            found.add(column)
            waiting += [c for each in column.meta.get("formulas", []) for c in self.operands(each)]
        return found

    def operands(self, formula: dict[str, Any]) -> list[Column]:
        """The columns whose numbers are in a formula's caption, and then in its branch."""
        return list(_columns_in(self, f"{formula['formula']} {formula.get('branch', '')}"))


@cache
def _columns_in(table: Table, caption: str) -> tuple[Column, ...]:
    by_number = {column.number: column for column in table.columns}
    return tuple(by_number[n] for n in dict.fromkeys(re.findall(r"\d{4}\.\d\d", caption)))


def _documents(pattern: str) -> Iterator[dict[str, Any]]:
    loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
    for path in sorted((PROJECT / "models").glob(pattern)):
        yield yaml.load(path.read_text(encoding="utf-8"), loader)


def _table(name: str, node: dict[str, Any], **more_meta: str) -> Table:
    """The columns that a staging model adds have no data_type, and are no part of its input."""

    def meta(of: dict[str, Any]) -> dict[str, Any]:
        return dict(of.get("config", {}).get("meta", {}))

    typed = (column for column in node.get("columns", []) if "data_type" in column)
    columns = tuple(Column(each["name"], each["data_type"], meta(each)) for each in typed)
    return Table(name, node["description"], meta(node) | more_meta, columns)


def _staged(pattern: str) -> dict[str, Table]:
    models = (model for document in _documents(pattern) for model in document.get("models", []))
    tables = (_table(model["name"].removeprefix("stg_"), model) for model in models)
    return {table.name: table for table in tables}


@cache
def inputs() -> dict[str, Table]:
    return _staged("staging/*.yml")


@cache
def pjm_tables() -> dict[str, Table]:
    """The tables that titles, bills, other reports and the ledger land in."""
    staged = _staged("check/staging/*.yml").items()
    return {name: table for name, table in staged if table.columns and name != "notes"}


@cache
def notes() -> Table:
    """The user's decisions on findings."""
    return _staged("check/staging/_notes.yml")["notes"]


@cache
def reports() -> dict[str, Table]:
    """Each layout of each report. That of the table rpt_NAME is called pjm_NAME."""
    layouts = [
        _table(model["name"].replace("rpt_", "pjm_", 1), model, table=model["name"])
        for document in _documents("marts/reports/*.yml")
        for model in document.get("models", [])
    ]
    return {each.name: each for each in sorted(layouts, key=lambda each: each.meta["position"])}


@cache
def checked_reports() -> dict[str, Table]:
    """The layouts whose downloads a check recomputes. Any other counts as another report."""
    staged = _staged("check/staging/*.yml")
    return {name: layout for name, layout in reports().items() if name in staged}


@cache
def later_marts() -> dict[str, Table]:
    """The marts that have gained columns since they were first stored, or may."""
    patterns = ("check/marts/fct_*.yml", "marts/analytics/dim_accounts.yml")
    models = (m for each in patterns for document in _documents(each) for m in document["models"])
    return {model["name"]: _table(model["name"], model) for model in models}


@cache
def run_tables() -> dict[str, Table]:
    sources = (each for document in _documents("**/_sources.yml") for each in document["sources"])
    tables = (table for each in sources if each["name"] == "msrs_run" for table in each["tables"])
    return {table["name"]: _table(table["name"], table) for table in tables}


def abbreviations() -> list[str]:
    return list(dict.fromkeys(each.abbreviation for each in reports().values()))


def monthly_layouts() -> list[str]:
    return [*(each.name for each in reports().values() if each.period == "month"), "other_month"]


def spelled(layout: str, period: str) -> str:
    """A monthly row is stored under the first day of its month, and shown as 11/2021."""
    return period[:3] + period[6:] if layout in monthly_layouts() else period


def is_other(layout: str | None) -> bool:
    """The layout of a report that we have no description of is only its kind of period."""
    return bool(layout and layout.startswith("other_"))


def period_of(layout: str) -> str:
    return layout.removeprefix("other_") if is_other(layout) else reports()[layout].period


def layouts_of(abbreviation: str | None) -> list[Table]:
    """The layouts of one report, or of all."""
    layouts = list(reports().values())
    if abbreviation is None:
        return layouts
    chosen = [each for each in layouts if each.abbreviation.lower() == abbreviation.lower()]
    if not chosen:
        known = ", ".join(abbreviations())
        raise Refusal(f'There is no report "{abbreviation}". The reports are {known}.')
    return chosen


def inputs_of(layout: Table) -> list[str]:
    """The inputs of a report: those of its figures, and those that name its accounts and items."""
    columns = list(layout.columns)
    if daily := layout.meta.get("sums_days_of"):
        columns += layouts_of(daily)[0].columns
    names = {column.meta["from"]["input"] for column in columns if "from" in column.meta}
    for table in inputs().values():
        keys = [column.name for column in table.columns if column.is_key]
        if not table.period and keys in (["customer_id"], [layout.item]):
            names.add(table.name)
    return sorted(names)


def printed_as(table: Table, name: str) -> list[Column]:
    """The report columns that a column of an input gives, alone or with others."""
    return [
        column
        for layout in reports().values()
        for column in layout.columns
        if column.meta.get("from", {}).get("input") == table.name
        and name in column.meta["from"].get("columns", [column.name])
    ]


def columns_labelled(labels: str | None, layout: str | None) -> list[Column]:
    """The columns that a finding lists by number or name: its own layout's, or else another's."""
    layouts = sorted(reports().values(), key=lambda each: each.name != layout)
    return [
        next(c for each in layouts for c in each.columns if label in (c.number, c.name))
        for label in (labels or "").split()
    ]


def layout_title(layout: Table) -> str:
    """A report's abbreviation, which for a layout that was replaced says so."""
    is_replaced = "ends_before" in layout.meta
    return layout.abbreviation + (f" before {layout.ends_before:%m/%d/%Y}" if is_replaced else "")
