"""What a check prints, on one screen: the verdict, what it rests on, and how much was checked."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from textwrap import shorten

from msrs import terminal
from msrs.catalogue import without_units
from msrs.results import invoices, issues
from msrs.results.check_summary import LARGEST, Summary
from msrs.results.listings import BALANCES
from msrs.results.meanings import OUTCOMES
from msrs.results.problems import describe
from msrs.sql import Record
from msrs.terminal import count, dollars, signed_dollars, table_lines
from msrs.writing.verdict import headline

_SCREEN = 39  # lines, and one more says what was written
_SHORT = 5  # rows of a list
_SHORTEST = 3  # of the problems and of the cautions
_UNPRICED = "the table fct_unpriced_rows"
_BRIDGE = ("difference", "in_reports", "within_tolerance", "in_bill")
_OWED = ("owed", "standing", "since")
_ONLY_PJM_KNOWS = {
    "balancing_charges": "balancing charges",
    "da_sync_prices": "day-ahead synchronized reserve prices",
    "dasr_market": "DASR prices and PJM totals",
    "legacy_balancing_charges": "balancing charges before 12/01/2008",
    "negative_congestion": "negative congestion figures",
    "opres_market": "PJM totals for operating reserve",
    "tier2_prices": "Tier 2 prices",
}


def show(summary: Summary, remarks: list[str]) -> None:
    for lines in _drafts(summary):
        if len(lines) + len(remarks) <= _SCREEN:
            break
    terminal.say("\n".join([*lines, *remarks]))


def _drafts(summary: Summary) -> Iterator[list[str]]:
    """Ever shorter: the lists are cut to one length, and then rules and blank lines go too."""
    for most in range(LARGEST, 0, -1):
        lines = list(_lines(summary, most))
        yield lines
        if most <= _SHORT:
            yield [line for line in lines if line.strip("- ") or not line]
    yield [line for line in lines if line.strip("- ")]


def _lines(summary: Summary, most: int) -> Iterator[str]:
    yield from verdict(summary)
    for section in (
        to_pay(summary.invoices, max(most, _SHORTEST)),
        _problems(summary.problems[: max(most, _SHORTEST)]),
        cautions(summary.cautions[: max(most, _SHORTEST)]),
        _balances(summary.balances[:most]),
        _bill_differences(summary.bill_differences[:most]),
        _restated(summary.restated[:most]),
        _line_items(summary.line_items[:most]),
        _to_recompute(summary.to_recompute[: min(most, _SHORT)]),
        _on_trust(summary.on_trust[: min(most, _SHORT)]),
        extent(summary),
        [
            *stray_notes(summary.stray_notes, most),
            *of_accepted(summary),
            *summary.warnings.one_for_each_kind(most),
        ],
    ):
        if lines := [line.replace("\n", " ") for line in section]:
            yield from ["", *lines]


def _states(states: list[Record]) -> Iterator[str]:
    for each in states:
        sums = [f"{signed_dollars(each[n])} on {n}" for n in ("charges", "credits") if each[n]]
        findings = count(each["findings"], "finding")
        line = f"{each['standing'].capitalize()}: {', '.join([findings, *sums])}."
        if each["by_restatement"]:
            line += f" PJM's restatement corrected {each['by_restatement']:,}."
        if each["by_adjustment"]:
            line += f" An adjustment paid {each['by_adjustment']:,}."
        yield line


def owed(stored: Record) -> Iterator[str]:
    sentences = []
    if stored["owed_by_pjm"]:
        since = f", the oldest since {day:%m/%d/%Y}" if (day := stored["owed_since"]) else ""
        sentences.append(f"PJM still owes ${dollars(stored['owed_by_pjm'])}{since}.")
    if to_pjm := stored["owed_by_pjm"] - stored["owed"]:
        sentences.append(f"PJM has still to bill you ${dollars(to_pjm)}.")
    if sentences:
        yield " ".join(sentences)


def verdict(summary: Summary, unpriced_are_in: str = _UNPRICED) -> Iterator[str]:
    if summary.verdict:
        yield headline(summary.verdict)
    yield from suspect(summary)
    yield from _states(summary.states)
    yield from waiting(summary)
    if summary.verdict:
        yield from owed(summary.verdict)
    yield row_counts(summary)
    yield from not_checked(summary, unpriced_are_in)
    yield from bill_counts(summary)


def suspect(summary: Summary) -> Iterator[str]:
    yield from (f"Warning: {issues.describe(each)}" for each in summary.suspect[:_SHORTEST])
    if more := len(summary.suspect[_SHORTEST:]):
        yield f"So it is with {count(more, 'more formula')}. See the table input_issues."


def to_pay(latest: Sequence[Record], most: int) -> Iterator[str]:
    shown = latest[:most]
    yield from map(invoices.sentence, shown)
    if shown and (more := shown[0]["in_all"] - len(shown)):
        yield f"See invoices.csv for {count(more, 'more invoice')}."


def waiting(summary: Summary) -> Iterator[str]:
    if summary.verdict and summary.verdict["waiting_findings"]:
        findings = count(summary.verdict["waiting_findings"], "earlier finding")
        yield f"Waiting: {findings} that this check did not have the files to look at again."


def row_counts(summary: Summary, with_causes: bool = True) -> str:
    variances = sum(summary.causes.values())
    causes = ", ".join(f"{number:,} {cause}" for cause, number in summary.causes.items())
    found = count(variances, "variance") + f" ({causes})" * with_causes
    return (
        f"Checked {count(summary.checked_rows, 'row')}: {found if variances else 'no variances'}."
    )


def bill_counts(summary: Summary) -> Iterator[str]:
    if (bill := summary.bill)["lines"]:
        days = f" It differs on {count(bill['days_off'], 'day')}." if bill["days_off"] else ""
        yield (
            f"The bill: {count(bill['lines'], 'line')}, {bill['lines_off']:,} with a difference,"
            f" {bill['lines_not_checked']:,} not checked.{days}"
        )


def not_checked(summary: Summary, unpriced_are_in: str = _UNPRICED) -> Iterator[str]:
    unchecked = summary.unchecked
    if unchecked["unpriced"]:
        number = count(unchecked["unpriced"], "hour" if unchecked["are_hours"] else "row")
        mwh = f"{unchecked['mwh']:,.3f}"
        yield (
            f"Unpriced: {number} of yours with {mwh} MWh. PJM's report has no row for these MWh,"
            f" and your inputs lack the price or PJM's totals. See {unpriced_are_in}."
        )
    if unchecked["printed"]:
        number = count(unchecked["printed"], "row")
        yield f"{number} not checked against your inputs, because no file has PJM's totals."
    if not (summary.rows or summary.other_reports or summary.bill["lines"]):
        yield "The downloads that this check uses have no rows for the days that were checked."


def _heading(text: str, shown: list[Record], files: str) -> str:
    in_all = shown[0]["in_all"]
    return f"{text}:" if len(shown) == in_all else f"{text} ({len(shown)} of {in_all:,}; {files}):"


def _problems(problems: list[Record]) -> Iterator[str]:
    if problems:
        yield _heading("Problems, in PJM's dollars less ours", problems, "see findings.csv")
        yield from table_lines(
            ["State", "Account", "Month", "Line", "Cause", "Problem"],
            (
                [
                    ", ".join(filter(None, (each["state"], each["decision"]))),
                    each["customer_code"] or each["customer_id"],
                    *(f"{each['month']:%Y-%m}", each["line_item"], each["cause"], describe(each)),
                ]
                for each in problems
            ),
        )


def cautions(listed: list[Record]) -> Iterator[str]:
    if listed:
        yield _heading("Cautions", listed, "see cautions.csv")
    for each in listed:
        about = [
            each["kind"],
            each["customer_code"] or each["customer_id"],
            each["month"] and f"{each['month']:%Y-%m}",
            each["line_item"] and f"line {each['line_item']}",
            each["amount"] and signed_dollars(each["amount"]),
        ]
        yield f"{', '.join(map(str, filter(None, about)))}: {each['message']}"


def _balances(lines: list[Record]) -> Iterator[str]:
    """A line that is only to dispute, or disputed, is among the problems already."""
    if any(each["stage"] in ("restated", "overdue") for each in lines):
        yield _heading("Owed, with a plus in your favour", lines, "see balances.csv")
        yield from table_lines(
            ["Account", "Month", "Line", *(BALANCES.columns[name].heading for name in _OWED)],
            (
                [
                    *(each["customer_code"] or each["customer_id"], f"{each['month']:%Y-%m}"),
                    *(each["line_item"], dollars(each["owed"], signed=True), each["standing"]),
                    each["since"] and f"{each['since']:%m/%d/%Y}",
                ]
                for each in lines
            ),
        )


def stray_notes(notes: list[Record], most: int) -> Iterator[str]:
    for each in notes[:most]:
        place = f"Warning: {each['file']}, line {each['line']}:"
        if each["status"] == "unmatched":
            yield f"{place} The note on {each['finding_id']} matches no finding or caution."
        else:
            then, now = (signed_dollars(each[name]) for name in ("amount", "finding_amount"))
            yield (
                f"{place} {each['finding_id']} was accepted at {then}, and is now {now}."
                " To accept it again, write the new amount."
            )
    if len(notes) > most:
        yield f"All {len(notes):,} notes that do not apply are in the table fct_notes."


def of_accepted(summary: Summary) -> Iterator[str]:
    if summary.of_accepted:
        findings = count(sum(each["findings"] for each in summary.of_accepted), "finding")
        accounts = ", ".join(each["account"] for each in summary.of_accepted)
        yield (
            f"Warning: You accepted a difference, but not the {findings} that it causes on"
            f" {accounts}. Accept what it causes too, or a dispute asks PJM for that alone."
        )


def _bill_differences(lines: list[Record]) -> Iterator[str]:
    if not lines:
        return
    notes = list(dict.fromkeys(line["note"] for line in lines if line["note"]))
    yield _heading("Where the bill differs", lines, "see bill_tie_out.csv and daily_tie_out.csv")
    yield from table_lines(
        [
            *("Account", "Period", "Line", "Billed ($)", "Difference ($)"),
            *("In reports", "In tolerance", "In the bill", "Status", "Note"),
        ],
        (
            [
                *(line["customer_id"], line["period"], line["line_item"]),
                dollars(line["billed"]),
                *(dollars(line[name], signed=True) for name in _BRIDGE),
                OUTCOMES[line["outcome"]],
                line["note"] and f"[{notes.index(line['note']) + 1}]",
            ]
            for line in lines
        ),
    )
    yield from (f"[{number}] {note}" for number, note in enumerate(notes, 1))


def _restated(months: list[Record]) -> Iterator[str]:
    if months:
        yield _heading("PJM restated", months, "see restatements.csv")
        yield from table_lines(
            ["Month", "Line", "Changes", "Net ($)"],
            (
                [
                    *(f"{each['month']:%Y-%m}", each["line_item"], f"{each['row_count']:,}"),
                    dollars(each["net"], signed=True),
                ]
                for each in months
            ),
        )


def _line_items(lines: list[Record]) -> Iterator[str]:
    if lines:
        if len(lines) < lines[0]["in_all"]:
            yield _heading("The largest lines", lines, "see the table fct_checked_line_items")
        yield from table_lines(
            ["Line", "Name", "PJM reports ($)", "Ours ($)", "PJM less ours ($)"],
            (
                [
                    each["line_item"],
                    each["name"],
                    *(dollars(each["pjm"]), dollars(each["ours"])),
                    dollars(each["difference"], signed=True),
                ]
                for each in sorted(lines, key=lambda each: each["line_item"])
            ),
        )


def _to_recompute(lines: list[Record]) -> Iterator[str]:
    if lines:
        yield _heading("Not yet recomputed", lines, "see the table fct_lines_to_recompute")
        yield from table_lines(
            ["Line", "Name", "Amount ($)", "Reports"],
            (
                [
                    *(each["line_item"], each["line_item_name"], dollars(each["amount"])),
                    shorten(each["reports"] or "None was downloaded", 80, placeholder=" ..."),
                ]
                for each in lines
            ),
        )


def _figure(trusted: Record) -> str:
    return " ".join(filter(None, [trusted["column_number"], without_units(trusted["column_name"])]))


def _on_trust(figures: list[Record]) -> Iterator[str]:
    """Where the screen is full, it is one sentence."""
    if figures and len(figures) < min(figures[0]["in_all"], _SHORT):
        listed = ", ".join(f"{_figure(each)} (${dollars(each['amount'])})" for each in figures)
        yield f"Most taken on trust: {listed}. See the table fct_taken_on_trust."
    elif figures:
        yield _heading("Taken on trust", figures, "see the table fct_taken_on_trust")
        yield from table_lines(
            ["Figure", "Report", "Lines", "Resting on it ($)"],
            (
                [
                    _figure(each),
                    shorten(each["report"], 60, placeholder=" ..."),
                    *(each["line_items"], dollars(each["amount"])),
                ]
                for each in figures
            ),
        )


def extent(summary: Summary) -> Iterator[str]:
    yield from filter(None, [bill_extent(summary)])
    yield from provisos(summary)


def bill_extent(summary: Summary) -> str:
    if not (summary.verdict and summary.bill["lines"]):
        return ""
    names = ("recomputed", "summed", "not_checked")
    parts = (f"${dollars(summary.verdict[name])} {name.replace('_', ' ')}" for name in names)
    verified = summary.verdict["verified"]
    said = f" Of those recomputed, ${dollars(verified)} are verified." if verified else ""
    return f"The bill's charges and credits: {', '.join(parts)}.{said}"


def provisos(summary: Summary) -> Iterator[str]:
    if summary.trusted:
        *first, last = (f"the {_ONLY_PJM_KNOWS.get(n, 'rows')} ({n})" for n in summary.trusted)
        names = f"{', '.join(first)} and {last}" if first else last
        yield f"Your inputs lack some or all of {names}, so PJM's own were used."
    if others := summary.other_reports:
        kept, recomputed = (sum(each[n] for each in others) for n in ("kept", "recomputed"))
        yield (
            f"Kept {count(kept, 'row')} of {count(len(others), 'other report')}."
            + (
                f" Your formulas apply to {recomputed:,} of those rows."
                if recomputed
                else " To recompute them, give their equations to --formulas."
            )
        )
    if summary.tolerated["cells"]:
        net = dollars(summary.tolerated["net"] or Decimal(0), signed=True)
        yield (
            f"Within the tolerance: {count(summary.tolerated['cells'], 'difference')}, net {net}"
            " in the dollar columns. To list them as variances, pass --tolerance 0."
        )
