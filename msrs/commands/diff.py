"""msrs diff: what moved between two labels."""

from pathlib import Path

from msrs import terminal
from msrs.errors import Refusal
from msrs.results import resettlement
from msrs.store.workspace import export_workspace, publish, warnings_of
from msrs.terminal import count, dollars, say
from msrs.writing.csv_files import is_foreign, write_csv

_COLUMNS = ("customer_id", "month", "line_item", "old_amount", "new_amount", "difference")
_LARGEST = 40


def diff(folder: Path, old_label: str, new_label: str, to: Path | None = None) -> bool:
    """Returns whether any amount moved."""
    if to and to.suffix.lower() == ".duckdb":
        raise Refusal(f"--to writes CSV, and {to} names a database. Choose a .csv file.")
    if to and is_foreign(to, _COLUMNS):
        raise Refusal(f"{to} exists, and is not an earlier diff. Choose another --to.")
    with resettlement.compare(folder, old_label, new_label) as comparison:
        old_months, new_months = comparison.months(old_label), comparison.months(new_label)
        amounts = comparison.amounts()
        largest = sorted(amounts, key=lambda each: -abs(each["difference"]))[:_LARGEST]
        determinants = comparison.determinants(largest)
    if to:
        with export_workspace(to.parent) as work:
            write_csv(
                work / "diff.csv", _COLUMNS, ([each[n] for n in _COLUMNS] for each in amounts)
            )
            spares = publish([(work / "diff.csv", to)])

    moved = f"{count(len(amounts), 'amount')} moved" if amounts else "no amount moved"
    shared = count(len(old_months & new_months), "month")
    say(f'From "{old_label}" to "{new_label}", in the {shared} that both cover, {moved}.')
    for label, alone in (
        (old_label, old_months - new_months),
        (new_label, new_months - old_months),
    ):
        if alone:
            months = ", ".join(f"{month:%Y-%m}" for month in sorted(alone))
            say(f'Not compared, as only "{label}" covers them: {months}.')
    if amounts:
        say()
        terminal.table(
            ["Account", "Code", "Month", "Line", "Old ($)", "New ($)", "Difference ($)"],
            (
                [
                    *(each["customer_id"], each["customer_code"], f"{each['month']:%Y-%m}"),
                    *(each["line_item"], dollars(each["old_amount"]), dollars(each["new_amount"])),
                    dollars(each["difference"], signed=True),
                ]
                for each in largest
            ),
        )
        if len(amounts) > len(largest):
            say(f"These are the {len(largest)} largest. --to FILE.csv writes them all.")
        say("\nWhat moved them:")
    for each in largest:
        say(f"{each['customer_code']}, {each['month']:%Y-%m}, line {each['line_item']}")
        for change in determinants[each["customer_id"], each["month"], each["line_item"]]:
            say(f"  {resettlement.describe(change)}")
    if to:
        say("\n".join(["", *warnings_of(spares), f"Wrote {spares.get(to, to)}."]))
    return bool(amounts)
