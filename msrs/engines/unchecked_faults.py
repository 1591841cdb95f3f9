"""A fault in input rows of days that are not checked does not stop a check.

The faults are known only once the models have run. So the check runs again without those days.
"""

from msrs import catalogue
from msrs.engines.gates import every_issue
from msrs.reading.landing import Landing
from msrs.sql import scalar
from msrs.store.formats import has

_UNCHECKED = "main_intermediate.chk_unchecked_inputs"
_REMEDY = "No download or bill covers this day, so the inputs of all such days were left out."


def set_aside(landing: Landing) -> bool:
    """If no error is of a checked day, makes warnings of them and leaves their days out."""
    connection = landing.connection
    relation = every_issue(connection)
    if not relation or not has(connection, "chk_unchecked_inputs"):
        return False
    errors = f"(from {relation} where severity = 'error')"
    if not scalar(connection, f"select count(*) from {errors}"):
        return False
    # A fault in a result may cite no row. If it is of a checked day, the second run meets it too.
    blocking = f"""
        select count(*) from {errors} as errors anti join {_UNCHECKED} as unchecked
            on (errors.input_name, file, line) = (unchecked.input_name, source_file, source_line)
        where file is not null or not list_contains(?, errors.input_name)
    """
    if scalar(connection, blocking, [list(catalogue.inputs())]):
        return False

    landing.leave_out(f"select input_name, source_row from {_UNCHECKED}")
    connection.execute(
        f"""
        delete from landing.loader_issues where severity = 'error';
        insert into landing.loader_issues
        select * replace (
            'warning' as severity,
            'fault_in_unchecked_day' as kind,
            message || ' {_REMEDY}' as message
        ) from {errors}
        """
    )
    return True
