"""A download with a cell that cannot be read does not stop a check, unless the user named it.

Such a cell is known only once the models have run. So the check runs again without that file.
"""

from msrs.reading.issues import Issue
from msrs.reading.landing import Landing
from msrs.reading.pjm.not_reports import as_warning
from msrs.results import issues
from msrs.sql import scalar

# These files were read, and contradict themselves or each other. Only the user can choose.
_CONTRADICTIONS = ["conflicting_rows", "unranked_downloads", "wrong_total"]
# Unless it is a bill with a wrong or missing total, and a sound bill of that period is here too.
_REPLACED_BILLS = """
    with unsound as (from {issues} where kind in ('wrong_total', 'no_total'))
    select unsound.* from unsound
    join main_intermediate.chk_bills as bills using (file)
    semi join (from main_intermediate.chk_bills anti join unsound using (file)) as sound
        using (customer_id, first_date, last_date)
"""


def set_aside(landing: Landing) -> bool:
    """Makes a warning of each such file's first error, and leaves it out if any other is left."""
    connection = landing.connection
    if not (relation := issues.of_every_subject(connection)):
        return False
    faults = f"from {relation} where severity = 'error' and not list_contains(?, kind)"
    built = "select table_name from duckdb_tables() where schema_name = 'main_intermediate'"
    if ("chk_bills",) in connection.execute(built).fetchall():
        faults += f" union all ({_REPLACED_BILLS.format(issues=relation)})"
    first = "qualify row_number() over (partition by file order by line, column_name) = 1"
    errors = connection.execute(f"from ({faults}) {first}", [_CONTRADICTIONS]).fetchall()
    unread = [each for each in map(Issue._make, errors) if each.file in landing.found_in_folders]
    files = {each.file or "" for each in unread}
    landed = "select count(distinct source_file) from main_staging.stg_download_titles"
    if not files or len(files) == scalar(connection, landed):
        return False
    landing.leave_out_files(files)
    connection.execute("delete from landing.loader_issues where list_contains(?, file)", [[*files]])
    rows = list(map(as_warning, unread))
    connection.executemany(
        "insert into landing.loader_issues values (?, ?, ?, ?, ?, ?, ?, ?)", rows
    )
    return True
