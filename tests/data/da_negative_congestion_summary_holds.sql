-- Each formula, restated from the row's own printed columns and the month's ORCh rows.
with days as (

    {% for layout in ['', '_legacy'] -%}
        select
            customer_id,
            {{ month_start('date') }} as month,
            da_load + da_opres_exports as load_plus_exports,
            da_opres_charge
        from {{ ref('pjm_msrs', 'rpt_operating_reserve_charge_summary' ~ layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

months as (

    select
        customer_id as account_id,
        month as first_day,
        round(sum(load_plus_exports), 3) as summed_load,
        sum(da_opres_charge) as summed_charge
    from days
    group by customer_id, month

),

checked as (

    select
        case
            {{ expect_every_cell('pjm_da_negative_congestion_summary') }}
            {{ expect('mth_load_plus_exports = summed_load') }}
            {{ expect('da_opres_charge = summed_charge') }}
            {{ expect_rounded(
                'neg_cong_da_opres_ch = tot_neg_ex_cong * mth_load_plus_exports / mth_total_pjm_load_plus_exports'
            ) }}
        end as failing_column
    from {{ ref('pjm_msrs', 'rpt_da_negative_congestion_summary') }} as report
    left join months on report.customer_id = months.account_id and report.month = months.first_day

)

{{ failures('pjm_da_negative_congestion_summary', row_filter='neg_cong_da_opres_ch > 0') }}
