"""A download with a cell that cannot be read does not stop a check, unless the user named it.

Such a cell is known only once the models have run. So the check runs again without that file.
"""

from msrs.engines.gates import every_issue
from msrs.reading.issues import Issue
from msrs.reading.landing import Landing
from msrs.reading.pjm.not_reports import as_warning
from msrs.sql import scalar
from msrs.store.formats import has

# These files were read, and contradict themselves or each other. Only the user can choose.
_CONTRADICTIONS = ["conflicting_rows", "unranked_downloads", "wrong_total"]
# Unless it is a bill with a wrong or missing total, and a sound bill of that period is here too.
_OF_REPLACED_BILLS = """
    from {issues} semi join main_intermediate.chk_replaced_bills using (file)
    where kind in ('wrong_total', 'no_total')
"""


def set_aside(landing: Landing) -> bool:
    """Makes a warning of each such file's first error, and leaves it out if any other is left."""
    connection = landing.connection
    if not (relation := every_issue(connection)):
        return False
    faults = f"from {relation} where severity = 'error' and not list_contains(?, kind)"
    if has(connection, "chk_replaced_bills"):
        faults += f" union all ({_OF_REPLACED_BILLS.format(issues=relation)})"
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
