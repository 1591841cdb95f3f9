"""What a check found, in brief."""

from dataclasses import dataclass

from msrs.results import issues
from msrs.sql import Connection, Record, records

_LARGEST = 10


@dataclass
class Summary:
    rows: dict[str, int]
    line_items: list[Record]
    causes: dict[str, int]
    root_causes: list[Record]
    tolerated: Record
    bill: list[Record]
    warnings: list[str]

    @property
    def differs(self) -> bool:
        return bool(self.causes) or any(line["is_variance"] for line in self.bill)


def gather(connection: Connection) -> Summary:
    def counts(column: str, table: str) -> dict[str, int]:
        query = f"select {column}, count(*) from {table} group by 1 order by 1"
        return dict(connection.execute(query).fetchall())

    return Summary(
        counts("status", "fct_checked_rows"),
        records(
            connection,
            """
            select
                line_item, line_item_name, direction,
                sum(pjm_amount) as pjm, sum(our_amount) as ours, sum(difference) as difference
            from fct_checked_line_items join dim_line_items using (line_item)
            group by all order by line_item
            """,
        ),
        counts("cause", "fct_variances"),
        records(
            connection,
            f"""
            from fct_variances where cause <> 'carried'
            order by dollars_at_stake desc, report, customer_id, period_id, item_id, column_position
            limit {_LARGEST}
            """,
        ),
        records(
            connection,
            """
            select count(*) as cells, sum(difference) filter (unit = 'dollars') as net
            from fct_differences where cause = 'within_tolerance'
            """,
        )[0],
        records(connection, "from fct_bill_tie_out order by customer_id, month, line_item"),
        issues.warning_lines(connection),
    )
