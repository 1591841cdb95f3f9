"""When a check ran, and with what."""

from datetime import date

from msrs.sql import Connection, records


def sentence(connection: Connection) -> str:
    (run,) = records(connection, "from evidence.settings cross join stored_build")
    against = "what their own determinants give"
    if run["has_inputs"]:
        against = f"the inputs in {run['inputs_path']}"
    elif run["inputs_path"]:
        against += f" and with any table in {run['inputs_path']} that a formula names"
    days = f" from {run['first_date']:%m/%d/%Y}" if run["first_date"] > date.min else ""
    days += f" to {run['last_date']:%m/%d/%Y}" if run["last_date"] < date.max else ""
    return (
        f"Checked on {run['checked_at']:%m/%d/%Y at %H:%M} UTC. PJM's reports{days} were"
        f" compared with {against}, with a tolerance of ${run['tolerance'].normalize():f}."
    )


def inputs(connection: Connection) -> list[str]:
    """The names of the inputs that were given."""
    query = "from evidence.given_inputs"
    return sorted(name for (name,) in connection.execute(query).fetchall())
