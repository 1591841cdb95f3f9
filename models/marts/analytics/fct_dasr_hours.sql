-- depends_on: {{ ref('pjm_msrs', 'int_dasr_result_issues') }}

with settled as (

    {{ our_rows(ref('pjm_msrs', 'int_dasr_charges')) }}
    {%- if checking() %}
        -- A check with no inputs shows the downloads' rows, recomputed.
        union all
        {{ recomputed_rows('dasr') }}
    {%- endif %}

)

select
    settled.customer_id,
    settled.customer_code,
    hours.hour_id,
    hours.utc_start,
    hours.utc_end,
    hours.operating_date,
    hours.hour_ending,
    hours.month,
    hours.ept_hour_ending,
    hours.gmt_hour_ending,
    settled.tot_pjm_clrd_base_dasr_mwh,
    settled.rt_load,
    settled.total_pjm_rt_load,
    settled.base_dasr_obligation,
    settled.bilateral_dasr_sales,
    settled.bilateral_dasr_purchases,
    settled.adjusted_base_dasr_oblig,
    settled.tot_pjm_base_adj_dasr_oblig,
    settled.tot_pjm_clrd_additional_dasr_mwh,
    settled.dasr_demand,
    settled.dasr_load_reconciliation_energy,
    settled.dasr_demand_difference,
    settled.total_pjm_dasr_demand_difference,
    settled.additional_dasr_obligation,
    settled.tot_pjm_additional_dasr_oblig,
    settled.total_pjm_dasr_credits,
    settled.base_dasr_charge,
    settled.additional_dasr_charge,
    settled.dasrmcp,
    settled.cleared_dasr_mwh,
    settled.dasr_credit,
    settled.total_pjm_rt_load_is_published,
    settled.tot_pjm_base_adj_dasr_oblig_is_published,
    settled.total_pjm_dasr_demand_difference_is_published,
    settled.tot_pjm_additional_dasr_oblig_is_published,
    settled.total_pjm_dasr_credits_is_published,
    settled.is_on_report as is_reported,
    settled.version
from settled
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on settled.hour_id = hours.hour_id
