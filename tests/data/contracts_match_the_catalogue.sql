-- Each report's contract, and the relation as built, has the catalogue's columns, order and types.
with described as (

    {{ report_column_rows() }}

)

select
    table_name,
    column_position,
    min(name_and_type) as one_side,
    max(name_and_type) as other_side
from described
group by table_name, column_position
having count(*) <> 3 or min(name_and_type) <> max(name_and_type)
