"""A check: holds PJM's reports and bills against their own operands and the user's inputs."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

from msrs import catalogue
from msrs.api.calls import PathName, Result, one_call, optional_path, path_of, paths_of, quiet
from msrs.engines import DATABASE
from msrs.engines.settlement import Settings, check_memory_limit, new_database, settle
from msrs.errors import Refusal
from msrs.formulas.file import read_formulas
from msrs.formulas.landing import land_formulas
from msrs.formulas.tables import land_tables
from msrs.reading.inputs.folder import check_folders
from msrs.reading.inputs.ledger import check_ledger, land_ledger
from msrs.reading.inputs.notes import check_notes, land_notes
from msrs.reading.pjm.downloads import land_downloads
from msrs.results.check_summary import Summary, gather
from msrs.results.report_rows import date_range
from msrs.store import database, earlier_check, history
from msrs.store.workspace import output_workspace, publish, warnings_of
from msrs.terminal import Step
from msrs.writing import (
    check_files,
    check_workbook,
    dispute_files,
    earlier_files,
    refusals,
    starter,
    typed_tables,
    verdict,
)


@dataclass(frozen=True)
class CheckResult(Result):
    details: Summary = field(repr=False)  # what the command prints


@one_call()
def check(
    downloads: PathName | Iterable[PathName],
    out: PathName,
    *,
    inputs: PathName | None = None,
    whole_market: bool = False,
    bill: PathName | Iterable[PathName] | None = None,
    tolerance: str | Decimal | float = "0.01",
    start: str | date | None = None,
    end: str | date | None = None,
    notes: PathName | None = None,
    formulas: PathName | None = None,
    ledger: PathName | None = None,
    strict: bool = False,
    max_age: int | None = None,
    memory_limit: str | None = None,
    progress: Step = quiet,
) -> CheckResult:
    """Does what `msrs check` does, with the same options. Bad input raises msrs.Refusal.

    Findings raise nothing: they set the result's exit_status. Its summary is that of summary.json.
    """
    downloads, bills = paths_of(downloads, "downloads"), paths_of(bill or (), "bill")
    out, inputs = path_of(out, "out"), optional_path(inputs, "inputs")
    notes, formulas = optional_path(notes, "notes"), optional_path(formulas, "formulas")
    ledger, tolerance = optional_path(ledger, "ledger"), str(tolerance)
    _check_options([*downloads, *bills], tolerance, max_age)
    first, last = date_range(*(None if day is None else str(day) for day in (start, end)))
    check_memory_limit(memory_limit)
    if inputs:
        check_folders(inputs, out)
    if notes:
        check_notes(notes, [out / name for name in earlier_files.NAMES])
    if ledger:
        check_ledger(ledger)
    equations = read_formulas(formulas) if formulas else []

    with output_workspace(out) as work:
        earlier = earlier_check.passed_on(out, work)
        earlier_files.refuse_foreign(out)
        with new_database(work, memory_limit) as landing:
            own = [out, *filter(None, [inputs, notes, formulas, ledger])]
            layouts = land_downloads(downloads, bills, own, landing, progress, (first, last))
            figures = land_tables(equations, inputs, landing, progress)
            land_formulas(equations, layouts, figures, landing)
            land_notes(notes, out, landing)
            if ledger:
                land_ledger(ledger, landing)
            for name, file in earlier.items():
                landing.add_run_parquet(name, file)
            landing.add_run_table("verdict_options", [[bool(strict), max_age]])
            # Inputs that only name the accounts give nothing to compare.
            has_inputs = any(landing.row_counts[n] for n in catalogue.inputs() if n != "customers")
            has_bills = bool(bills) or "bill_lines" in landing.row_counts
            settings = Settings(
                "check",
                whole_market,
                is_check=True,
                has_inputs=has_inputs,
                tolerance=Decimal(tolerance),
                first_date=first,
                last_date=last,
                memory_limit=memory_limit,
                checked_at=datetime.now(UTC).replace(microsecond=0, tzinfo=None),
            )
            connection = landing.connection
            connection.execute(f"create schema {typed_tables.SCHEMA}")
            settle(landing, settings, out, progress, more=list(typed_tables.nodes(layouts)))

            database.stamp(connection, settings.label, 0, inputs)
            # An earlier check's tie-out must not pass for this one's.
            with_tie_out = has_bills or (out / check_files.TIE_OUT).exists()
            written = check_files.write(connection, work, with_tie_out)
            written += starter.write(connection, layouts, work, out, formulas)
            summary = gather(connection)
            assert summary.verdict
            written.append(verdict.write(summary.verdict, work))
            progress("Writing the workbook", "")
            written.insert(0, check_workbook.write(connection, summary, work))
            written[1:1] = dispute_files.write(connection, work)
        files, remarks = _put_in_place(work, out, written)
        refusals.clear_old_list(out)
    stated = verdict.stated(summary.verdict)
    return CheckResult(stated["exit_status"], stated, files[-1].absolute(), files, remarks, summary)


def _check_options(files: list[Path], tolerance: str, max_age: int | None) -> None:
    if not files:
        raise Refusal("There is nothing to check. Name a download, or a folder of them.")
    if not re.fullmatch(r"\d{1,12}(\.\d{0,9})?|\.\d{1,9}", tolerance, re.ASCII):
        raise Refusal(f'The tolerance "{tolerance}" is not an amount. Write one such as 0.01.')
    if max_age is not None and not re.fullmatch(r"\d{1,5}", str(max_age), re.ASCII):
        raise Refusal(f'The age "{max_age}" is not a number of days. Write one such as 5.')


def _put_in_place(work: Path, out: Path, written: list[str]) -> tuple[list[Path], list[str]]:
    """Returns where the files went, and what the user must be told of them."""
    way = earlier_files.make_way(out, work, written)
    targets, remarks = way.targets, [*way.remarks, *earlier_files.remove(way.stale)]
    # The database holds the findings' states, so it goes last: a check that is killed before then
    # is as if it had not run.
    targets[DATABASE] = out / database.CHECK
    digests = (work / earlier_files.DIGESTS, out / earlier_files.DIGESTS)
    spares = publish([digests, *((work / name, target) for name, target in targets.items())])
    history.drop_old_spares([targets[DATABASE]], spares)
    replaced = [target for target in targets.values() if target not in spares]
    remarks += [*warnings_of(spares), *check_workbook.still_open(replaced)]
    return [spares.get(target, target) for target in targets.values()], remarks
