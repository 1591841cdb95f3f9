"""Saves clean tables as people do, and reads files back through the loader alone."""

import csv
import io
import re
import tempfile
import zipfile
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import duckdb
import openpyxl
import reference

from msrs import catalogue
from msrs.reading.inputs.folder import land_inputs
from msrs.reading.landing import Landing
from msrs.reading.pjm.downloads import land_downloads
from msrs.sql import literal, records

CONTAINERS = ("comma", "semicolon", "tab", "xlsx", "parquet")


@dataclass
class Landed:
    tables: dict
    issues: list

    def faults(self, severity="error"):
        return [
            (each.kind, each.file, each.line, each.column_name, each.value)
            for each in self.issues
            if each.severity == severity and each.kind != "missing_input"
        ]

    def cells(self, name, *columns):
        """Those columns of a table that loaded without an error."""
        assert self.faults() == []
        return [tuple(row[column] for column in columns) for row in self.tables.get(name, [])]


def land(inputs=None, downloads=(), bills=(), step=lambda *_: None, cores=1):
    with tempfile.TemporaryDirectory() as scratch, duckdb.connect() as connection:
        connection.execute(f"set threads = {cores}")
        landing = Landing(connection, Path(scratch))
        if inputs:
            land_inputs(inputs, landing, step)
        if downloads or bills:
            land_downloads(downloads, bills, [], landing, step)
        landing.finish()
        tables = {
            name: records(connection, f"from main_landing.{name} order by source_file, source_line")
            for name in {*+landing.row_counts, *catalogue.pjm_tables()}
        }
        return Landed({name: rows for name, rows in tables.items() if rows}, landing.issues)


def workbook(formats=None, hidden=(), merged=(), **sheets):
    """The bytes of an .xlsx file. `formats` gives number formats by cell, such as C2."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def parquet(select, parameters=()):
    with tempfile.TemporaryDirectory() as folder, duckdb.connect() as connection:
        path = Path(folder) / "rows.parquet"
        connection.execute(f"copy ({select}) to {literal(path)}", parameters)
        return path.read_bytes()


def gmt_of(label):
    return reference.hours_of(reference.day_of(label))[label]


def utc_start_of(label):
    return datetime.strptime(gmt_of(label), "%m/%d/%Y %H") - timedelta(hours=1)


def _number(text, rng, mark, is_typed):
    value = Decimal(text)
    if is_typed and len(value.as_tuple().digits) <= 15 and rng.random() < 0.8:
        return float(value)
    size, minus = f"{value.copy_abs():f}", "-" * value.is_signed()
    grouped = f"{value.copy_abs():,f}"
    forms = [
        text,
        f"  {text} ",
        minus + grouped,
        f"{minus}${grouped}",
        f"({grouped})" if minus else f"+{size}",
        minus + re.sub(r"^0\.", ".", size),
        f"{value:E}",
    ]
    return rng.choice(forms).translate(str.maketrans(".,", ",." if mark == "," else ".,"))


def _day(day, rng):
    forms = [f"{day.month}/{day.day}/{day.year}", f"{day:%Y-%m-%d}", f"{day.day}-{day:%b-%Y}"]
    return rng.choice(forms + [f"{day:%m/%d/%y}"] * (day.year < 2069))


def _cell(kind, text, rng, mark, is_typed):
    if not text:
        return ""
    if kind in ("number", "share"):
        return _number(text, rng, mark, is_typed)
    if kind == "id":
        return rng.choice([text, f"{text}{mark}0", f" {text}", *[int(text)] * 3 * is_typed])
    if kind == "flag":
        pairs = [("FALSE", "TRUE"), ("N", "Y"), ("no", "Yes"), ("0", "1")]
        return rng.choice(pairs + [(False, True)] * is_typed)[text == "true"]
    if kind in ("date", "month"):
        day = reference.day_of(text)
        forms = [_day(day, rng), *[day] * 2 * is_typed]
        if kind == "month":
            forms += [f"{day:%B, %Y}", f"{day:%b-%y}", f"{day:%Y-%m}"]
        return rng.choice(forms)
    return rng.choice([text, f" {text} "])


def _hour_cells(label, form, rng, is_typed):
    day, hour = reference.day_of(label), label[11:]
    if form == "ept":
        return {"ept_hour_ending": f"{_day(day, rng)} {rng.choice([hour, hour.lstrip('0')])}"}
    if form == "split":
        number = int(hour) if is_typed and hour.isdigit() else hour.lstrip("0")
        return {"date": day if is_typed else _day(day, rng), "hour_ending": number}
    if form == "gmt":
        return {"ept_hour_ending": label.rstrip("*"), "gmt_hour_ending": gmt_of(label)}
    start = utc_start_of(label)
    data_miner = f"{start.month}/{start.day}/{start.year} {start.hour % 12 or 12}:00:00 {start:%p}"
    forms = [data_miner, start.isoformat(), *[start] * is_typed]
    return {"datetime_beginning_utc": rng.choice(forms)}


def _heading(name, rng):
    forms = [name, name.upper(), f" {name.replace('_', ' ').title()} "]
    for layout in catalogue.reports().values():
        if column := layout.by_name.get(name):
            forms += filter(None, (column.csv_name, column.number))
    return rng.choice(forms)


def _text(lines, delimiter, rng):
    width = max(map(len, lines))
    pad, quote_all = rng.choice([0, 0, 0, 2]), rng.random() < 0.2
    saved = io.StringIO()
    saved.write(rng.choice(["", "", "", f"sep={delimiter}\n"]))
    quoting = csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL
    writer = csv.writer(saved, delimiter=delimiter, lineterminator="\n", quoting=quoting)
    writer.writerows(line + [""] * (width + pad - len(line)) if pad else line for line in lines)
    text = saved.getvalue().removesuffix(rng.choice(["", "\n"]))
    text = text.replace("\n", rng.choice(["\n", "\n", "\r\n", "\r"]))
    return text.encode(rng.choice(["utf-8", "utf-8", "utf-8", "utf-8-sig", "utf-16", "cp1252"]))


def save(name, rows, stem, rng, container):
    """Writes an input's clean rows in a random mix of forms. Returns how it gave the hours."""
    table, is_typed = catalogue.inputs()[name], container == "xlsx"
    hour_form = rng.choice(["ept", "split", "gmt", "utc"])
    figures = [
        c.name for c in table.columns if c.kind in ("number", "share") and rows[0].get(c.name)
    ]
    mark = rng.choice(".,") if container == "semicolon" and figures else "."
    spelt = []
    for row in rows:
        cells = {}
        for column, text in row.items():
            if column == "ept_hour_ending":
                cells |= _hour_cells(text, hour_form, rng, is_typed)
            else:
                cells[column] = _cell(table.by_name[column].kind, text, rng, mark, is_typed)
        spelt.append(cells)
    if figures and container in ("semicolon", "tab"):  # one cell that shows the decimal mark
        spelt[0][figures[0]] = f"{Decimal(rows[0][figures[0]]):.10f}".replace(".", mark)
    if rng.random() < 0.4:
        for cells in spelt:
            cells["zz"] = rng.choice(["", "see; this", 'a "b", c', "two\nlines"])
    order = rng.sample(list(spelt[0]), len(spelt[0]))
    header = [_heading(column, rng) for column in order]
    body = [[cells[column] for column in order] for cells in spelt]

    if container == "parquet":
        columns = ", ".join(f'unnest(?) as "{heading}"' for heading in header)
        suffix = ".parquet"
        content = parquet(f"select {columns}", [list(each) for each in zip(*body, strict=True)])
    else:
        if rng.random() < 0.3:
            body.insert(rng.randint(0, len(body)), rng.choice([[], [""] * len(header)]))
        title = rng.choice([[], [], [["Settlement extract"], [], ["Date:", str(date(2020, 1, 2))]]])
        lines = [*title, header, *body, *rng.choice([[], [], [["End of Report"]]])]
        if is_typed:
            suffix, content = ".xlsx", workbook(data=lines)
        else:
            delimiter = {"comma": ",", "semicolon": ";", "tab": "\t"}[container]
            suffix, content = ".tsv" if container == "tab" else ".csv", _text(lines, delimiter, rng)
    stem.parent.mkdir(parents=True, exist_ok=True)
    stem.with_suffix(rng.choice([suffix, suffix.upper()])).write_bytes(content)
    return hour_form


def zipped(members):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return saved.getvalue()


def repacked(book, change):
    """A workbook with change(name, bytes) in place of each of its parts."""
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        return zipped({name: change(name, archive.read(name)) for name in archive.namelist()})
