{{ config(enabled=checking()) }}

with months as (

    select
        customer_id,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'chk_downloads') }}
    union distinct
    select
        customer_id,
        month
    from {{ ref('pjm_msrs', 'chk_bills') }}

),

printed as (

    select
        * exclude (operating_date, periods),
        {{ month_start('operating_date') }} as printed_in
    from {{ ref('pjm_msrs', 'chk_report_keys') }}
    qualify row_number() over (
        partition by report, customer_id, printed_in, row_key order by operating_date desc, key_cells asc
    ) = 1

)

-- In a month with no row on a report, an account has the keys of the last month that had one.
select
    printed.* exclude (printed_in),
    months.month
from months
inner join printed on months.customer_id = printed.customer_id and months.month >= printed.printed_in
qualify printed_in = max(printed_in) over (partition by report, printed.customer_id, months.month)
