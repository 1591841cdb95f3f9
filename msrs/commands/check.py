"""msrs check: holds PJM's reports and bills against their own operands and the user's inputs."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

from msrs import catalogue, terminal
from msrs.engines import DATABASE
from msrs.engines.settlement import Settings, check_memory_limit, new_database, settle
from msrs.errors import Refusal
from msrs.formulas.file import read_formulas
from msrs.formulas.landing import land_formulas
from msrs.reading.inputs.folder import check_folders, land_inputs
from msrs.reading.inputs.notes import check_notes, land_notes
from msrs.reading.pjm.downloads import land_downloads
from msrs.results.check_summary import gather
from msrs.results.report_rows import date_range
from msrs.store import database, earlier_check
from msrs.store.workspace import output_workspace, publish, warnings_of
from msrs.writing import (
    check_files,
    check_summary,
    check_workbook,
    earlier_files,
    refusals,
    starter,
    typed_tables,
    verdict,
)

_HISTORY_MODELS = ("fct_label_months+", "fct_label_line_items+")
_TESTS_OF_INPUTS = ("test_type:generic", "path:tests/data/*.sql")


def check(
    downloads: Sequence[Path],
    out: Path,
    inputs: Path | None = None,
    whole_market: bool = False,
    bills: Sequence[Path] = (),
    tolerance: str = "0.01",
    start: str | None = None,
    end: str | None = None,
    memory_limit: str | None = None,
    notes: Path | None = None,
    formulas: Path | None = None,
    strict: bool = False,
    max_age: int | None = None,
) -> bool:
    """Returns whether the exit status is 1."""
    if not re.fullmatch(r"\d{1,12}(\.\d{0,9})?|\.\d{1,9}", tolerance, re.ASCII):
        raise Refusal(f'The tolerance "{tolerance}" is not an amount. Write one such as 0.01.')
    first, last = date_range(start, end)
    check_memory_limit(memory_limit)
    if inputs:
        check_folders(inputs, out)
    if notes:
        check_notes(notes, [out / name for name in earlier_files.NAMES])
    equations = read_formulas(formulas) if formulas else []

    with output_workspace(out) as work, terminal.progress() as step:
        earlier = earlier_check.tracked_findings(out, work)
        earlier_files.refuse_foreign(out)
        with new_database(work, memory_limit) as landing:
            own = [out, *filter(None, [inputs, notes, formulas])]
            layouts = land_downloads(downloads, bills, own, landing, step, (first, last))
            land_formulas(equations, layouts, landing)
            if inputs:
                land_inputs(inputs, landing, step)
            if notes:
                land_notes(notes, landing)
            if earlier:
                landing.add_run_parquet("earlier_findings", earlier)
            landing.add_run_table("verdict_options", [[strict, max_age]])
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
            excluded = _HISTORY_MODELS if has_inputs else (*_HISTORY_MODELS, *_TESTS_OF_INPUTS)
            settle(landing, settings, excluded, out, step)

            connection = landing.connection
            step("Storing the other reports", "")
            typed_tables.create(connection, layouts)
            database.stamp(connection, settings.label, 0, inputs)
            # An earlier check's tie-out must not pass for this one's.
            with_tie_out = has_bills or (out / check_files.TIE_OUT).exists()
            written = check_files.write(connection, work, with_tie_out)
            written += starter.write(connection, layouts, work, out, formulas)
            summary = gather(connection)
            assert summary.verdict  # only an earlier format has none
            written.append(verdict.write(summary.verdict, work))
            step("Writing the workbook", "")
            written.insert(0, check_workbook.write(connection, summary, work))
        placed, remarks = _put_in_place(work, out, written)
        refusals.clear_old_list(out)
    check_summary.show(summary, remarks)
    terminal.say(f"Wrote {', '.join(placed[:-1])} and {placed[-1]} to {out}.")
    return bool(summary.verdict["exit_status"])


def _put_in_place(work: Path, out: Path, written: list[str]) -> tuple[list[str], list[str]]:
    """Returns the names that the files have, and what the user must be told of them."""
    targets, remarks = earlier_files.make_way(out, work, written)
    # The database holds the findings' states, so it goes last: a check that is killed before then
    # is as if it had not run.
    targets[DATABASE] = out / database.CHECK
    digests = (work / earlier_files.DIGESTS, out / earlier_files.DIGESTS)
    spares = publish([digests, *((work / name, target) for name, target in targets.items())])
    replaced = [target for target in targets.values() if target not in spares]
    remarks += [*warnings_of(spares), *check_workbook.still_open(replaced)]
    return [spares.get(target, target).name for target in targets.values()], remarks
