with source as (

    {{ raw_rows('resources') }}

)

select
    {{ cell('mrkt_resrc_id') }},
    {{ cell('mrkt_resrc_name') }},
    {{ cell('mrkt_resrc_type') }},
    {{ cell('subzone') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
