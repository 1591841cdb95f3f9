"""What the tests of export, check and explain share: downloads to alter, and runs to read."""

import csv
import json
import shutil
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import random_market
from support import SEEDS, msrs, query, read_csv, write_files

from msrs import catalogue

ALDER, BIRCH, CEDAR, DOGWD = 90101, 90102, 90103, 90104
ELMGEN, FIRGEN, GUMVRT, HAZCSP = 90201, 90202, 90301, 90401


class Download:
    """An exported CSV to alter. Its rows are dicts of text, by the table's column names."""

    def __init__(self, path):
        with path.open(newline="", encoding="utf-8") as file:
            lines = list(csv.reader(file))
        self.name, self.head = path.name, lines[:5]
        (self.layout,) = (
            layout
            for layout in catalogue.reports().values()
            if [column.csv_name for column in layout.columns] == lines[4]
        )
        self.rows = [dict(zip(self.layout.by_name, line, strict=True)) for line in lines[5:-1]]

    def at(self, when):
        return next(row for row in self.rows if period(row) == when)

    def keep(self, start, end):
        """Narrows the rows and the title to some days of one year."""
        self.rows = [r for r in self.rows if start <= period(r)[:10] <= end]
        self.rows = [r for r in self.rows if period(r)[6:10] == start[6:]]
        self.head[2] = ["Start Date:", start, "End Date:", end]
        return self

    def save(self, folder, name=None):
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / (name or self.name)).open("w", newline="", encoding="utf-8") as file:
            lines = [*self.head, *(row.values() for row in self.rows), ["End of Report"]]
            csv.writer(file).writerows(lines)

    def line(self, row):
        return 6 + self.rows.index(row)


def under_verdict(printed):
    """What a check printed after its first line."""
    return printed.partition("\n")[2]


def period(row):
    return row.get("ept_hour_ending") or row.get("date") or row["month"]


def add(row, column, amount):
    row[column] = f"{Decimal(row[column] or 0) + Decimal(amount):f}"


def edit_input(path, change):
    """Rewrites an input with change(row) for each row. A row for which it is False is dropped."""
    rows = read_csv(path)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(row for row in rows if change(row) is not False)


def line_of(path, **cells):
    (line,) = (n for n, row in enumerate(read_csv(path), 2) if cells.items() <= row.items())
    return line


def exported(once, sample, file_format="csv"):
    """The folder of all the sample's reports."""
    return once(
        f"sample-{file_format}",
        lambda folder: msrs("export", sample.out, "--to", folder, "--format", file_format),
    )


def download(once, sample, prefix):
    (path,) = exported(once, sample).glob(f"{prefix}*")
    return Download(path)


def write_member(folder, *customer_ids):
    """Some accounts of the sample, with PJM's published totals."""
    random_market.write_member(SEEDS, folder, customer_ids)
    return folder


@dataclass
class Checked:
    folder: Path
    code: int
    printed: str
    notes: object

    @property
    def out(self):
        return self.folder / "out"

    @property
    def variances(self):
        return read_csv(self.out / "variances.csv")

    def found(self, file):
        """One file's variances, as (period, column, cause)."""
        return [
            (each["period"], each["column_name"], each["cause"])
            for each in self.variances
            if Path(each["file"]).name == file
        ]

    def query(self, sql):
        return query(self.out / "check.duckdb", sql)


def checked(once, name, prepare, *options):
    """Runs `msrs check pjm --out out` once, in a folder that prepare(folder) has filled."""

    def make(folder):
        notes = prepare(folder)
        run = msrs("check", "pjm", "--out", "out", *options, cwd=folder, expect=None)
        assert run.code in (0, 1), run.text
        (folder / "run.json").write_text(json.dumps([run.code, run.out, notes]), "utf-8")

    folder = once(name, make)
    return Checked(folder, *json.loads((folder / "run.json").read_text("utf-8")))


def sample_check(once, sample):
    """The check that `msrs init --sample` suggests, into a folder that holds the sample's build."""

    def prepare(folder):
        shutil.copytree(sample.out, folder / "out")
        shutil.copytree(sample.inputs / "from_pjm" / "reports", folder / "pjm")

    bill = sample.inputs / "from_pjm" / "bill"
    return checked(once, "sample-check", prepare, "--inputs", sample.inputs, "--bill", bill)


def sample_folder_check(once, sample):
    """A check of all that the sample has from PJM, with a note on one finding."""

    def prepare(folder):
        shutil.copytree(sample.inputs / "from_pjm", folder / "pjm")
        write_files(
            folder, {"notes.csv": "finding_id,decision\nbill-90101-20211101-1375,disputed\n"}
        )

    options = ("--inputs", sample.inputs, "--notes", "notes.csv")
    return checked(once, "sample-folder-check", prepare, *options)


AWKWARD_LABEL = "={{ 1+1 }}'\""
AWKWARD_PLACE = "it's {{ 6 × 7 }} {% raw [a]"
AWKWARD_CODES = {1: "=1+1", 2: "../..", 3: "a/b", 4: "A_B", 5: '<&"é>'}
AWKWARD_NAMES = {1: "=SUM(A1:A9)", 2: "@home", 3: "-2+3", 4: "'+kept", 5: 'a <b> & "c",\nd {0}'}


def awkward_build(once):
    """A build whose folder, label, codes and names all look like something other than text."""

    def make(folder):
        def table(header, line):
            return "\n".join([header, *(line(n) for n in AWKWARD_CODES)]) + "\n"

        def quoted(text):
            return '"' + text.replace('"', '""') + '"'

        hour = "11/07/2021 02*"
        files = {
            "customers.csv": table(
                "customer_id,customer_code", lambda n: f"{n},{quoted(AWKWARD_CODES[n])}"
            ),
            "registrations.csv": table(
                "registration_id,customer_id,edc_account_number,end_use_customer,subzone",
                lambda n: f"{n},{n},00{n},{quoted(AWKWARD_NAMES[n])},PJM RTO",
            ),
            "tier2_prices.csv": f"subzone,ept_hour_ending,srmcp\nPJM RTO,{hour},.5\n",
            "tier2_assignments.csv": table(
                "registration_id,ept_hour_ending,dsr_tier2_pjm_scheduled,dsr_tier2_shortfall,"
                "dsr_synch_res_offer_amount",
                lambda n: f"{n},{hour},1,2,3",
            ),
        }
        place = folder / AWKWARD_PLACE
        write_files(place / "in", files)
        msrs("build", place / "in", "--out", place / "out", f"--label={AWKWARD_LABEL}")

    return once("awkward", make) / AWKWARD_PLACE
