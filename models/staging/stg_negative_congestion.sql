with source as (

    {{ raw_rows('negative_congestion') }}

)

select
    {{ cell('month') }},
    {{ cell('tot_neg_ex_cong') }},
    {{ cell('mth_total_pjm_load_plus_exports') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
