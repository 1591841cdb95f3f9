{{ config(materialized='table') }}

select * from {{ ref('pjm_msrs', 'int_input_issues') }}
union all
select * from {{ ref('pjm_msrs', 'int_result_issues') }}
