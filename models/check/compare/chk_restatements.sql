{{ config(enabled=checking()) }}

{%- set download = ['report', 'is_other', 'customer_id', 'operating_date'] %}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with changes as (

    select * from {{ ref('pjm_msrs', 'chk_five_changes') }}
    union all by name
    select * from {{ ref('pjm_msrs', 'chk_other_changes') }}

),

-- A restatement names the determinants that changed. If none did, it names the results that PJM changed.
priced as (

    select
        * exclude (determinants, changed_columns, old_amount, new_amount),
        {{ is_other_layout('layout') }} as is_other,
        coalesce(determinants, changed_columns) as changed_columns,
        {{ cents('coalesce(old_amount, 0)') }} as old_amount,
        {{ cents('coalesce(new_amount, 0)') }} as new_amount
    from changes

),

-- A change is listed on each line that it moves. If it moves none, it is listed on the lines that its columns bear
-- on. Those are not known for another report, so there it is listed once.
listed as (

    select * from priced
    window same_row as (partition by {{ row }}, step)
    qualify old_amount <> new_amount or case
        when not is_other then changed_columns is not null
        when bool_or(old_amount <> new_amount) over same_row then false
        else
            (changed_columns is not null or change <> 'changed')
            and coalesce(line_item, 0) = coalesce(min(line_item) over same_row, 0)
    end

)

select
    listed.* exclude (item_id, is_other, changed_columns),
    nullif(listed.item_id, 0) as item_id,
    listed.changed_columns as {{ adapter.quote('columns') }},
    cast(listed.new_amount - listed.old_amount as decimal(22, 2)) as difference,
    {{ month_start('listed.operating_date') }} as month,
    {%- for name in ['version', 'version_number', 'file'] %}
        older.{{ name }} as old_{{ name }},
        newer.{{ name }} as new_{{ name }},
    {%- endfor %}
    newer.created_at
from listed
inner join {{ ref('pjm_msrs', 'chk_downloads') }} as newer
    on {{ same(download, 'listed', 'newer') }} and listed.step = newer.download_rank and not newer.is_rival
inner join {{ ref('pjm_msrs', 'chk_downloads') }} as older
    on {{ same(download, 'listed', 'older') }} and listed.step + 1 = older.download_rank and not older.is_rival
