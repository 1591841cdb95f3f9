{{ config(enabled=checking()) }}

with typed as ({{ staged_as_described() }}),

-- The word any is no fault of an amount.
staged as (

    select
        * replace (
            list_filter(faults, lambda f: f['column_name'] <> 'amount' or lower(trim(f['value'])) <> 'any') as faults
        ),
        coalesce(lower(trim(list_filter(faults, lambda f: f['column_name'] = 'amount')[1]['value'])) = 'any', false)
            as is_for_any_amount
    from typed

)

{{ winning_notes('staged') }}
