"""The columns of a report that we have no description of, as its downloads show them."""

import re
from dataclasses import dataclass, field
from datetime import datetime, time

from msrs.reading.cells import spell_dates, spell_hours, spell_numbers
from msrs.reading.containers.grid import printable_cell
from msrs.reading.inputs.column_names import ANY_UNIT, snake_case
from msrs.reading.limits import MOST_DIGITS, MOST_PLACES

# Every day of the years that we settle, but February 29.
DAY = (
    "(?:(?:0[1-9]|1[0-2])/(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])/(?:29|30)"
    "|(?:0[13578]|1[02])/31)/20[0-5][0-9]"
)
_WORDS = r'[^\s",]++(?>(?: ++[^\s",]++)*)'
_QUOTED = r'"[A-DF-Za-df-z][^"\n\x1f]*+(?<!\s)"'
_CLEAN = {
    # Among figures, only text that no spelling of a number could be.
    "text": f'(?=[^,"]*?[A-DF-Za-df-z/:]){_WORDS}|{_QUOTED}',
    "date": DAY,
    "month": "(?:0[1-9]|1[0-2])/01/20[0-5][0-9]",
    "gmt": f"{DAY} (?:[01][0-9]|2[0-3])(?::[0-5][0-9])?",
}
_NUMBER = re.compile(r"-?(?=\.?[0-9])([0-9]*)\.?([0-9]*)")
# A spreadsheet's 0.30000000000000004, which would give its whole column 15 places.
_FLOAT_NOISE = re.compile(
    r"-?(?=0?[0-9.]{17,18}(?![0-9.]))[0-9]*\.[0-9]*(?:0{9}|9{9})[0-9]{1,2}(?![0-9])"
)
_SHARE = re.compile(r"(?i)\b(share|factor|ratio|percent(age)?|pct)( \(.*\))?$")
_CODE = re.compile("[0-9]+[Ee][0-9]+")  # a spreadsheet would have written 1.2E+04
_BILLED = re.compile(r"[12][0-9]{3}\.0[1-9]")
_ROLES = {
    "gmt": r"(?i)4000\.06 .*|.*\b(gmt|utc)\b.*",
    "date": r"(?i)4000\.04 .*|.*\bdate",
    "month": r"(?i)4000\.03 .*|.*\bmonth",
    "name": r"(?i)400[0-9]\.[0-9]{2} .*|.*\b(id|number|code|name)",
}


@dataclass(eq=False)
class Column:
    """It learns from each cell what the column holds, and so which later cells need no look."""

    number: str
    name: str
    sql_name: str
    role: str = field(init=False)  # a key of _ROLES, or "" for what may be a figure
    forms: set[str] = field(default_factory=set)
    digits: int = 1  # the most before the point
    places: int = 0  # and after it

    def __post_init__(self) -> None:
        heading = f"{self.number} {' '.join(self.name.split())}"
        roles = (role for role, form in _ROLES.items() if re.fullmatch(form, heading))
        may_be_figure = self._is_named_as_figure or _SHARE.search(self.name)
        self.role = "" if may_be_figure else next(roles, "")

    @property
    def _is_named_as_figure(self) -> bool:
        return self.is_dollars or bool(ANY_UNIT.search(self.name))

    @property
    def is_dollars(self) -> bool:
        return "($)" in self.name or self.is_billed

    @property
    def is_billed(self) -> bool:
        """Whether its number says so, as in the macro is_billed_column."""
        return bool(_BILLED.fullmatch(self.number))

    @property
    def kind(self) -> str:
        """figure, date, month, gmt or text. One cell of another form makes it text."""
        if self.role == "name":
            return "text"
        if self.role and self.forms <= {self.role}:
            return self.role
        return "figure" if self._is_named_as_figure or self.forms <= {"number"} else "text"

    def spell(self, cell: str) -> str:
        """A column such as Days in Month has a date's name, and holds numbers."""
        if self.role == "name" or (self.role and re.fullmatch(_CLEAN[self.role], cell)):
            return cell
        if self.role and (self.number.startswith("400") or not _NUMBER.fullmatch(cell)):
            dated = {"gmt": _gmt, "date": spell_dates.day, "month": spell_dates.month}[self.role]
            if _is_dated(dated(cell), self.role):
                return dated(cell)
        if _FLOAT_NOISE.fullmatch(cell):
            return spell_numbers.number(f"{float(cell):.15g}")
        is_code = _CODE.fullmatch(cell) and not self._is_named_as_figure
        return cell if is_code or _NUMBER.fullmatch(cell) else spell_numbers.number(cell)

    def learn(self, spelled: str) -> None:
        figure = _NUMBER.fullmatch(spelled)
        if figure and len(figure[1]) <= MOST_DIGITS:
            self.digits = max(self.digits, len(figure[1]))
            self.places = max(self.places, min(len(figure[2]), MOST_PLACES))
            self.forms.add("code" if re.fullmatch("0[0-9]+", spelled) else "number")
        elif self.role not in ("", "name") and _is_dated(spelled, self.role):
            self.forms.add(self.role)
        else:
            self.forms.add("text")

    @property
    def clean(self) -> str:
        """A pattern of the cells that need no respelling, and that would teach it nothing."""
        places = "" if self.places == MOST_PLACES else self.places
        digits = rf"-?+[0-9]{{0,{self.digits}}}+(?>\.[0-9]{{0,{places}}}+|)(?<!-)"
        if self.digits + self.places >= 16:
            digits = f"(?!{_FLOAT_NOISE.pattern}){digits}"
        if self.role == "name":  # which a formula may still take for a number
            return f"(?:{digits}|(?![-.0-9]++[,\n])(?:{_WORDS}|{_QUOTED}))"
        if self._is_named_as_figure and self.forms == {"number"}:
            return digits
        known = _CLEAN | {
            "number": rf"(?=-?\.?[0-9])(?!0[0-9]){digits}",
            "code": f"(?=0[0-9]++[,\n]){digits}",
        }
        forms = self.forms - {"text"} if self.role else self.forms  # which may be a date
        if self.role and self.number.startswith("400"):  # and so may a number
            forms &= {self.role}
        return f"(?:{'|'.join(known[form] for form in sorted(forms))}|)"

    def figure_sql(self, cell: str, places: int) -> str:
        """SQL for a respelled cell as a decimal. It is null if the cell is not a number."""
        if self.role == "name" or self.forms - {"number", "code"}:
            cell = f"regexp_extract({cell}, '^-?[0-9]{{0,{MOST_DIGITS}}}(\\.[0-9]*)?$')"
        width = 18 if self.digits + places < 18 else 38  # DuckDB reads 18 digits far more quickly
        return f"try_cast({cell} as decimal({width}, {places}))"


def _gmt(cell: str) -> str:
    clock = spell_hours.parse_clock(cell)
    if not clock or clock.is_on_the_hour:
        return spell_hours.gmt_hour(cell)
    return f"{datetime.combine(clock.on, time()) + clock.time:%m/%d/%Y %H:%M}"


def _is_dated(spelled: str, role: str) -> bool:
    day, _, hour = spelled.partition(" ")
    found = spell_dates.parse_date(day)
    form = "(?:[01][0-9]|2[0-3])(?::[0-5][0-9])?" if role == "gmt" else ""
    return bool(found and spell_dates.label(found) == day and re.fullmatch(form, hour))


def free_name(wanted: list[str], taken: set[str]) -> str:
    """Takes the first of these names that is free, or else the last with a count."""
    counted = (f"{wanted[-1]}_{count}" for count in range(2, len(taken) + 3))
    name = next(each for each in (*wanted, *counted) if each not in taken)
    taken.add(name)
    return name


@dataclass
class Report:
    """All the columns that a report's downloads have had."""

    title: str
    table_name: str
    columns: dict[tuple[object, ...], Column] = field(default_factory=dict)
    _taken: set[str] = field(default_factory=lambda: {"operating_date", "ept_end", "file", "line"})

    def columns_of(self, numbers: list[str], names: list[str]) -> list[Column]:
        """A column is known by its number, so PJM may move or rename it. If a header has that
        number twice, or has none, the column is known by its name too."""
        headings = list(zip(numbers, map(printable_cell, names), strict=True))
        found = []
        for place, (number, name) in enumerate(headings):
            is_unique = number and numbers.count(number) == 1
            key = (number,) if is_unique else (number, name, headings[:place].count((number, name)))
            if key not in self.columns:
                plain = snake_case(name, "column")
                wanted = [plain, snake_case(f"{plain} {number}", "column")]
                self.columns[key] = Column(number, name, free_name(wanted, self._taken))
            found.append(self.columns[key])
        return found
