with source as (

    {{ raw_rows('pjm_da_negative_congestion_summary') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('customer_code') }},
    {{ cell('month') }},
    {{ cell('tot_neg_ex_cong') }},
    {{ cell('mth_load_plus_exports') }},
    {{ cell('mth_total_pjm_load_plus_exports') }},
    {{ cell('da_opres_charge') }},
    {{ cell('neg_cong_da_opres_ch') }},
    {{ cell('version') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
