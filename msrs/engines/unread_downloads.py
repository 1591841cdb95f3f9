"""A download with a bad cell or an absurd figure does not stop a check, unless the user named it.

Such a cell is known only once the models have run. So the check runs again without that file.
"""

from msrs.engines import overflow
from msrs.engines.gates import every_issue
from msrs.engines.plan import Outcome
from msrs.reading.issues import Issue
from msrs.reading.landing import Landing
from msrs.reading.pjm.not_reports import as_warning
from msrs.sql import scalar

_FIRST_OF_EACH_FILE = "qualify row_number() over (partition by file order by line, column_name) = 1"


def set_aside(landing: Landing, outcome: Outcome) -> bool:
    """Makes a warning of each such file's first error, and leaves it out if any other is left."""
    connection = landing.connection
    if not (relation := every_issue(connection)):
        return False
    query = f"from {relation} where severity = 'error' {_FIRST_OF_EACH_FILE}"
    errors = [*map(Issue._make, connection.execute(query).fetchall())]
    if not errors and any(map(overflow.is_overflow, outcome.errors.values())):
        errors = overflow.absurd_figure(connection)
    unread = [each for each in errors if each.file in landing.found_in_folders]
    files = {each.file or "" for each in unread}
    landed = "select count(distinct source_file) from main_staging.stg_download_titles"
    if not files or len(files) == scalar(connection, landed):
        return False
    landing.leave_out_files(files)
    landing.found_in_folders -= files
    connection.execute("delete from landing.loader_issues where list_contains(?, file)", [[*files]])
    rows = list(map(as_warning, unread))
    connection.executemany(
        "insert into landing.loader_issues values (?, ?, ?, ?, ?, ?, ?, ?)", rows
    )
    return True
