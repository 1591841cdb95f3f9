"""The warnings that a build or a check kept about its inputs."""

import streamlit as st

from msrs.dashboard import controls, grid
from msrs.dashboard.stored import Stored
from msrs.terminal import count


def show(source: Stored) -> None:
    total = source.rows("select count(*) as total from input_issues")[0]["total"]
    if not total:
        return
    with st.expander(f"{count(total, 'warning')} about the inputs", icon=":material/warning:"):
        offset = controls.page_offset(total, "warnings")
        issues = source.rows(
            "select coalesce(file, input_name) as place, line, column_name, value, message"
            f" from input_issues order by all limit {controls.PAGE_SIZE} offset {offset}"
        )
        fields = [grid.Field(name) for name in ("File", "Line", "Column", "Value", "Warning")]
        grid.show("Warnings", fields, (issue.values() for issue in issues))
