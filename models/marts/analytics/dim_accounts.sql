-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}

select
    customer_id,
    customer_code
from ({{ usable('customers') }}) as customers
