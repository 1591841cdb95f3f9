{{ config(enabled=checking(), database=scratch_database()) }}

-- A row with a row_count stands for a day's rows that fared alike, and chk_formula_days reads it. Any other is a cell
-- of a row on which some column differs from what PJM printed or has no result, or which had a finding.
{{ formula_function(
    'recomputed', ['chk_formula_rows', 'chk_periods', 'chk_own_figures', 'chk_source_days', 'chk_shared_rows']
) }}
