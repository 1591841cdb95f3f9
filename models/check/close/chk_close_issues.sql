{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with ledger as (

    select min(source_file) as file from {{ ref('pjm_msrs', 'stg_ledger') }}
    having count(*) > 0

),

unbooked_lines as (

    select
        customer_id,
        line_item
    from {{ ref('pjm_msrs', 'chk_invoice_lines') }}
    where amount <> 0 and ledger_account is null
    union distinct
    select
        estimates.customer_id,
        estimates.line_item
    from {{ ref('pjm_msrs', 'chk_estimates') }} as estimates
    where not estimates.has_statement and {{ ledger_account_of('estimates') }} is null

),

-- The account is named only for a line that the ledger books by account.
unbooked as (

    select distinct
        unbooked_lines.line_item,
        case when own_rows.line_item is not null then unbooked_lines.customer_id end as customer_id
    from unbooked_lines
    left join {{ ref('pjm_msrs', 'stg_ledger') }} as own_rows
        on unbooked_lines.line_item = own_rows.line_item and own_rows.customer_id is not null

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
    || string_agg(
        cast(unbooked.line_item as string) || coalesce(' of account ' || cast(unbooked.customer_id as string), ''),
        ', ' order by unbooked.line_item, unbooked.customer_id
    ) || '. Add a row for each.' as message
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
