"""Ways to change an account's files of member_folder.py. Each takes a Random and those files.

Some make the money wrong. The `OBSCURING` ones leave every bill as right or wrong as it was.
"""

import re
from copy import deepcopy
from dataclasses import dataclass, replace
from datetime import timedelta
from decimal import Decimal

from member_folder import BILLED, MONTHLY, NOVEMBER, OCTOBER, Bill, Line, Report, cents


def a_line(rng, files, is_adjustment=False):
    bills = (each for each in files if isinstance(each, Bill))
    lines = [(b, line) for b in bills for line in b.lines if bool(line.source) == is_adjustment]
    return rng.choice(lines) if lines else a_line(rng, files)


def a_row(rng, files):
    report = rng.choice([each for each in files if isinstance(each, Report)])
    return report, rng.choice(report.rows)


def some_dollars(rng):
    return rng.choice((1, -1)) * rng.choice((Decimal("0.02"), cents(rng, 20), cents(rng, 90_000)))


def bill_figure(rng, files):
    _, line = a_line(rng, files)
    if line.days and rng.random() < 0.7:
        line.days[rng.choice([*line.days])] += some_dollars(rng)
    else:
        line.monthly += some_dollars(rng)


def sign(rng, files):
    _, line = a_line(rng, files, rng.random() < 0.3)
    line.monthly, line.days = -line.monthly, {day: -each for day, each in line.days.items()}


def section(rng, files):
    a_line(rng, files, rng.random() < 0.3)[1].is_misplaced = True


def lost_line(rng, files):
    bill, line = a_line(rng, files, rng.random() < 0.3)
    bill.lines.remove(line)


def doubled_line(rng, files):
    bill, line = a_line(rng, files, rng.random() < 0.5)
    bill.lines.append(deepcopy(line))


def adjustment_figure(rng, files):
    a_line(rng, files, is_adjustment=True)[1].monthly += some_dollars(rng)


def adjustment_month(rng, files):
    bill, line = a_line(rng, files, is_adjustment=True)
    if line.source and bill.month > NOVEMBER:
        line.source = NOVEMBER


def new_adjustment(rng, files):
    bill, line = a_line(rng, files)
    source = rng.choice([month for month in (OCTOBER, NOVEMBER, bill.month) if month <= bill.month])
    bill.lines.append(Line(line.item, some_dollars(rng), source=source))


def report_figure(rng, files):
    report, (_, cells) = a_row(rng, files)
    cells[rng.choice([*BILLED[report.report]])] += rng.choice((1, -1)) * cents(rng, 90_000)


def lost_row(rng, files):
    report, row = a_row(rng, files)
    report.rows.remove(row)


def lost_file(rng, files):
    files.remove(rng.choice(files))


def doubled_file(rng, files):
    files.append(deepcopy(rng.choice(files)))


OF_BILLS = [
    *(bill_figure, sign, section, lost_line, doubled_line),
    *(adjustment_figure, adjustment_month, new_adjustment),
]


def novembers(files):
    """November's bill and its reports. PJM never resettles that month."""
    (bill,) = (each for each in files if isinstance(each, Bill) and each.month == NOVEMBER)
    reports = (each for each in files if isinstance(each, Report))
    return bill, [each for each in reports if each.days[0].month == NOVEMBER.month]


def bill_more(bill, item, day, amount):
    line = next(each for each in bill.lines if each.item == item and not each.source)
    if line.days:
        line.days[day] += amount
    else:
        line.monthly += amount


def wrong_november(rng, files):
    """The bill is wrong, alone or together with a row that a formula covers. Returns the bill."""
    bill, reports = novembers(files)
    name = rng.choice(["ORCh", "Regulation", "Spot"])
    number, item = rng.choice([*BILLED[name].items()])
    day = rng.choice(next(each for each in reports if each.report == name).days)
    amount = rng.choice((1, -1)) * cents(rng, 90_000)
    bill_more(bill, item, day, amount)
    for report in reports if name != "Spot" and rng.random() < 0.6 else ():
        if report.report == name and day in report.days:
            dict(report.rows)[day][number] += amount
    return bill


@dataclass
class Edited:
    """A file whose text is changed."""

    file: object
    change: object

    def text(self, account):
        return self.change(self.file.text(account))


def edit(rng, files, change, names=BILLED, copy=False):
    """Changes the text of one report, or of a copy of it."""
    reports = [each for each in files if isinstance(each, Report) and each.report in names]
    for report in rng.sample(reports, min(len(reports), 1)):
        files.append(Edited(report, change))
        files[:] = [each for each in files if copy or each is not report]


def lost_files(rng, files):
    share = rng.choice((0.1, 0.3, 0.6))
    files[:] = [each for each in files if rng.random() > share]


def failed_download(rng, files):
    edit(rng, files, lambda _: "Authentication failure")


def cut_file(rng, files):
    at, share = rng.randrange(len(files)), rng.uniform(0.3, 1)
    files[at] = Edited(files[at], lambda text: text[: int(len(text) * share)])


def cut_after_a_line(rng, files):
    at, kept = rng.randrange(len(files)), -rng.randint(1, 6)
    files[at] = Edited(files[at], lambda text: "".join(text.splitlines(True)[:kept]))


def fetched_early(rng, files):
    """The last days had no rows yet, or the month had none."""
    for at, report in enumerate(files):
        if isinstance(report, Report) and not report.counter and rng.random() < 0.4:
            created = report.days[-1] + timedelta(rng.randint(0, 3))
            last = created - timedelta(rng.randint(1, 4))
            rows = [] if report.report in MONTHLY else [r for r in report.rows if r[0] <= last]
            files[at] = replace(report, created=created, rows=rows)


def no_creation_time(rng, files):
    edit(rng, files, lambda text: re.sub(r",Report Creation.*M", "", text))


def no_dates_in_title(rng, files):
    edit(rng, files, lambda text: re.sub("Start Date:.*\n", "", text))


def other_dates_in_title(rng, files):
    edit(rng, files, lambda text: re.sub(r"(Date:,\d\d/\d\d)/2017", r"\1/2016", text))


def renamed(rng, files):
    edit(rng, files, lambda text: f"New {text}", copy=rng.random() < 0.5)


def renumbered(rng, files):
    name, old, new = rng.choice(
        [
            *(("Regulation", n, "2340.40") for n in ("2340.11", "2340.12", "2340.32")),
            *(("Spot", "1200.01", new) for new in ("1200.02", "1200.41")),
            *(("ORCh", n, "1370.77") for n in ("1370.11", "1370.01")),
        ]
    )
    edit(rng, files, lambda text: text.replace(old, new), [name])


def gained_column(rng, files):
    """November's later days have another column, and the bill has its dollars."""
    name, number = rng.choice(
        [("ORCh", "1375.03"), ("ORCh", "1370.55"), ("Regulation", "2340.02"),
         ("Regulation", "2340.55"), ("Spot", "1200.02")]
    )  # fmt: skip
    bill, reports = novembers(files)
    report = [each for each in reports if each.report == name][-1]
    report.gained = number
    for day in report.days:
        bill_more(bill, int(number[:4]), day, 2)


def saved_by_a_spreadsheet(rng, files):
    edit(
        rng,
        files,
        lambda text: re.sub(r"(\.\d*?)0+\b", r"\1", text).replace(".,", ",").replace(".\r", "\r"),
    )


def own_export(rng, files):
    """It has our figures, which are the right ones."""
    for report in [each for each in novembers(files)[1] if each.report == "ORCh"]:
        ours = deepcopy(report)
        for _, cells in ours.rows:
            cells |= {"1370.01": cells["3000.37"], "1375.01": cells["1375.36"]}
        files.append(Edited(ours, lambda t: re.sub(r"\(EPT\):,[^ ]*", "(GMT):,01/01/2026", t)))


# Those that need November's files whole come first.
OBSCURING = [
    *(gained_column, own_export, fetched_early, lost_files, failed_download, no_creation_time),
    *(no_dates_in_title, other_dates_in_title, renamed, renumbered, saved_by_a_spreadsheet),
    *(doubled_file, cut_file, cut_after_a_line),
]


def obscure(rng, files, account):
    """Each account gets its own change, and may get two more. Returns their names."""
    chosen = {OBSCURING[account % len(OBSCURING)], *rng.sample(OBSCURING, rng.randint(0, 2))}
    changes = sorted(chosen, key=OBSCURING.index)
    for change in changes:
        if files:
            change(rng, files)
    return " ".join(change.__name__ for change in changes)
