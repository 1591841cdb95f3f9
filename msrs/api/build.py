"""A build: settles a folder of inputs, and keeps the result under its label."""

import shutil
from pathlib import Path
from typing import Literal

from msrs import catalogue
from msrs.api.calls import PathName, Result, one_call, path_of, quiet
from msrs.engines import DATABASE
from msrs.engines.settlement import Settings, check_memory_limit, new_database, settle
from msrs.errors import Refusal
from msrs.reading.inputs.folder import check_folders, land_inputs
from msrs.results import build_summary, issues
from msrs.store import database, history
from msrs.store.workspace import output_workspace, publish, warnings_of
from msrs.terminal import Step
from msrs.writing import refusals


@one_call()
def build(
    inputs: PathName,
    out: PathName,
    *,
    whole_market: bool = False,
    label: str = history.CURRENT,
    replace: bool = False,
    engine: Literal["duckdb", "spark"] = "duckdb",
    memory_limit: str | None = None,
    progress: Step = quiet,
) -> Result:
    """Does what `msrs build` does, with the same options. Bad input raises msrs.Refusal."""
    inputs, out = path_of(inputs, "inputs"), path_of(out, "out")
    check_folders(inputs, out)
    history.check_label(label := str(label or ""))
    check_memory_limit(memory_limit)
    if engine == "spark":
        from msrs.engines.spark import check_available

        check_available()
    elif engine != "duckdb":
        raise Refusal(f'There is no engine "{engine}". The engines are duckdb and spark.')

    with output_workspace(out) as work:
        kept = history.kept_labels(out)
        others = [stamp for stamp in kept.values() if stamp.label != label]
        with new_database(work, memory_limit) as landing:
            land_inputs(inputs, landing, progress)
            for name in ("months", "line_items"):
                rows = (
                    row for each in others for row in history.own_rows(each, f"fct_label_{name}")
                )
                landing.add_run_table(f"kept_{name}", rows)
            settings = Settings(label, whole_market, memory_limit=memory_limit)
            settle(landing, settings, out, progress, engine)

            connection = landing.connection
            may_replace = replace or label == history.CURRENT or label not in kept
            if not may_replace and not history.has_same_results(connection, kept[label]):
                raise Refusal(
                    f'The label "{label}" is kept in {out} with other results. Choose a new label,'
                    " or pass --replace to overwrite it."
                )
            sequence = 1 + max((each.sequence for each in kept.values()), default=0)
            database.stamp(connection, label, sequence, inputs)
            totals = build_summary.report_totals(connection)
            notes = [*build_summary.notes(connection), *issues.warnings(connection).lines(20)]

        progress("Publishing", "")
        # The history first, so that whatever msrs.duckdb holds is always kept there too.
        copies = [(each.path, each.label) for each in others if each.path.parent == out]
        moves = [
            (Path(shutil.copyfile(path, work / f"copy-{number}")), history.label_file(out, name))
            for number, (path, name) in enumerate([*copies, (work / DATABASE, label)])
        ]
        spares = publish([*moves, (work / DATABASE, out / database.BUILD)])
        targets = (history.label_file(out, label), out / database.BUILD)
        history.drop_old_spares(targets, spares)
        refusals.clear_old_list(out)

    reports = [
        {
            "report": catalogue.layout_title(each.layout),
            "rows": each.row_count,
            "charges": each.charges,
            "credits": each.credits,
        }
        for each in totals
    ]
    summary = {"exit_status": 0, "label": label, "reports": reports, "notes": notes}
    files = [spares.get(target, target) for target in targets]
    return Result(0, summary, files[-1].absolute(), files, warnings_of(spares))
