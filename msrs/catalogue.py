"""The descriptions of the inputs and the reports, read from the dbt project's models/catalogue."""

from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import Any

import yaml

from msrs.errors import Refusal
from msrs.project import PROJECT

HOUR_COLUMNS = ("ept_hour_ending", "gmt_hour_ending", "datetime_beginning_utc")
OPRES_CUTOVER = date(2008, 12, 1)


@dataclass(frozen=True, eq=False)
class Column:
    """One column. The head of each catalogue file explains the keys of `meta`."""

    name: str
    data_type: str
    meta: dict[str, Any]

    @property
    def kind(self) -> str:
        """id, number, date, flag or text, unless the catalogue gives a narrower kind."""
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

    @property
    def number(self) -> str:
        return str(self.meta.get("number", ""))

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


@cache
def _tables(file_name: str) -> dict[str, Table]:
    text = (PROJECT / "models" / "catalogue" / file_name).read_text(encoding="utf-8")
    loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
    (source,) = yaml.load(text, loader)["sources"]

    def meta(node: dict[str, Any]) -> dict[str, Any]:
        return dict(node.get("config", {}).get("meta", {}))

    return {
        table["name"]: Table(
            table["name"],
            table["description"],
            meta(table),
            tuple(Column(c["name"], c["data_type"], meta(c)) for c in table["columns"]),
        )
        for table in source["tables"]
    }


def inputs() -> dict[str, Table]:
    return _tables("inputs.yml")


def reports() -> dict[str, Table]:
    """The six layouts of the five reports."""
    return _tables("reports.yml")


def run_tables() -> dict[str, Table]:
    return _tables("run.yml")


def layouts_of(abbreviation: str | None) -> list[Table]:
    """The layouts of one report, or of all."""
    layouts = list(reports().values())
    if abbreviation is None:
        return layouts
    chosen = [each for each in layouts if each.abbreviation.lower() == abbreviation.lower()]
    if not chosen:
        known = ", ".join(dict.fromkeys(each.abbreviation for each in layouts))
        raise Refusal(f'There is no report "{abbreviation}". The reports are {known}.')
    return chosen


def layout_title(layout: Table) -> str:
    """A report's abbreviation, which for the earlier ORCh layout says so."""
    legacy = layout.meta.get("layout") == "legacy"
    return layout.abbreviation + (" before 12/01/2008" if legacy else "")
