with source as (

    {{ raw_rows('download_titles') }}

)

select
    {{ cell('layout') }},
    {{ cell('title') }},
    {{ cell('customer_name') }},
    {{ cell('customer_code') }},
    {{ cell('customer_id') }},
    {{ cell('first_date') }},
    {{ cell('last_date') }},
    {{ cell('created_at') }},
    {{ cell('created_at_gmt') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
