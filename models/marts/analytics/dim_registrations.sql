-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_tier2_input_issues') }}

select
    registration_id,
    customer_id,
    edc_account_number,
    end_use_customer,
    subzone
from ({{ usable('registrations') }}) as registrations
