with source as (

    {{ raw_rows('pjm_dasr_summary') }}

)

select
    case when {{ hours_agree() }} then coalesce(gmt.hour_id, utc.hour_id, ept.hour_id) end as hour_id,
    ept.is_first_02 and gmt.hour_id is null and utc.hour_id is null as is_bare_02,
    {{ cell('customer_id') }},
    {{ cell('customer_code') }},
    {{ cell('tot_pjm_clrd_base_dasr_mwh') }},
    {{ cell('rt_load') }},
    {{ cell('total_pjm_rt_load') }},
    {{ cell('base_dasr_obligation') }},
    {{ cell('bilateral_dasr_sales') }},
    {{ cell('bilateral_dasr_purchases') }},
    {{ cell('adjusted_base_dasr_oblig') }},
    {{ cell('tot_pjm_base_adj_dasr_oblig') }},
    {{ cell('tot_pjm_clrd_additional_dasr_mwh') }},
    {{ cell('dasr_demand') }},
    {{ cell('dasr_load_reconciliation_energy') }},
    {{ cell('dasr_demand_difference') }},
    {{ cell('total_pjm_dasr_demand_difference') }},
    {{ cell('additional_dasr_obligation') }},
    {{ cell('tot_pjm_additional_dasr_oblig') }},
    {{ cell('total_pjm_dasr_credits') }},
    {{ cell('base_dasr_charge') }},
    {{ cell('additional_dasr_charge') }},
    {{ cell('dasrmcp') }},
    {{ cell('cleared_dasr_mwh') }},
    {{ cell('dasr_credit') }},
    {{ cell('version') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
left join {{ ref('pjm_msrs', 'int_hours') }} as ept on source.ept_hour_ending = ept.ept_hour_ending
left join {{ ref('pjm_msrs', 'int_hours') }} as gmt on source.gmt_hour_ending = gmt.gmt_hour_ending
left join {{ ref('pjm_msrs', 'int_hours') }} as utc
    on {{ parse_timestamp('source.datetime_beginning_utc') }} = utc.utc_start
