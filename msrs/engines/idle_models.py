"""Spares dbt the models that can have no rows, since no table that they rest on has any.

The project marks those that are empty whenever their tables are. Each gets an empty table in its
place, with the columns that it had when dbt last built it. A model that has never been built is
always run.
"""

import json
from collections.abc import Iterable, Set
from typing import Any, NamedTuple

from msrs.engines import user_cache
from msrs.sql import Connection, identifier

_MARK = "empty_without_rows"
_LANDED = "source.pjm_msrs.msrs_files."
_SHARED = {"customers", "download_titles"}  # by themselves, they give no subject a row


class _Model(NamedTuple):
    rests_on: list[str]  # landed tables
    place: list[str]  # its database, schema and name
    columns: list[str]  # none unless it is marked


class IdleModels:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._kept = user_cache.kept_file("models", "duckdb")
        known = json.loads(user_cache.read(self._kept) or "{}")
        self._models = {unique_id: _Model(*each) for unique_id, each in known.items()}

    def stand_in(self, tables_met: Set[str]) -> list[str]:
        """Creates the empty tables, and returns the names of their models."""
        idle = [
            model
            for model in self._models.values()
            if model.columns and model.rests_on and tables_met.isdisjoint(model.rests_on)
        ]
        schemas = {_relation(model.place[:2]) for model in idle}
        statements = [f"create schema if not exists {schema}" for schema in schemas]
        statements += (f"create table {_relation(m.place)} ({', '.join(m.columns)})" for m in idle)
        self._connection.execute("; ".join(statements) or "select 1")
        return [model.place[-1] for model in idle]

    def learn(self, nodes: Iterable[Any]) -> None:
        """From the models of a run that had no error, each after those that it selects from."""
        new = [node for node in nodes if node.unique_id not in self._models]
        for node in new:
            rests_on: set[str] = set()
            for parent in node.depends_on.nodes:
                if parent.startswith(_LANDED):
                    rests_on.add(parent.removeprefix(_LANDED))
                elif parent.startswith("model."):
                    rests_on.update(self._models[parent].rests_on)
            place = [node.database, node.schema, node.alias]
            columns = self._columns(place) if node.config.meta.get(_MARK) else []
            self._models[node.unique_id] = _Model(sorted(rests_on - _SHARED), place, columns)
        if new:
            user_cache.write(self._kept, json.dumps(self._models).encode())

    def _columns(self, place: list[str]) -> list[str]:
        described = self._connection.execute(f"describe {_relation(place)}").fetchall()
        return [f"{identifier(name)} {data_type}" for name, data_type, *_ in described]


def _relation(place: list[str]) -> str:
    return ".".join(map(identifier, place))
