{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with roots as (

    select * from {{ ref('pjm_msrs', 'chk_root_causes') }}

),

-- The root causes of each row and line, by kind.
own_roots as (

    select
        {{ row }},
        line_item,
        {%- for cause in ['formula', 'input'] %}
            {{ sorted_words("case when cause = '%s' and bearing in ('direct', 'none') then column_label end" % cause) }}
                as of_{{ cause }},
            string_agg(case when cause = '{{ cause }}' then column_title end, ' and ' order by column_label)
                as {{ cause }}_names,
        {%- endfor %}
        {{ sorted_words("case when cause <> 'formula' and bearing in ('total', 'days') then column_label end") }}
            as through_total,
        {{ sorted_words("case when bearing = 'row' then column_label end") }} as of_missing_row
    from roots
    group by all

),

shared_roots as (

    select
        report,
        period_id,
        line_item,
        {{ sorted_words('column_label') }} as of_any_account
    from roots
    where reaches_others
    group by all

),

line_cells as (

    select
        {{ row }},
        line_item,
        bool_or(computed_over in ('accounts', 'days') and differs_from_ours) as has_other_total,
        bool_or(is_billed and recomputed_number is null) as is_beyond_recomputing
    from {{ ref('pjm_msrs', 'chk_cell_causes') }}
    inner join {{ ref('pjm_msrs', 'chk_cell_lines') }} using ({{ row }}, column_id)
    where bearing = 'direct'
    group by all

),

lines as (

    select
        report_rows.*,
        line_item,
        coalesce(amounts.is_stated, false) as is_stated,
        {{ cents('coalesce(amounts.pjm_amount, 0)') }} as printed,
        -- Where PJM left a determinant blank and we have it, the whole difference is that input's.
        case
            when is_beyond_recomputing and of_input is not null then printed
            else {{ cents('coalesce(amounts.recomputed_amount, 0)') }}
        end as recomputed,
        {{ cents('coalesce(amounts.our_amount, 0)') }} as ours,
        of_formula,
        formula_names,
        of_input,
        input_names,
        of_missing_row,
        case when has_other_total then own_roots.through_total end as through_total,
        case when has_other_total then shared_roots.of_any_account end as of_any_account
    from own_roots
    full join line_cells using ({{ row }}, line_item)
    inner join {{ ref('pjm_msrs', 'chk_report_rows') }} as report_rows using ({{ row }})
    left join {{ ref('pjm_msrs', 'chk_row_amounts') }} as amounts using ({{ row }}, line_item)
    left join shared_roots using (report, period_id, line_item)
    where own_roots.line_item is not null or has_other_total

),

found as (

    -- A formula's amount is printed less recomputed.
    select
        *,
        'formula' as cause,
        of_formula as root_columns,
        formula_names as root_names,
        printed as pjm_amount,
        recomputed as our_amount
    from lines
    where of_formula is not null

    -- An input's is recomputed less ours. A row that moved only because of another account is carried.
    union all
    select
        *,
        case when coalesce(of_input, through_total) is null then 'carried' else 'input' end as cause,
        coalesce(of_input, through_total, of_any_account) as root_columns,
        input_names as root_names,
        recomputed as pjm_amount,
        ours as our_amount
    from lines
    where of_missing_row is null and (of_input is not null or (of_any_account is not null and recomputed <> ours))

    -- A missing row is a finding on each line that it has an amount on, or else on its first.
    union all
    select
        *,
        if(is_other, 'missing_from_pjm', status) as cause,
        of_missing_row as root_columns,
        null as root_names,
        case when of_formula is null and status <> 'checked' then printed else recomputed end as pjm_amount,
        ours as our_amount
    from lines
    where of_missing_row is not null
    qualify printed <> ours or row_number() over (partition by {{ row }} order by printed = ours, line_item) = 1

),

described as (

    select
        report,
        layout,
        customer_id,
        customer_code,
        period,
        period_id,
        nullif(item_id, 0) as item_id,
        nullif(item_key, '') as item_key,
        line_item,
        cause,
        root_columns,
        root_names,
        pjm_amount,
        our_amount,
        cast(pjm_amount - our_amount as decimal(22, 2)) as amount,
        version as pjm_version,
        file,
        line,
        operating_date,
        month,
        is_monthly,
        is_stated
    from found

)

select
    {{ finding_id() }} as finding_id,
    *
from described
