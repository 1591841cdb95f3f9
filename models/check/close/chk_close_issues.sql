{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with ledger as (

    select min(source_file) as file from {{ ref('pjm_msrs', 'stg_ledger') }}
    having count(*) > 0

),

unbooked as (

    select line_item from {{ ref('pjm_msrs', 'chk_invoice_lines') }}
    where amount <> 0
    union distinct
    select line_item from {{ ref('pjm_msrs', 'chk_estimates') }}
    where not has_statement
    except
    select line_item from ({{ usable('ledger') }})
    where ledger_account is not null

)

{{ row_issues(['ledger']) }}

union all
select
    'warning' as severity,
    'no_ledger_account' as kind,
    'ledger' as input_name,
    ledger.file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    case when count(*) = 1 then 'This line has' else 'These lines have' end || ' dollars and no ledger account: '
    || string_agg(cast(unbooked.line_item as string), ', ' order by unbooked.line_item)
    || '. Add a row for each.' as message
from ledger
cross join unbooked
group by ledger.file

union all
select
    'warning' as severity,
    'invoice_number_cut' as kind,
    'bills' as input_name,
    file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    invoice_number as value,
    'The invoice number has lost its last digits, so it is left blank. Download the bill again.' as message
from {{ ref('pjm_msrs', 'chk_invoices') }}
where is_number_cut and is_in_range
