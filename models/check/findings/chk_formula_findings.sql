{{ config(enabled=checking()) }}

-- A formula's amount is printed less recomputed, and an input's is recomputed less ours.
{% for cause, pjm, ours in [('formula', 'pjm', 'recomputed'), ('input', 'recomputed', 'our')] -%}
    select
        report,
        layout,
        customer_id,
        operating_date,
        period,
        period_id,
        item_key,
        line_item,
        is_stated,
        '{{ cause }}' as cause,
        of_{{ cause }} as root_columns,
        {{ cause }}_names as root_names,
        {{ cents(pjm ~ '_amount') }} as pjm_amount,
        {{ cents(ours ~ '_amount') }} as our_amount,
        cast({{ cents(pjm ~ '_amount') }} - {{ cents(ours ~ '_amount') }} as decimal(22, 2)) as amount,
        version,
        file,
        line
    from {{ ref('pjm_msrs', 'chk_formula_lines') }}
    where of_{{ cause }} is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
