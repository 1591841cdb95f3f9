with source as (

    {{ raw_rows('tier2_prices') }}

)

select
    case when {{ hours_agree() }} then coalesce(gmt.hour_id, utc.hour_id, ept.hour_id) end as hour_id,
    ept.is_first_02 and gmt.hour_id is null and utc.hour_id is null as is_bare_02,
    {{ cell('subzone') }},
    {{ cell('srmcp') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
left join {{ ref('pjm_msrs', 'int_hours') }} as ept on source.ept_hour_ending = ept.ept_hour_ending
left join {{ ref('pjm_msrs', 'int_hours') }} as gmt on source.gmt_hour_ending = gmt.gmt_hour_ending
left join {{ ref('pjm_msrs', 'int_hours') }} as utc
    on {{ parse_timestamp('source.datetime_beginning_utc') }} = utc.utc_start
