"""The least that any DuckDB build must do: read the inputs and store a report-sized table.

    python -m benchmarks.duckdb_floor FOLDER OUT.duckdb

Nothing is settled or checked. Each computed column is filled from an input that varies as it
does, by account or only by hour, so that it costs about as much to compress.
"""

import argparse
from pathlib import Path

import duckdb

ID, LABEL, MWH_3, MWH_6 = "integer", "varchar", "decimal(18, 3)", "decimal(18, 6)"
# Column types in file order. DuckDB parses decimals of up to 18 digits fastest.
INPUTS = {
    "customers": [ID, LABEL],
    "dasr_market": [LABEL, MWH_3, MWH_3, MWH_3],
    "rt_load": [ID, LABEL, MWH_6, MWH_6],
    "da_bids": [ID, LABEL, MWH_3, MWH_3, MWH_3],
    "dasr_awards": [ID, ID, LABEL, MWH_3],
    "dasr_bilaterals": [ID, LABEL, ID, ID, MWH_3],
}

# da_bids is read on its own, since joining it to rt_load is already part of settling.
REPORT = """
create table rpt_dasr_summary as
select
    l.customer_id,
    c.customer_code,
    l.ept_hour_ending,
    m.ept_hour_ending as gmt_hour_ending,
    m.tot_pjm_clrd_base_dasr_mwh::decimal(22, 3) as tot_pjm_clrd_base_dasr_mwh,
    l.rt_load::decimal(22, 6) as rt_load,
    m.tot_pjm_clrd_base_dasr_mwh::decimal(22, 6) as total_pjm_rt_load,
    l.rt_load::decimal(22, 9) as base_dasr_obligation,
    0::decimal(11, 3) as bilateral_dasr_sales,
    0::decimal(11, 3) as bilateral_dasr_purchases,
    l.rt_load::decimal(22, 9) as adjusted_base_dasr_oblig,
    m.tot_pjm_clrd_base_dasr_mwh::decimal(22, 9) as tot_pjm_base_adj_dasr_oblig,
    m.tot_pjm_clrd_additional_dasr_mwh::decimal(22, 3) as tot_pjm_clrd_additional_dasr_mwh,
    l.rt_load::decimal(22, 3) as dasr_demand,
    l.dasr_load_reconciliation_energy::decimal(22, 6) as dasr_load_reconciliation_energy,
    l.rt_load::decimal(25, 6) as dasr_demand_difference,
    m.tot_pjm_clrd_base_dasr_mwh::decimal(25, 6) as total_pjm_dasr_demand_difference,
    l.dasr_load_reconciliation_energy::decimal(25, 6) as additional_dasr_obligation,
    m.tot_pjm_clrd_additional_dasr_mwh::decimal(25, 6) as tot_pjm_additional_dasr_oblig,
    m.tot_pjm_clrd_base_dasr_mwh::decimal(22, 2) as total_pjm_dasr_credits,
    l.rt_load::decimal(22, 2) as base_dasr_charge,
    l.dasr_load_reconciliation_energy::decimal(22, 2) as additional_dasr_charge,
    m.dasrmcp::decimal(22, 3) as dasrmcp,
    0::decimal(22, 3) as cleared_dasr_mwh,
    0::decimal(22, 2) as dasr_credit,
    'current' as version
from rt_load as l
inner join dasr_market as m on l.ept_hour_ending = m.ept_hour_ending
inner join customers as c on l.customer_id = c.customer_id
where m.dasrmcp <> 0 or l.dasr_load_reconciliation_energy <> 0
"""


def write_floor(folder: Path, out: Path) -> None:
    out.unlink(missing_ok=True)
    with duckdb.connect(out) as connection:
        for name, types in INPUTS.items():
            file = connection.read_csv(str(folder / f"{name}.csv"), header=True, dtype=types)
            file.create_view(f"{name}_csv")
            kind = "view" if name in ("rt_load", "da_bids") else "table"
            connection.execute(f"create temp {kind} {name} as from {name}_csv")
        connection.execute("select max(columns(*)) from da_bids").fetchall()
        connection.execute(REPORT)


def main() -> None:
    parser = argparse.ArgumentParser(description="Read the inputs and store a report-sized table.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("out", type=Path, help="the DuckDB file to write; it is replaced")
    arguments = parser.parse_args()
    write_floor(arguments.folder, arguments.out)


if __name__ == "__main__":
    main()
