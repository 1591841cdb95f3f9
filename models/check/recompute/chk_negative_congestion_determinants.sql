{{ config(enabled=checking()) }}

{%- set total = 'mth_total_pjm_load_plus_exports' %}

-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

with printed as ({{ usable('pjm_da_negative_congestion_summary') }}),

months as (

    select * from {{ ref('pjm_msrs', 'int_negative_congestion_determinants') }}

),

our_days as (

    select
        *,
        {{ month_start('date') }} as month
    from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where scenario <> 'download'

),

moved_days as (

    select
        month,
        try_cast(sum(moved_by) as decimal(22, 3)) as moved_by
    from (
        select month, max(total_pjm_da_load_plus_exports - unmoved_total) as moved_by  -- noqa: LT09
        from our_days
        group by month, date
    ) as each_day
    group by month

),

-- Only PJM can know the congestion. It is borrowed if the inputs have none at all, and so is PJM's 1370.15 where
-- a member has the totals of only some days.
own_months as (

    select
        months.*,
        settings.whole_market,
        months.summed_total is not null and (settings.whole_market or not months.is_estimate) as has_own_sum,
        exists(
            select 1 from our_days
            where our_days.scenario = 'unpriced' and {{ same(['customer_id', 'month'], 'our_days', 'months') }}
        ) as has_unpriced_day
    from months
    cross join {{ ref('pjm_msrs', 'int_opres_settings') }} as settings
    where months.scenario = 'inputs' and (months.tot_neg_ex_cong is not null or {{ is_absent('negative_congestion') }})

),

each_side as (

    select
        case
            when has_unpriced_day or coalesce(published_{{ total }}, summed_total) is null then 'unpriced' else 'inputs'
        end as scenario,
        customer_id,
        month,
        tot_neg_ex_cong,
        mth_load_plus_exports,
        da_opres_charge,
        days_with_totals,
        is_estimate,
        is_borrowed,
        published_{{ total }} is not null as is_published,
        coalesce(published_{{ total }}, summed_total) as unmoved_total,
        case when published_{{ total }} is not null or not whole_market then printed_{{ total }} end as printed_total
    from (
        {{ borrowed('negative_congestion', 'own_months', 'printed', ['tot_neg_ex_cong'], [total], 'has_own_sum') }}
    ) as ours
    where tot_neg_ex_cong is not null

    -- A download's monthly figures stand as printed unless its days of ORCh were summed again.
    union all
    select
        'download' as scenario,
        printed.customer_id,
        printed.month,
        printed.tot_neg_ex_cong,
        coalesce(months.mth_load_plus_exports, printed.mth_load_plus_exports) as mth_load_plus_exports,
        coalesce(months.da_opres_charge, printed.da_opres_charge) as da_opres_charge,
        coalesce(months.days_with_totals, 0) as days_with_totals,
        false as is_estimate,
        false as is_borrowed,
        months.month is null as is_published,
        coalesce(months.summed_total, printed.{{ total }}) as unmoved_total,
        null as printed_total
    from printed
    left join months on months.scenario <> 'inputs' and {{ same(['customer_id', 'month'], 'printed', 'months') }}

),

ours_less_pjms as (

    {{ ours_less_pjms(
        'negative_congestion', 'each_side', {'difference': 'mth_load_plus_exports'},
        is_complete='mth_load_plus_exports is not null'
    ) }}

),

moved as (

    select
        each_side.*,
        try_cast(case
            -- 1370.15 as PJM printed it moves by our 1370.14 less PJM's
            when each_side.unmoved_total = each_side.printed_total
                then {{ moved('each_side.unmoved_total', 'each_side.printed_total', 'ours_less_pjms.difference') }}
            when each_side.is_published or each_side.scenario = 'download' then each_side.unmoved_total
            -- Any other sum of 1370.13 moves as its days did
            else each_side.unmoved_total + coalesce(moved_days.moved_by, 0)
        end as decimal(22, 3)) as summed_total
    from each_side
    left join ours_less_pjms on each_side.month = ours_less_pjms.month
    left join moved_days on each_side.month = moved_days.month

)

select
    * exclude (is_published, unmoved_total, printed_total),
    case when is_published then summed_total end as published_{{ total }},
    summed_total <> unmoved_total as {{ total }}_is_moved,
    case when scenario = 'unpriced' and tot_neg_ex_cong > 0 then mth_load_plus_exports end as unpriced_mwh
from moved
