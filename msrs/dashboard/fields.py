"""A table's column: how it is printed, sorted and filtered."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Literal, cast

from msrs import catalogue
from msrs.errors import Refusal
from msrs.macros import net
from msrs.results import meanings
from msrs.results.listings import Listing
from msrs.results.meanings import LINE_NAME
from msrs.sql import literal
from msrs.terminal import dollars, printable
from msrs.writing.csv_files import Figure

Kind = Literal[
    "text", "cell", "date", "month", "time", "id", "dollars", "signed", "figure", "trimmed"
]

DAY_FORM, MONTH_FORM = "%m/%d/%Y", "%m/%Y"
_FORMATS = {"date": DAY_FORM, "month": MONTH_FORM, "time": f"{DAY_FORM} %H:%M"}
_LAST_ZEROS = re.compile(r"\.0+$|(\.\d\d+?)0+$")  # a figure may be dollars, and keeps its cents
_COMPARISON = re.compile(
    r"(<=|>=|<>|<|>|=)?([-+]?(?:\d{1,22}(?:\.\d{0,15})?|\.\d{1,15}))", re.ASCII
)


@dataclass(frozen=True)
class Field:
    """`sql`, `order` and `total` are over the table's query. A `trimmed` figure has no last zeros.

    A `cell` is text that may be a figure. A `link` looks like one, and a `figure` only under the
    pointer. Text that `wraps` is at least that many ems wide. A column with nothing in it is left
    out, unless it `is_kept`.
    """

    sql: str
    heading: str
    kind: Kind = "text"
    number: str = ""
    click: Literal["", "figure", "link"] = ""
    order: str = ""
    total: str = ""
    is_net: bool = False
    is_kept: bool = False
    wraps: int = 0

    @property
    def name(self) -> str:
        return f"{self.number} {self.heading}".strip()

    @property
    def is_numeric(self) -> bool:
        return self.kind not in ("text", "cell", *_FORMATS)

    @property
    def sorts(self) -> tuple[str, ...]:
        """The orders that clicks on its heading go through."""
        if self.kind == "signed":
            return ("size", "descending", "ascending")
        is_figure = self.is_numeric and self.kind != "id"
        return ("descending", "ascending") if is_figure else ("ascending", "descending")

    def sorted(self, sort: str) -> str:
        value = f"abs({self.sql})" if sort == "size" else self.order or self.sql
        return f"{value} {'asc' if sort == 'ascending' else 'desc'} nulls last"

    def filtered(self, typed: str) -> str:
        """A text holds what was typed, in any case. A number meets a comparison."""
        if not self.is_numeric:
            form = _FORMATS.get(self.kind)
            text = f"strftime({self.sql}, '{form}')" if form else f"cast({self.sql} as varchar)"
            return f"contains(lower({text}), lower({literal(printable(typed))}))"
        found = _COMPARISON.fullmatch(re.sub(r"[\s$]|,(?=\d{3}\b)", "", typed))
        if not found:
            raise Refusal(
                f'The filter "{typed}" on {self.heading} must be a number, such as 90 or >90.'
            )
        return f"{self.sql} {found[1] or '='} {Decimal(found[2]):f}"

    def printed(self, value: Any) -> str:
        if value is None:
            return ""
        if self.kind in ("dollars", "signed"):
            return dollars(value, signed=self.kind == "signed")
        if self.kind in ("figure", "trimmed"):
            text = f"{Decimal(value):,f}"
            return _LAST_ZEROS.sub(r"\1", text) if self.kind == "trimmed" else text
        if self.kind == "cell" and re.fullmatch(r"-?[0-9]+\.[0-9]+", value):
            return f"{Decimal(value):,f}"
        return printable(format(value, _FORMATS.get(self.kind, "")))

    def written(self, value: Any) -> object:
        """For a CSV file, where a figure has no commas and no plus."""
        if self.kind == "cell" and re.fullmatch(r"-?[0-9]*\.?[0-9]+", value or ""):
            return Figure(value)
        if value is not None and self.kind in ("dollars", "signed", "trimmed"):
            return Figure(self.printed(value).replace(",", "").removeprefix("+"))
        return self.printed(value) if self.kind in _FORMATS else value


def summed(sql: str, heading: str, kind: Kind = "dollars", number: str = "") -> Field:
    return Field(sql, heading, kind, number, total=f"sum({sql})")


def netted(sql: str, heading: str, kind: Kind = "dollars") -> Field:
    """For a table that has both charges and credits, so that its rows add up to its total."""
    return replace(summed(net(sql), heading, kind), is_net=True)


def fields_of(listing: Listing, keys: str, **wraps: int) -> list[Field]:
    """Some of a listing's columns, in this order."""
    fields = []
    for key in keys.split():
        heading, kind, total = listing.columns[key]
        sums = {"sum": f"sum({key})", "unsigned": f"sum(abs({key}))"}
        shown = cast(
            Kind, {"lines": "text", "count": "figure", "figure": "trimmed"}.get(kind, kind)
        )
        field = Field(key, heading, shown, total=sums.get(total, ""), wraps=wraps.get(key, 0))
        fields.append(netted(key, heading, shown) if total == "net" else field)
    return fields


def dated(listing: Listing, first: str = "month", last: str = "last_day(month)") -> str:
    """A listing's rows with their days, as the pickers need them."""
    days = f"{first} as from_day, {last} as to_day"
    return f"select *, customer_code as account_code, {days} from ({listing.query})"


def named_line(otherwise: str = "null") -> Field:
    names = f"select map(list(line_item), list({LINE_NAME})) from dim_line_items"
    named = f"nullif(concat_ws(' ', line_item, coalesce(({names})[line_item], {otherwise})), '')"
    return Field(named, "Line", order="line_item", wraps=12)


_FIRST, _LAST = (f"strftime({end}_day, '{DAY_FORM}')" for end in ("from", "to"))
DAYS = f"if(from_day = to_day, {_FIRST}, {_FIRST} || ' to ' || {_LAST})"
EXPLAIN = Field("'Explain'", "", click="link")
ACCOUNT = Field(
    "coalesce(account_code || ' (' || customer_id || ')', cast(customer_id as varchar))",
    "Account",
    wraps=4,
)
REPORT = Field(meanings.worded("report", meanings.REPORTS, "report"), "Report", wraps=14)
LINE = named_line()
MONTH = Field("month", "Month", "month")
# A monthly row is stored under the first day of its month.
PERIOD = Field(
    f"if(layout in {catalogue.monthly_layouts()}, strftime(from_day, '{MONTH_FORM}'), period)",
    "Period",
    order="(from_day, period)",
)
ITEM = Field("item_id", "Item", "id")
# In the tables of a check, where a row of another report is told apart by words.
ANY_ITEM = Field("coalesce(item_id::varchar, item_key)", "Item", order="(item_id, item_key)")
PLACE = (Field("file", "File"), Field("line", "Line in file", "id"))
