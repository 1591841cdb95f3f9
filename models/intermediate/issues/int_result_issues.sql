with settings as (

    select * from {{ ref('pjm_msrs', 'int_accepted_settings') }}

),

hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

{% for name, model in [
    ('dasr', 'int_dasr_charges'), ('opres', 'int_opres_charges'), ('congestion', 'int_negative_congestion_charges'),
    ('da_sync', 'int_da_sync_credits'), ('tier2', 'int_tier2_credits')
] -%}
    {{ name }} as {{ streamed() }} (

        select * from {{ ref('pjm_msrs', model) }}
        where origin = 'inputs' and has_totals

    ),

{% endfor -%}

dasr_market as ({{ usable('dasr_market') }}),

opres_market as ({{ usable('opres_market') }}),

negative_congestion as ({{ usable('negative_congestion') }}),

schedules as ({{ usable('da_sync_schedules') }}),

assignments as ({{ usable('tier2_assignments') }}),

-- Each row's first fault, as 'kind|column|the account's figure'. A figure is null when its total is
-- zero or when it does not fit its column.
dasr_faults as (

    select
        customer_id,
        hour_id,
        case
            when total_pjm_rt_load = 0 and base_dasr_obligation is null then 'zero_total|total_pjm_rt_load'
            when base_dasr_charge is null and tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig = 0
                then 'zero_total|tot_pjm_base_adj_dasr_oblig'
            {{ when_null([
                'dasr_demand', 'bilateral_dasr_sales', 'bilateral_dasr_purchases', 'cleared_dasr_mwh',
                'dasr_demand_difference', 'base_dasr_obligation', 'adjusted_base_dasr_oblig',
                'additional_dasr_obligation', 'dasr_credit', 'base_dasr_charge', 'additional_dasr_charge'
            ]) }}
            {{ when_above('dasr_demand_difference', 'total_pjm_dasr_demand_difference') }}
            {{ when_above('adjusted_base_dasr_oblig', 'tot_pjm_base_adj_dasr_oblig') }}
            {{ when_above('additional_dasr_obligation', 'tot_pjm_additional_dasr_oblig') }}
            {{ when_above('dasr_credit', 'total_pjm_dasr_credits') }}
        end as fault
    from dasr

),

faults as (

    select
        'dasr_market' as input_name,
        dasr_market.source_file,
        dasr_market.source_line,
        dasr_faults.customer_id,
        hours.ept_hour_ending as period,
        dasr_faults.fault
    from dasr_faults
    inner join hours on dasr_faults.hour_id = hours.hour_id
    left join dasr_market on dasr_faults.hour_id = dasr_market.hour_id
    where dasr_faults.fault is not null

    union all
    select
        'opres_market' as input_name,
        opres_market.source_file,
        opres_market.source_line,
        daily.customer_id,
        {{ date_label('daily.date') }} as period,
        daily.fault
    from (
        select
            customer_id,
            date,
            case
                when total_pjm_da_load_plus_exports = 0 and da_opres_charge is null
                    then 'zero_total|total_pjm_da_load_plus_exports'
                {{ when_null(['da_load', 'da_opres_exports', 'da_opres_charge', 'bal_opres_charge']) }}
                {{ when_above('load_plus_exports', 'total_pjm_da_load_plus_exports') }}
            end as fault
        from opres
    ) as daily
    left join opres_market on daily.date = opres_market.date

    union all
    select
        'negative_congestion' as input_name,
        negative_congestion.source_file,
        negative_congestion.source_line,
        months.customer_id,
        {{ date_label('months.month') }} as period,
        months.fault
    from (
        select
            customer_id,
            month,
            case
                when mth_total_pjm_load_plus_exports = 0 and neg_cong_da_opres_ch is null
                    then 'zero_total|mth_total_pjm_load_plus_exports'
                {{ when_null(['mth_load_plus_exports', 'da_opres_charge', 'neg_cong_da_opres_ch']) }}
                {{ when_above('mth_load_plus_exports', 'mth_total_pjm_load_plus_exports') }}
            end as fault
        from congestion
    ) as months
    inner join negative_congestion on months.month = negative_congestion.month

    union all
    select
        'da_sync_schedules' as input_name,
        schedules.source_file,
        schedules.source_line,
        da_sync.customer_id,
        hours.ept_hour_ending as period,
        case {{ when_null(['da_sync.da_srmcp_cr', 'da_sync.da_sync_res_opp_cost']) }} end as fault
    from da_sync
    inner join hours on da_sync.hour_id = hours.hour_id
    inner join schedules on da_sync.hour_id = schedules.hour_id and da_sync.mrkt_resrc_id = schedules.mrkt_resrc_id

    union all
    select
        'tier2_assignments' as input_name,
        assignments.source_file,
        assignments.source_line,
        tier2.customer_id,
        hours.ept_hour_ending as period,
        case {{ when_null(['tier2.dsr_srmcp_cr', 'tier2.dsr_synch_res_loc_cr_cleared']) }} end as fault
    from tier2
    inner join hours on tier2.hour_id = hours.hour_id
    inner join assignments
        on tier2.hour_id = assignments.hour_id and tier2.registration_id = assignments.registration_id

),

errors as (

    select
        *,
        split_part(fault, '|', 1) as kind,
        'account ' || cast(customer_id as string) || ' at ' || period as whose
    from faults
    where fault is not null

),

months as (

    select
        negative_congestion.source_file,
        negative_congestion.source_line,
        negative_congestion.month,
        coalesce(max(congestion.days_with_totals), 0) as days_given
    from negative_congestion
    left join congestion on negative_congestion.month = congestion.month
    group by negative_congestion.source_file, negative_congestion.source_line, negative_congestion.month

),

borrowed as (

    select
        'dasr_market' as input_name,
        count(distinct dasr.hour_id) as periods
    from dasr
    left join dasr_market on dasr.hour_id = dasr_market.hour_id
    where dasr_market.hour_id is null

    union all
    select
        'opres_market' as input_name,
        count(distinct opres.date) as periods
    from opres
    left join opres_market on opres.date = opres_market.date
    where opres_market.date is null

)

select
    'error' as severity,
    errors.kind,
    errors.input_name,
    errors.source_file as file,
    errors.source_line as line,
    split_part(errors.fault, '|', 2) as column_name,
    case when errors.kind = 'zero_total' then '0' else nullif(split_part(errors.fault, '|', 3), '') end as value,
    case errors.kind
        when 'zero_total'
            then
                'There is an amount to allocate to ' || errors.whose || ', but this total is zero. '
                || 'Correct the total, or add the rows that make it up.'
        when 'result_too_long'
            then 'This figure for ' || errors.whose || ' is too long for its column. Check the inputs and their units.'
        else
            'This published total is below the ' || split_part(errors.fault, '|', 4) || ' of ' || errors.whose
            || '. Check both, and their units.'
    end as message
from errors
cross join settings
-- A check shows a wrong published total as a variance.
where not settings.is_check or errors.kind = 'result_too_long' or (errors.kind = 'zero_total' and settings.whole_market)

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

union all
select
    'warning' as severity,
    'market_rows_from_downloads' as kind,
    input_name,
    cast(null as string) as file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'Rows that this input lacks, whose PJM-wide figures were taken from the downloads unchecked: '
    || cast(periods as string) || '.' as message
from borrowed
where periods > 0
