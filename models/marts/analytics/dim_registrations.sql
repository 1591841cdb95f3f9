select
    registration_id,
    customer_id,
    edc_account_number,
    end_use_customer,
    subzone
from {{ ref('pjm_msrs', 'stg_registrations') }}
where is_usable
