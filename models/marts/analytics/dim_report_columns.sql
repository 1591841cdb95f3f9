with catalogue as (

    select listed.* from (
        values
        {{ catalogue_rows() }}
    ) as listed (
        column_position, layout, report, table_name, column_name, csv_name, column_number, data_type, unit,
        computed_over, operands
    )

)

select
    layout,
    report,
    table_name,
    column_position,
    column_name,
    csv_name,
    data_type,
    nullif(column_number, '') as column_number,
    nullif(unit, '') as unit,
    nullif(computed_over, '') as computed_over,
    nullif(operands, '') as operands
from catalogue
