-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_tier2_input_issues') }}

select
    registration_id,
    customer_id,
    edc_account_number,
    end_use_customer,
    subzone
from ({{ usable('registrations') }}) as registrations

-- With no inputs, each is as its latest row has it. The report prints no subzone.
union all
select
    printed.registration_id,
    max_by(printed.customer_id, printed.hour_id) as customer_id,
    max_by(printed.edc_account_number, printed.hour_id) as edc_account_number,
    max_by(printed.end_use_customer, printed.hour_id) as end_use_customer,
    null as subzone
from ({{ usable('pjm_load_response_tier2_credits') }}) as printed
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where not settings.has_inputs
group by printed.registration_id
