-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_input_issues') }}

with given as ({{ usable('negative_congestion') }}),

downloads as ({{ usable('pjm_da_negative_congestion_summary') }}),

settings as (

    select * from {{ ref('pjm_msrs', 'int_opres_settings') }}

),

downloaded_months as (

    select
        month,
        max(tot_neg_ex_cong) as tot_neg_ex_cong,
        max(mth_total_pjm_load_plus_exports) as mth_total_pjm_load_plus_exports
    from downloads
    group by month

),

-- Only PJM can know the congestion. Where the inputs have no file of it, ours is that of the downloads.
congestion as (

    select
        month,
        tot_neg_ex_cong,
        mth_total_pjm_load_plus_exports
    from given

    union all
    select
        month,
        tot_neg_ex_cong,
        null as mth_total_pjm_load_plus_exports
    from downloaded_months
    where tot_neg_ex_cong is not null and {{ is_absent('negative_congestion') }}

),

account_months as (

    select * from {{ ref('pjm_msrs', 'int_negative_congestion_months') }}

),

printed_months as (

    select
        account_months.*,
        downloads.tot_neg_ex_cong as printed_congestion,
        coalesce(downloads.mth_total_pjm_load_plus_exports, downloaded_months.mth_total_pjm_load_plus_exports)
            as printed_total
    from account_months
    left join downloads on account_months.customer_id = downloads.customer_id and account_months.month = downloads.month
    left join downloaded_months on account_months.month = downloaded_months.month
    where account_months.origin = 'inputs'

),

own_rows as (

    select
        printed_months.*,
        settings.whole_market,
        coalesce(
            case when {{ is_absent('negative_congestion') }} then printed_months.printed_congestion end,
            congestion.tot_neg_ex_cong
        ) as tot_neg_ex_cong,
        -- A member's sum over only some days is no rival to the total that PJM printed.
        coalesce(congestion.mth_total_pjm_load_plus_exports, case
            when
                printed_months.summed_total is null
                or (not settings.whole_market and printed_months.days_with_totals < day(last_day(congestion.month)))
                then printed_months.printed_total
        end) as published_total
    from printed_months
    cross join settings
    inner join congestion on printed_months.month = congestion.month

),

whole_downloaded_months as (

    select * from account_months
    where origin = 'download' and has_totals and days_settled = day(last_day(month))

)

select
    'inputs' as origin,
    customer_id,
    month,
    has_totals and coalesce(published_total, summed_total) is not null as has_totals,
    days_with_totals,
    days_with_totals < day(last_day(month)) as is_estimate,
    published_total is not null as mth_total_pjm_load_plus_exports_is_published,
    tot_neg_ex_cong,
    mth_load_plus_exports,
    coalesce(published_total, summed_total) as found_total,
    coalesce(published_total, case when not whole_market then summed_total end) = printed_total
        as found_total_is_printed,
    case when published_total is null then days_moved_by end as days_moved_by,
    da_opres_charge
from own_rows

-- A download's monthly figures are summed again where ORCh covers the month in the same Version, and otherwise
-- stand as printed.
union all
select
    'download' as origin,
    downloads.customer_id,
    downloads.month,
    true as has_totals,
    coalesce(whole.days_settled, 0) as days_with_totals,
    false as is_estimate,
    whole.month is null as mth_total_pjm_load_plus_exports_is_published,
    downloads.tot_neg_ex_cong,
    coalesce(whole.mth_load_plus_exports, downloads.mth_load_plus_exports) as mth_load_plus_exports,
    coalesce(whole.total_of_own_days, downloads.mth_total_pjm_load_plus_exports) as found_total,
    false as found_total_is_printed,
    null as days_moved_by,
    coalesce(whole.da_opres_charge, downloads.da_opres_charge) as da_opres_charge
from downloads
left join whole_downloaded_months as whole
    on
        downloads.customer_id = whole.customer_id
        and downloads.month = whole.month
        and coalesce(whole.lowest_version = {{ version_number('downloads.version') }}, true)
        and coalesce(whole.lowest_version = whole.highest_version, true)
