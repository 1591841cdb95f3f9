-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_tier2_input_issues') }}

select
    registration_id,
    customer_id,
    edc_account_number,
    end_use_customer,
    subzone
from {{ ref('pjm_msrs', 'stg_registrations') }}
where {{ is_usable('registrations') }}
{%- if checking() %}
    -- A check with no inputs takes each from its latest row in the downloads.
    union all
    {{ printed_items('pjm_load_response_tier2_credits',
        ['customer_id', 'edc_account_number', 'end_use_customer', 'subzone']) }}
{%- endif %}
