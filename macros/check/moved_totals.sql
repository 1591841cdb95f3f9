{#-
    PJM's totals include PJM's figures for our accounts. So a total that is the one PJM `printed` moves by our
    `difference` from those figures. No move takes a total below zero.
-#}
{% macro moved(total, printed, difference) -%}
    case
        when {{ total }} = {{ printed }} and {{ difference }} <> 0
            then {{ at_least_zero('%s + (%s)' % (total, difference)) }}
        else {{ total }}
    end
{%- endmacro %}


{#- In a select list: a published total once it has moved, and whether it did. -#}
{% macro moved_total(name, difference) -%}
    {%- set total = moved('published_' ~ name, 'printed_' ~ name, difference) -%}
    {{ total }} as published_{{ name }},
    {{ total }} <> published_{{ name }} as {{ name }}_is_moved
{%- endmacro %}


{#-
    For each period, our `figures` less PJM's, summed over the accounts of the inputs whose own download covers it
    and is compared. A row that one side lacks is zero there.
    An account makes no difference unless each of its rows `is_complete`.
-#}
{% macro ours_less_pjms(subject, rows, figures, is_complete) -%}
    {%- set period = key_columns(subject)[1] -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    select {{ period }}{% for name in figures %}, sum({{ name }}) as {{ name }}{% endfor %}
    from (
        select
            {%- for name, figure in figures.items() %}
            sum(({{ figure }}) * case when sides.scenario in ('inputs', 'unpriced') then 1 else -1 end) as {{ name }},
            {%- endfor %}
            sides.{{ period }}
        from {{ rows }} as sides
        {{ 'inner join %s as hours on sides.hour_id = hours.hour_id' % calendar if period == 'hour_id' }}
        inner join ({{ usable('customers') }}) as customers on sides.customer_id = customers.customer_id
        inner join {{ ref('pjm_msrs', 'chk_five_downloads') }} as covered
            on sides.customer_id = covered.customer_id
            and {{ 'hours.operating_date' if period == 'hour_id' else 'sides.' ~ period }} = covered.operating_date
        where covered.report = '{{ report_of(subject).meta.get('abbreviation') }}' and covered.download_rank = 1
            and {{ is_compared('covered.report', 'covered.customer_id', 'covered.operating_date') }}
        group by sides.customer_id, sides.{{ period }}
        having bool_and({{ is_complete }})
    ) as accounts
    group by {{ period }}
{%- endmacro %}
