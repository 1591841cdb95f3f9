"""The warnings that a build or a check kept about its files."""

import streamlit as st

from msrs.dashboard import table
from msrs.dashboard.fields import Field
from msrs.dashboard.stored import Stored
from msrs.dashboard.table import Table
from msrs.terminal import count

_FIELDS = [
    *(Field("message", "Warning"), Field("coalesce(file, input_name)", "File")),
    *(Field("line", "Line", "id"), Field("column_name", "Column"), Field("value", "Value")),
]
_KEY = ("kind", "input_name", "file", "line", "column_name", "message")


def show(source: Stored) -> None:
    if total := source.row("select count(*) as total from input_issues")["total"]:
        with st.expander(f"{count(total, 'warning')} about the files", icon=":material/warning:"):
            table.show(Table("Warnings", source, "from input_issues", _FIELDS, _KEY, frozen=0))
