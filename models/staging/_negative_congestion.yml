# The one description of these inputs. docs/add-a-report.md explains the keys under meta.

models:
  - name: stg_negative_congestion
    description: >-
      One row per month that had negative excess congestion, for DaORCong.
    columns:
      - name: month
        data_type: date
        description: '{{ doc("msrs_month") }}'
        config: {meta: {key: true, kind: month}}
      - name: tot_neg_ex_cong
        data_type: decimal(22,2)
        description: '{{ doc("msrs_tot_neg_ex_cong") }}'
      - name: mth_total_pjm_load_plus_exports
        data_type: decimal(22,3)
        description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'
        config: {meta: {published: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
