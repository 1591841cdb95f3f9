select * from {{ ref('pjm_msrs', 'int_tier2_registrations') }}
