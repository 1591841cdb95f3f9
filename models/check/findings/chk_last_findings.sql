{{ config(enabled=checking()) }}

select
    *,
    {{ month_start('operating_date') }} as month
from ({{ run_table('earlier_findings') }})
where state <> 'cleared'
