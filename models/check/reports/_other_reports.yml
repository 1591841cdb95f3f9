models:
  - name: chk_other_days
    description: >-
      One row per download of another report, account, day and Version that it has rows for.

  - name: chk_other_downloads
    description: >-
      The rows of chk_download_ranks that are of the other reports.
    columns:
      - name: has_others
        description: Whether another download covers the same day.
      - name: content_file
        description: The best download that has the same rows for this day, Version aside.

  - name: chk_other_rows
    description: >-
      One row per row of another report, from the download that stands and from each earlier one whose day differs from
      it. The typed tables in the schema other_reports are made from the rows that stand.
    columns:
      - {name: cells, description: '{{ doc("msrs_cells") }}'}
      - {name: figures, description: '{{ doc("msrs_figures") }}'}
      - name: digest
        description: A number that rows share only if they are alike, Version aside. It is null on a day with one download.
      - name: stands
        description: Whether the row is of the download that the check uses.

  - name: chk_other_amounts
    description: >-
      One row per download of another report, account, day and billed column, with the column's sum.
    columns:
      - {name: sign, description: '{{ doc("msrs_sign") }}'}
      - name: is_stated
        description: Whether a formula of the user says that the column is billed on this line.
      - name: has_formula
        description: Whether the column is recomputed on this report.
      - name: first_unread_line
        description: The first line on which the column holds something that is not a number.
      - name: counts
        description: Whether this report is the one from which the column counts on this day.

  - name: chk_other_restatements
    description: >-
      One row per row of another report and line item that changed from one download to the next.
    columns:
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}

  - name: chk_formulas
    description: >-
      One row per formula of a column, layout of a report that it applies to, and run of days.
    columns:
      - {name: feeds, description: '{{ doc("msrs_feeds") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: last_place, description: '{{ doc("msrs_last_place") }}'}

  - name: chk_line_formulas
    description: >-
      One row per column that a formula of the user says is billed on a line.
    columns:
      - {name: sign, description: '{{ doc("msrs_sign") }}'}

  - name: chk_own_loads
    description: >-
      One row per account and hour, day or whole month on which its own load is compared with another report.
    columns:
      - name: mwh
        description: The account's load, over its zones.

  - name: chk_recomputed_cells
    description: >-
      One row per column that has a formula, on each row of another report where one differs or has no result.
    columns:
      - {name: slack, description: '{{ doc("msrs_slack") }}'}

  - name: chk_formula_cells
    description: >-
      The same cells, each with its row, its tolerance and its cause. The cause is null where nothing differs.
    columns:
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - name: breaks_formula
        description: Whether PJM's figure is further from the recomputed one than the tolerance and rounding allow.
      - name: is_off_ours
        description: Whether the member's own load gives another figure, beyond the tolerance.

  - name: chk_formula_differences
    description: >-
      The rows of fct_differences that are of the other reports.

  - name: chk_formula_lines
    description: >-
      One row per row of chk_formula_cells and line item, with its exact amounts and its root causes.
    columns:
      - {name: not_recomputed, description: '{{ doc("msrs_not_recomputed") }}'}

  - name: chk_formula_issues
    description: >-
      One row per error or warning about how the user's formulas fit the downloads and the inputs.
