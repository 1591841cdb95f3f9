with source as (

    {{ raw_rows('other_columns') }}

)

select
    {{ cell('column_position') }},
    {{ cell('column_number') }},
    {{ cell('column_name') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
