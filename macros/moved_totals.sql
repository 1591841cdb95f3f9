{#-
    A published total, moved by our accounts' differences if it is the one that PJM printed, which the flag
    TOTAL_is_printed says. No move takes a total below zero.
-#}
{% macro moved(total, difference) -%}
    case
        when {{ total }}_is_printed and {{ difference }} <> 0
            then {{ at_least_zero(total ~ ' + (' ~ difference ~ ')') }}
        else {{ total }}
    end
{%- endmacro %}


{#-
    For each day or month, the `difference` in a figure of `determinants`: ours less PJM's, over the accounts of
    the inputs whose own download covers it. A row that one side lacks is zero there, and a blank makes none.
-#}
{% macro ours_less_pjms(subject, determinants, figure, period) -%}
    select {{ period }}, sum(difference) as difference
    from (
        select sides.{{ period }}, sum(sides.figure) as difference
        from (
            select customer_id, {{ period }}, ({{ figure }}) * case origin when 'inputs' then 1 else -1 end as figure
            from {{ determinants }}
        ) as sides
        inner join ({{ usable('customers') }}) as customers on sides.customer_id = customers.customer_id
        inner join {{ ref('pjm_msrs', 'int_%s_downloads' % subject) }} as covered
            on sides.customer_id = covered.customer_id and sides.{{ period }} = covered.operating_date
        where covered.download_rank = 1 and not covered.is_rival
        group by sides.customer_id, sides.{{ period }}
        having count(sides.figure) = count(*)
    ) as accounts
    group by {{ period }}
{%- endmacro %}
