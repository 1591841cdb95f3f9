{% for subject in subjects_with('computed_in') -%}
    select
        scenario,
        report,
        customer_id,
        period_id,
        item_id,
        operating_date,
        line_item,
        amount
    from {{ ref('pjm_msrs', 'int_%s_line_items' % subject) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
