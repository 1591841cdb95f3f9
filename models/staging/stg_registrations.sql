with source as (

    {{ raw_rows('registrations') }}

)

select
    {{ cell('registration_id') }},
    {{ cell('customer_id') }},
    {{ cell('edc_account_number') }},
    {{ cell('end_use_customer') }},
    {{ cell('subzone') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
