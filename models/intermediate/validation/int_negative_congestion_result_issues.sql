{{ config(materialized='table', post_hook=refuse_errors()) }}

with settled as (

    select * from {{ ref('pjm_msrs', 'int_negative_congestion_charges') }}
    where scenario = 'inputs'

),

congestion as ({{ usable('negative_congestion') }}),

judged as (

    select
        customer_id,
        month,
        case
            {{ when_zero_total(
                'mth_total_pjm_load_plus_exports',
                'mth_total_pjm_load_plus_exports = 0 and neg_cong_da_opres_ch is null'
            ) }}
            {{ when_too_long(['mth_load_plus_exports', 'da_opres_charge', 'neg_cong_da_opres_ch']) }}
            {{ when_above('mth_load_plus_exports', 'mth_total_pjm_load_plus_exports') }}
        end as fault
    from settled

),

faults as (

    select
        judged.*,
        {{ date_label('judged.month') }} as period,
        congestion.source_file,
        congestion.source_line
    from judged
    left join congestion on judged.month = congestion.month

),

months as (

    select
        congestion.source_file,
        congestion.source_line,
        congestion.month,
        coalesce(max(settled.days_with_totals), 0) as days_given
    from congestion
    left join settled on congestion.month = settled.month
    group by congestion.source_file, congestion.source_line, congestion.month

)

{{ result_errors('negative_congestion', ref('pjm_msrs', 'int_opres_settings')) }}

union all
select
    'warning' as severity,
    'incomplete_month' as kind,
    'negative_congestion' as input_name,
    source_file as file,
    source_line as line,
    'month' as column_name,
    {{ date_label('month') }} as value,
    'The month is incomplete, with ' || cast(days_given as string) || ' of its '
    || cast(day(last_day(month)) as string) || ' days, so its negative congestion charge is an estimate.' as message
from months
where days_given < day(last_day(month))
