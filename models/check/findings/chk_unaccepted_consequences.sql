{{ config(enabled=checking()) }}

with found as (

    select * from {{ ref('pjm_msrs', 'fct_findings') }}
    where state <> 'cleared' and cause <> 'formula'

),

accepted as (

    select
        report,
        period
    from found
    where cause <> 'carried'
    group by report, period
    having not bool_or(is_outstanding)

)

select
    found.finding_id,
    found.customer_id,
    found.customer_code
from found
inner join accepted on {{ same(['report', 'period'], 'found', 'accepted') }}
where found.is_outstanding
