"""The project as dbt compiled it: each model's and test's SQL, and what must come before it."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from msrs.engines import user_cache
from msrs.sql import identifier, literal
from msrs.terminal import Step


class Node(NamedTuple):
    name: str
    kind: str  # table, view or test
    database: str
    schema: str
    sql: str
    parents: list[str]  # each as SCHEMA.NAME
    description: str = ""
    column_descriptions: Mapping[str, str] = {}
    is_gate: bool = False  # a table of issues, whose errors stop what depends on it
    tests_inputs: bool = False

    @property
    def relation(self) -> str:
        return ".".join(map(identifier, (self.database, self.schema, self.name)))

    def comments(self, kind: str, relation: str) -> list[str]:
        texts = {f"{kind} {relation}": self.description} | {
            f"column {relation}.{identifier(name)}": text
            for name, text in self.column_descriptions.items()
        }
        return [f"comment on {what} is {literal(text)}" for what, text in texts.items() if text]


class Outcome(NamedTuple):
    errors: dict[str, str]  # each node that could not be built, with the reason
    failed_tests: list[Node]


def plan_of(is_check: bool, work: Path, step: Step) -> list[Node]:
    """dbt is imported only if the user's cache has no plan of this project."""

    def compiled() -> bytes:
        step("Preparing the models. Later runs skip this step", "")
        from msrs.engines import dbt_run

        return json.dumps(nodes_in(dbt_run.compile_project(work, is_check))).encode()

    kept = user_cache.kept("check" if is_check else "build", compiled)
    return [Node(*each) for each in json.loads(kept)]


def nodes_in(manifest: Path) -> list[Node]:
    """Those that dbt compiled, which leaves out the ones that were not selected."""
    listed = json.loads(manifest.read_bytes())["nodes"]
    nodes = {key: listed[key] for key in sorted(listed) if listed[key].get("compiled")}
    return [_node(each, nodes) for each in nodes.values()]


def _node(node: dict[str, Any], nodes: dict[str, Any]) -> Node:
    config = node["config"]
    described = {} if config["schema"] else node  # only the default schema is for users
    parents = [nodes[key] for key in node["depends_on"]["nodes"] if key in nodes]
    return Node(
        node["name"],
        config["materialized"],
        node["database"],
        node["schema"],
        node["compiled_code"],
        sorted({f"{each['schema']}.{each['name']}" for each in parents}),
        described.get("description", ""),
        {name: column["description"] for name, column in described.get("columns", {}).items()},
        any("show_issues" in hook["sql"] for hook in config.get("post-hook", [])),
        node["resource_type"] == "test" and node["fqn"][1:3] != ["data", "check"],
    )
