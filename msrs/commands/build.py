"""msrs build: settles a folder of inputs, and keeps the result under its label."""

import shutil
from pathlib import Path

from msrs import catalogue, terminal
from msrs.engines import DATABASE
from msrs.engines.settlement import Settings, check_memory_limit, new_database, settle
from msrs.errors import Refusal
from msrs.reading.inputs.folder import check_folders, land_inputs
from msrs.results import build_summary, issues
from msrs.store import database, history
from msrs.store.workspace import output_workspace, publish, warnings_of
from msrs.writing import refusals

_CHECK_MODELS = ("path:models/check",)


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
            sequence = 1 + max((each.sequence for each in kept.values()), default=0)
            database.stamp(connection, label, sequence, inputs)
            totals = build_summary.report_totals(connection)
            notes = [*build_summary.notes(connection), *issues.warnings(connection).lines(20)]

        step("Publishing", "")
        # The history first, so that whatever msrs.duckdb holds is always kept there too.
        copies = [(each.path, each.label) for each in others if each.path.name == database.BUILD]
        moves = [
            (Path(shutil.copyfile(path, work / f"copy-{number}")), history.label_file(out, name))
            for number, (path, name) in enumerate([*copies, (work / DATABASE, label)])
        ]
        spares = publish([*moves, (work / DATABASE, out / database.BUILD)])
        refusals.clear_old_list(out)

    terminal.table(
        ["Report", "Rows", "Charges ($)", "Credits ($)"],
        (
            [
                catalogue.layout_title(each.layout),
                f"{each.row_count:,}",
                *map(terminal.dollars, (each.charges, each.credits)),
            ]
            for each in totals
        ),
    )
    terminal.say()
    for note in (*notes, *warnings_of(spares)):
        terminal.say(note)
    built = spares.get(out / database.BUILD, out / database.BUILD)
    terminal.say(f'Built {built}, with the label "{label}".')
