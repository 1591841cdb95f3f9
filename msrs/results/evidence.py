"""What a finding rests on: its formulas, and their operands on both sides. Nothing is computed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from msrs import catalogue
from msrs.catalogue import Column, Table
from msrs.results.explanation.other_figures import AS_PRINTED
from msrs.results.explanation.other_rows import OtherRow, other_rows, shown, with_row_line
from msrs.results.problems import when
from msrs.sql import Connection, Record, records
from msrs.store.evidence import figures_of

FOR_PJM = "dispute_number is not null"  # the findings that PJM can answer
WITH_BILL_NOTES = """
    from fct_findings
    left join (select customer_id, month, line_item, note as bill_note from fct_bill_tie_out)
        using (customer_id, month, line_item)
"""


@dataclass
class Evidence:
    """`column` is the first root cause on the finding's row, or the first total that moved."""

    finding: Record
    column: Column | None
    pjm_figure: object
    our_figure: object
    formulas: list[str]
    operands: list[str]
    number_on_row: str = ""  # of another report: the column from which to explain the row

    def cells(self) -> Record:
        """As a sheet shows it."""
        return {
            "column": self.column and f"{self.column.number} {self.column.csv_name}".strip(),
            "pjm_figure": self.pjm_figure,
            "our_figure": self.our_figure,
            "formulas": re.sub(
                r"(?<!\.)\b(da|rt)_load\b(?!\.)", _own_load, "\n".join(self.formulas)
            ),
            "operands": "\n".join(self.operands),
        }


def _own_load(found: re.Match[str]) -> str:
    return f"our own {'day-ahead' if found[1] == 'da' else 'real-time'} load"


def evidence(connection: Connection, findings: str) -> dict[str, Evidence]:
    """By ID, for a query's rows of WITH_BILL_NOTES."""
    layouts = connection.execute(f"select distinct layout from ({findings})").fetchall()
    found = [
        _of_row(layout, row)
        for layout in catalogue.reports().values()
        if (layout.name,) in layouts
        for row in records(connection, _with_rows(layout, findings))
    ]
    if any(catalogue.is_other(layout) for (layout,) in layouts):
        found += _of_other_rows(connection, f"from ({findings}) where layout like 'other%'")
    found += map(_of_bill, records(connection, f"from ({findings}) where report is null"))
    return {each.finding["finding_id"]: each for each in found}


def _with_rows(layout: Table, findings: str) -> str:
    def same_row(side: str) -> str:
        period = "hour_id = period_id" if layout.period == "hour" else f"{layout.period} = day"
        item = f" and {side}.{layout.item} = item_id" if layout.item else ""
        return f"{side}.customer_id = found.customer_id and {side}.{period}{item}"

    return f"""
        select found.*, printed, computed
        from (select *, operating_date as day from ({findings})) as found
        left join {layout.name} as printed on {same_row("printed")}
        left join (
            from {figures_of(layout)}
            left join (select customer_id, customer_code from dim_accounts) using (customer_id)
        ) as computed
            on {same_row("computed")} and (scenario = 'download') = (cause = 'formula')
        where found.layout = '{layout.name}'
    """


def _row(struct: Record | None) -> Record:
    return struct if struct and struct["customer_id"] is not None else {}


def _of_row(layout: Table, finding: Record) -> Evidence:
    printed, ours = _row(finding["printed"]), _row(finding["computed"])
    billed = layout.line_items[finding["line_item"]]
    roots = catalogue.columns_labelled(finding["columns"], layout.name)
    if finding["cause"] == "carried" or finding["cause"].startswith("missing"):
        roots = []
    roots = [each for each in roots if each in layout.columns]

    def differs(column: Column) -> bool:
        return bool(printed.get(column.name, 0) != ours.get(column.name, 0))

    steps = list(dict.fromkeys(_steps(layout, [*roots, *billed], ours)))
    formulas = {each: _formula(each, ours) for each in steps if each in roots or differs(each)}
    operands = [each for formula in formulas.values() for each in layout.operands(formula)]
    concerned = {*roots, *formulas, *operands, *billed}
    listed = [each for each in layout.columns if each in concerned]
    moved = (each for each in listed if differs(each) and "formulas" not in each.meta)
    column = next(iter(roots), None) or next(moved if printed and ours else iter(()), None)
    column = column or max(billed, key=lambda each: abs((printed or ours).get(each.name) or 0))
    return Evidence(
        finding,
        column,
        printed.get(column.name),
        ours.get(column.name),
        [
            *(f"{each.number} = {text}" for each in roots if (text := _sum_behind(layout, each))),
            *(f"{each.number} = {formula['formula']}" for each, formula in formulas.items()),
            f"Line {finding['line_item']} = {_line_formula(billed)}",
        ],
        [_operand(each, printed, ours) for each in listed],
    )


def _formula(column: Column, row: Record) -> Record:
    """With no row of ours to tell the branch, the usual one, which is listed last."""
    return column.formula_on(row) if row else column.meta["formulas"][-1]


def _steps(layout: Table, columns: list[Column], row: Record) -> Iterator[Column]:
    """The computed columns that these rest on, each after its operands."""
    for column in columns:
        if "formulas" in column.meta:
            yield from _steps(layout, layout.operands(_formula(column, row)), row)
            yield column


def _sum_behind(layout: Table, column: Column) -> str:
    if "held_to" in column.meta:
        return f"{column.meta['from']['formula']} of {column.meta['held_to']}"
    if "month_of" in column.meta:
        daily = catalogue.layouts_of(layout.meta["sums_days_of"])[0]
        parts = " + ".join(daily.by_name[name].number for name in column.meta["month_of"])
        return f"the month's sum of {parts}"
    return ""


def _line_formula(billed: list[Column]) -> str:
    amounts = " + ".join(each.number for each in billed if each.meta["unit"] == "dollars")
    return " × ".join([amounts, *(each.number for each in billed if each.meta["unit"] == "ratio")])


def _operand(column: Column, printed: Record, ours: Record) -> str:
    def cell(row: Record) -> str:
        value = row.get(column.name)
        return value if isinstance(value, str) else shown(value)

    sides = [f"{whose} {cell(row)}" for whose, row in (("PJM", printed), ("ours", ours)) if row]
    is_same = printed and ours and printed[column.name] == ours[column.name]
    figures = cell(ours) if is_same else ", ".join(sides)
    return f"{column.number} {column.short_name}: {figures}".strip()


def _of_other_rows(connection: Connection, findings: str) -> Iterator[Evidence]:
    findings = with_row_line(findings)
    rows = other_rows(connection, f"select file, row_line as line from ({findings})")
    billed = f"""
        select
            found.*,
            list(column_number order by column_position) filter (sign is not null) as billed,
            list(sign order by column_position) filter (sign is not null) as signs
        from ({findings}) as found
        left join (
            select distinct
                file, customer_id, operating_date, line_item, column_number, column_position, sign
            from evidence.other_amounts where counts
        ) using (file, customer_id, operating_date, line_item)
        group by all
    """
    for finding in records(connection, billed):
        yield _of_other_row(rows[finding["file"], finding["row_line"]], finding)


def _of_other_row(row: OtherRow, finding: Record) -> Evidence:
    """A root cause may lie on a row of a report that this one sums."""
    is_input, roots = finding["cause"] != "formula", finding["columns"].split()
    side, billed = "our" if is_input else "recomputed", finding["billed"] or []
    numbers = list(row.under([n for n in (*roots, *billed) if n in row.columns] or [*row.results]))
    cells = [(row, number) for number in numbers]
    for part in dict.fromkeys(each for number in numbers for each in row.summed.get(number, ())):
        if any(part.figure(each, side) != part.figure(each) for each in part.results):
            cells += [(part, each) for each in part.under([*part.results])]
    differing = [(of, n) for of, n in cells if of.figure(n) != of.figure(n, side)]
    formulas = [of.inputs[n]["formula"] for of, n in differing if is_input and n in of.inputs]
    formulas += [of.formulas[n]["formula"] for of, n in cells if n in of.formulas]
    if billed:
        signed = (f"{'+-'[s < 0]} {n}" for s, n in zip(finding["signs"], billed, strict=True))
        formulas.append(f"Line {finding['line_item']} = {' '.join(signed).removeprefix('+ ')}")

    def operand(of: OtherRow, number: str) -> str:
        printed, ours = of.figure(number), of.figure(number, side)
        theirs = f"PJM {shown(printed)}" if of.is_printed else "PJM has no row"
        figures = shown(ours) if printed == ours else f"{theirs}, ours {shown(ours)}"
        place = "" if of is row else f" on {of.words}"
        return f"{number} {catalogue.without_units(of.name(number))}{place}: {figures}"

    firsts = [cell for cell in differing if cell[1] in roots]
    of, root = min(firsts, key=lambda cell: roots.index(cell[1]), default=cells[-1])
    is_trusted = is_input and any(n not in (*e.formulas, *e.inputs) for e, n in cells)
    return Evidence(
        finding,
        Column(root, "decimal", {"number": root, "csv_name": of.name(root)}),
        *(of.figure(root), of.figure(root, side)),
        list(dict.fromkeys(formulas)),
        [*(operand(*cell) for cell in cells), *[AS_PRINTED] * is_trusted],
        root if of is row else numbers[-1],
    )


def _of_bill(finding: Record) -> Evidence:
    billed, reported = finding["pjm_amount"], finding["our_amount"]
    if finding["cause"] == "unpaid":
        formulas = [f"Line {finding['line_item']} = the sum of its reports' newest Version"]
        operands = [f"Billed, with adjustments: {billed:,f}", f"As PJM restated it: {reported:,f}"]
        return Evidence(finding, None, billed, reported, formulas, operands)
    lead = "Where it differs" if finding["cause"] == "bill" else "Not downloaded"
    days = [f"{lead}: {when(finding)}"] if finding["day_count"] else []
    formula, whose = "the sum of its reports' rows", "the reports"
    if finding["is_against_inputs"]:
        formula, whose = f"{formula}, using our inputs on days with no download", "our figures"
    operands = [f"Billed: {billed:,f}", f"By {whose}: {reported:,f}", *days, finding["bill_note"]]
    formulas = [f"Line {finding['line_item']} = {formula}"]
    return Evidence(finding, None, billed, reported, formulas, list(filter(None, operands)))
