select * from {{ ref('pjm_msrs', 'int_report_columns') }}
