with source as (

    {{ raw_rows('resource_owners') }}

)

select
    {{ cell('mrkt_resrc_id') }},
    {{ cell('customer_id') }},
    {{ cell('start_date') }},
    {{ cell('end_date') }},
    {{ cell('resrc_own_share') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
