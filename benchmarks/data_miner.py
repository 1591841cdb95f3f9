"""Write a month of made-up prices in the form of Data Miner's, and a report that needs few of them.

    python -m benchmarks.data_miner FOLDER

FOLDER gets inputs/da_hrl_lmps.csv with five million rows, pjm/ and formulas.txt. One of the
report's prices is wrong, so a check exits with 1.
"""

import sys
from pathlib import Path

import duckdb

from msrs.sql import literal

_NODES, _HOURS = 6_721, 744
_FORMULAS = """\
1210.01 = 1210.21 * (1210.22 + 1210.23)
1210.22 = da_hrl_lmps.congestion_price_da by pnode_id
1210.23 = da_hrl_lmps.system_energy_price_da
"""
_PRICES = f"""
    create view prices as select
        timestamp '2025-01-01 00:00:00' + to_hours(hour) as ept, 50000 + node as pnode_id,
        (20 + hash(hour) % 9000 / 100)::decimal(9, 2) as energy,
        ((hash(hour, node) % 20000000)::integer / 1e6 - 10)::decimal(9, 6) as congestion
    from range({_HOURS}) as hours (hour), range({_NODES}) as nodes (node)
"""
_TABLE = """
    select
        strftime(ept + interval 5 hour, '%-m/%-d/%Y %-I:%M:%S %p') as datetime_beginning_utc,
        strftime(ept, '%-m/%-d/%Y %-I:%M:%S %p') as datetime_beginning_ept, pnode_id,
        'STATION ' || pnode_id as pnode_name, '138 KV' as voltage, 'T' || pnode_id % 9 as equipment,
        'LOAD' as type, 'ZONE' || pnode_id % 20 as zone, energy as system_energy_price_da,
        energy + congestion as total_lmp_da, congestion as congestion_price_da,
        0.0 as marginal_loss_price_da, 'True' as row_is_current, 1 as version_nbr
    from prices
"""
_ROWS = """
    select concat_ws(
        ',', 10001, strftime(ept, '%m/%d/%Y ') || printf('%02d', hour(ept) + 1), pnode_id, 100,
        congestion, printed, round(100 * (congestion + printed), 2)
    )
    from (select *, energy + (ept = '2025-01-09 12:00:00')::integer as printed from prices)
    where pnode_id < 50005 order by ept, pnode_id
"""
_TITLE = """\
Congestion Charge Details
Customer Account:,Benchmark Power,Report Creation Timestamp (EPT):,02/07/2025 06:30:00 AM
Start Date:,01/01/2025,End Date:,01/31/2025
4000.01,4000.05,4000.20,1210.21,1210.22,1210.23,1210.01
Customer ID,EPT Hour Ending,Pnode ID,MWh,Congestion ($/MWh),Energy ($/MWh),Charge ($)
"""


def write(folder: Path) -> None:
    for name in ("inputs", "pjm"):
        (folder / name).mkdir(parents=True)
    with duckdb.connect() as connection:
        connection.execute(f"set enable_progress_bar = false; {_PRICES}")
        connection.execute(f"copy ({_TABLE}) to {literal(folder / 'inputs/da_hrl_lmps.csv')}")
        rows = "".join(f"{row}\n" for (row,) in connection.execute(_ROWS).fetchall())
    (folder / "pjm/congestion.csv").write_text(f"{_TITLE}{rows}End of Report\n")
    (folder / "formulas.txt").write_text(_FORMULAS)


if __name__ == "__main__":
    write(Path(sys.argv[1]))
