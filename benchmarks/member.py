"""One member's month with all five reports, cut from the sample, and a one-model dbt project."""

import csv
from pathlib import Path

import duckdb

from msrs import catalogue
from msrs.project import PROJECT
from msrs.sql import records

# A load server that also generates, with the curtailment provider's registrations.
_ACCOUNTS = {"90101", "90401"}


def write_member(folder: Path, sample_database: Path) -> None:
    """The sample's rows for these accounts, with the totals that its whole market gives.

    No real month has all five reports, so this holds one month from each period.
    """
    folder.mkdir()
    with duckdb.connect(sample_database, read_only=True) as connection:
        totals = {
            name: {row["period"]: row for row in records(connection, query)}
            for name, query in {
                "dasr_market": "select *, ept_hour_ending as period from fct_dasr_hours",
                "opres_market": "select *, strftime(operating_date, '%m/%d/%Y') as period"
                " from fct_opres_days",
            }.items()
        }
        owned = connection.execute(
            "select mrkt_resrc_id::varchar, ept_hour_ending from fct_da_sync_hours"
            f" where customer_id in ({', '.join(_ACCOUNTS)})"
        ).fetchall()
    for name, table in catalogue.inputs().items():
        seed = _seed(name)
        rows = [row for row in seed if _is_ours(row)]
        if name == "da_sync_schedules":
            rows = [r for r in rows if (r["mrkt_resrc_id"], r["ept_hour_ending"]) in owned]
        for row in rows if name in totals else ():
            published = totals[name][row.get("ept_hour_ending") or row["date"]]
            row.update(
                {c.name: published[c.name] for c in table.columns if c.meta.get("published")}
            )
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(seed[0]))
            writer.writeheader()
            writer.writerows(rows)


def _seed(name: str) -> list[dict[str, str]]:
    with (PROJECT / "seeds" / f"{name}.csv").open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _is_ours(row: dict[str, str]) -> bool:
    parties = {value for name, value in row.items() if name.endswith("customer_id")}
    return not parties or bool(parties & _ACCOUNTS)


def write_one_model_project(folder: Path) -> None:
    (folder / "models").mkdir(parents=True)
    (folder / "models" / "one.sql").write_text("select 1 as one")
    (folder / "dbt_project.yml").write_text(
        "name: one\nprofile: one\nflags: {send_anonymous_usage_stats: false}\n"
    )
    (folder / "profiles.yml").write_text(
        "one:\n  target: dev\n  outputs:\n    dev: {type: duckdb, path: one.duckdb}\n"
    )
