{{ config(enabled=checking()) }}

with typed as ({{ staged_as_described() }}),

-- The word any is no fault of an amount.
staged as (

    select
        * exclude (faults),
        coalesce(lower(trim(list_filter(typed.faults, lambda f: f.column_name = 'amount')[1].value)) = 'any', false)
            as is_for_any_amount,
        list_filter(typed.faults, lambda f: f.column_name <> 'amount' or lower(trim(f.value)) <> 'any') as faults
    from typed

)

{{ winning_notes('staged') }}
