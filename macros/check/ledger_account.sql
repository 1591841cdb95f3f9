{#- The user's ledger account for the customer_id and line_item of a row. An account's own row comes first. -#}
{% macro ledger_account_of(row) -%}
    (
        select ledger.ledger_account from ({{ usable('ledger') }}) as ledger
        where
            ledger.line_item = {{ row }}.line_item
            and (ledger.customer_id is null or ledger.customer_id = {{ row }}.customer_id)
        order by ledger.customer_id nulls last
        limit 1
    )
{%- endmacro %}
