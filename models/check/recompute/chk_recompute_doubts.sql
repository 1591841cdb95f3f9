{{ config(enabled=checking()) }}

select
    customer_id,
    1375 as line_item,
    date as operating_date,
    false as is_monthly,
    rto_reliability_charge + east_reliability_charge + west_reliability_charge
    + rto_deviations_charge + east_deviations_charge + west_deviations_charge as amount,
    'conflict' as kind,
    'regional' as about,
    true as is_certain,
    'The Regional Balancing report has charges on ' || {{ date_label('date') }} || ', but ORCh has no row for '
    || 'that day. Ask PJM.' as message
from {{ ref('pjm_msrs', 'chk_opres_regional_charges') }} as regional
where amount <> 0 and not exists (
    select 1 from {{ ref('pjm_msrs', 'int_opres_charges') }} as orch
    where orch.scenario = 'download' and {{ same(['customer_id', 'date'], 'regional', 'orch') }}

)
