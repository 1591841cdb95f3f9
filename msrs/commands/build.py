"""msrs build: settles a folder of inputs, and keeps the result under its label."""

import shutil
from pathlib import Path

from msrs import catalogue, input_issues, terminal
from msrs.engines.settlement import DATABASE, Settings, check_memory_limit, new_database, settle
from msrs.errors import Refusal
from msrs.reading.inputs import check_folders, land_inputs
from msrs.sql import Connection, scalar
from msrs.store import database, history
from msrs.store.workspace import output_workspace, publish

# The models that only a check needs are these and all that depend on them.
_CHECK_MODELS = ("int_covered_days+", "int_cell_differences+")


def build(
    inputs: Path,
    out: Path,
    whole_market: bool = False,
    label: str = history.CURRENT,
    replace: bool = False,
    engine: str = "duckdb",
    memory_limit: str | None = None,
) -> None:
    check_folders(inputs, out)
    history.check_label(label)
    check_memory_limit(memory_limit)
    if engine == "spark":
        from msrs.engines.spark import check_available

        check_available()

    with output_workspace(out) as work, terminal.progress() as step:
        kept = history.kept_labels(out)
        others = [stamp for stamp in kept.values() if stamp.label != label]
        with new_database(work, memory_limit) as landing:
            land_inputs(inputs, landing, step)
            for name in ("months", "line_items"):
                rows = (
                    row for each in others for row in history.own_rows(each, f"fct_label_{name}")
                )
                landing.add_run_table(f"kept_{name}", rows)
            settings = Settings(label, whole_market, memory_limit=memory_limit)
            settle(landing, settings, _CHECK_MODELS, out, step, engine)

            connection = landing.connection
            may_replace = replace or label == history.CURRENT or label not in kept
            if not may_replace and not history.has_same_results(connection, kept[label]):
                raise Refusal(
                    f'The label "{label}" is kept in {out} with other results. Choose a new label,'
                    " or pass --replace to overwrite it."
                )
            database.stamp(
                connection, label, 1 + max((s.sequence for s in kept.values()), default=0)
            )
            summary = _summary(connection)
            notes = [*_total_notes(connection), *input_issues.warning_lines(connection)]

        step("Publishing", "")
        # The history first, so that whatever msrs.duckdb holds is always kept there too.
        copies = [(each.path, each.label) for each in others if each.path.name == database.BUILD]
        moves = [
            (Path(shutil.copyfile(path, work / f"copy-{number}")), history.label_file(out, name))
            for number, (path, name) in enumerate([*copies, (work / DATABASE, label)])
        ]
        publish([*moves, (work / DATABASE, out / database.BUILD)])
        input_issues.clear_old_list(out)

    terminal.table(["Report", "Rows", "Charges ($)", "Credits ($)"], summary)
    terminal.say()
    for note in notes:
        terminal.say(note)
    terminal.say(f'Built {out / database.BUILD}, with the label "{label}".')


def _summary(connection: Connection) -> list[list[str]]:
    rows = []
    for layout in catalogue.reports().values():
        row_count = scalar(connection, f"select count(*) from {layout.meta['table']}")
        era = {"legacy": "<", "current": ">="}.get(layout.meta.get("layout", ""))
        if era == "<" and not row_count:
            continue
        amounts = dict(
            connection.execute(
                f"""
                select direction, sum(amount) from (
                    select direction, round(sum(amount), 2) as amount
                    from main_intermediate.int_daily_amounts as amounts
                    join dim_line_items using (line_item)
                    where amounts.report = '{layout.abbreviation}'
                        {f"and operating_date {era} '{catalogue.OPRES_CUTOVER}'" if era else ""}
                    group by direction, line_item, customer_id, date_trunc('month', operating_date)
                )
                group by direction
                """
            ).fetchall()
        )
        figures = [terminal.dollars(amounts.get(side)) for side in ("charge", "credit")]
        rows.append([catalogue.layout_title(layout), f"{row_count:,}", *figures])
    return rows


def _total_notes(connection: Connection) -> list[str]:
    """Says whether PJM's totals were published or computed, and which charges are estimates."""
    notes = []
    for report, fact in (("DASRChCr", "fct_dasr_hours"), ("ORCh", "fct_opres_days")):
        each = "columns('_is_published$')"
        query = f"select bool_or({each}), bool_and({each}) from {fact}"
        flags = connection.execute(query).fetchall()[0]
        if flags[0] is not None:
            computed = "computed over the whole market"
            source = "published" if all(flags) else f"partly published, partly {computed}"
            notes.append(f"{report}: PJM's totals were {source if any(flags) else computed}.")
    estimates = connection.execute(
        "select distinct month from fct_negative_congestion_months where is_estimate order by month"
    ).fetchall()
    if estimates:
        months = ", ".join(f"{month:%m/%Y}" for (month,) in estimates)
        notes.append(f"DaORCong: with days missing, the charge is an estimate for {months}.")
    return notes
