select * from {{ ref('pjm_msrs', 'fct_differences') }}
where cause <> 'within_tolerance'
