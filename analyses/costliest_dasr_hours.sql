-- Which five hours cost each account the most in scheduling reserve?
with ranked as (

    select
        customer_code,
        ept_hour_ending,
        dasrmcp,
        rt_load,
        base_dasr_charge,
        additional_dasr_charge,
        row_number() over (
            partition by customer_id order by base_dasr_charge + additional_dasr_charge desc, hour_id asc
        ) as place
    from {{ ref('pjm_msrs', 'fct_dasr_hours') }}
    where base_dasr_charge + additional_dasr_charge > 0

)

select * from ranked
where place <= 5
order by customer_code, place
