{{ config(enabled=checking()) }}

-- Format 2 stored only the Version as it was printed.
select
    * replace (coalesce(version_number, {{ version_number('pjm_version') }}) as version_number),
    {{ month_start('operating_date') }} as month
from ({{ run_table('earlier_findings') }})
where state <> 'cleared'
