{#- A row of another report is one text, with this character between its cells. -#}
{% macro cell_at(cells, column_position) -%}
    nullif(list_extract(split({{ cells }}, chr(31)), {{ column_position }}), '')
{%- endmacro %}


{#- The number in a cell of a row of chk_other_rows. It is null if the cell holds anything else. -#}
{% macro number_at(row, column_position) -%}
    try_cast(regexp_extract(
        {{ cell_at('coalesce(%s.figures, %s.cells)' % (row, row), column_position) }}, '^-?[0-9]*[.]?[0-9]*$', 0
    ) as decimal(38, 15))
{%- endmacro %}


{#- One row for each cell of some rows of chk_other_rows. Choose the rows first: a year has millions. -#}
{% macro other_cells(rows) -%}
    select
        chosen.*,
        other_columns.column_position,
        other_columns.column_number,
        other_columns.column_name,
        coalesce(other_columns.column_key, other_columns.column_name) as column_key,
        {{ cell_at('chosen.cells', 'other_columns.column_position') }} as text,
        {{ number_at('chosen', 'other_columns.column_position') }} as number,
        -- A word in one row must not make a key of the figures in another.
        case
            when coalesce(other_columns.column_use, '') <> 'either' then coalesce(other_columns.column_use, 'figure')
            when number is null or {{ full_match('text', '0[0-9]+') }} then 'key'
            else 'figure'
        end as column_use
    from {{ rows }} as chosen
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns on chosen.file = other_columns.source_file
{%- endmacro %}


{#-
    What tells each row from the others of its period: its cells of IDs and text, such as "9001 UNIT 1". Rows
    that are alike in those are counted, as in "9001 UNIT 1 2", in the order of their text and not of their lines.
    If another row's own cells say just that, the counted one is "9001 UNIT 1 2 (repeat)".
    `cells` has all the rows that share `period`.
-#}
{% macro item_keys(cells, period, is_key="column_use = 'key'") -%}
    {%- set counted = "nullif(concat_ws(' ', words, nullif(nth, 1)), '')" -%}
    select
        {{ period }},
        source_row,
        words,
        {{ counted }}
        || if(nth > 1 and count(*) over (partition by {{ period }}, {{ counted }}) > 1, ' (repeat)', '') as item_key
    from (
        select
            {{ period }},
            source_row,
            string_agg(case when {{ is_key }} then text end, ' ' order by column_number, column_key) as words,
            row_number() over (partition by {{ period }}, words order by min(cells), source_row) as nth
        from {{ cells }}
        where ({{ is_key }}) or column_position = 1
        group by {{ period }}, source_row
    ) as worded
{%- endmacro %}


{#- A number that puts the periods of another report in order, from a label such as "11/07/2021 02*". -#}
{% macro other_period_id(operating_date, period) -%}
    cast({{ day_number(operating_date) }} as bigint) * 100000
    + coalesce(try_cast(substr({{ period }}, 12, 2) as integer), 0) * 1000
    + case when {{ period }} like '%*' then 100 else 0 end
    + coalesce(try_cast(substr({{ period }}, 15, 2) as integer), 0)
{%- endmacro %}


{#- Whether a finding or a difference is of another report. Its layout is then other_hour, other_month or the like. -#}
{% macro is_other_layout(layout) -%}
    coalesce({{ layout }} like 'other%', false)
{%- endmacro %}


{#- A user's text as part of a finding's ID, in characters that a spreadsheet, a shell and a file name leave alone. -#}
{% macro id_part(text) -%}
    replace(replace(url_encode({{ text }}), '_', '%5F'), '%20', '_')
{%- endmacro %}


{#- A decimal(38, 15) as text with at least these places, and with more where they are not zeros. -#}
{% macro with_places(number, places) -%}
    {%- set text = 'cast(%s as string)' % number -%}
    trim(trailing '.' from substr({{ text }}, 1, greatest(
        length({{ text }}) - 15 + {{ places }}, length(trim(trailing '0' from {{ text }}))
    )))
{%- endmacro %}


{#- A cell as it is matched. Case, outer spaces and an ID's outer zeros do not count. -#}
{% macro match_cell(cell) -%}
    lower(case
        when prefix({{ cell }}, '0') or suffix({{ cell }}, '.0')
            then regexp_replace({{ cell }}, '^0*([0-9]+)([.]0)?$', '\1')
        else replace(trim({{ cell }}), '  ', ' ')
    end)
{%- endmacro %}


{#- The text by which rows match, from a list of cells. -#}
{% macro match_key(cells) -%}
    concat(list_aggregate([{{ match_cell('cell') }} for cell in {{ cells }}], 'string_agg', chr(31)))
{%- endmacro %}


{#- The cells of a row of another report at some positions, as a list. -#}
{% macro cells_at(row, positions) -%}
    case when len({{ positions }}) = 0 then [] else list_select(
        split(coalesce({{ row }}.figures, {{ row }}.cells), chr(31)), {{ positions }}
    ) end
{%- endmacro %}
