models:
  - name: fct_notes
    description: >-
      One row per note that `--notes` or the output folder's `decisions.csv` gave, with whether it applies.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("msrs_finding_id") }}'}
      - {name: decision, data_type: string, description: '{{ doc("msrs_decision") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_noted_amount") }}'}
      - {name: note, data_type: string, description: '{{ doc("msrs_own_note") }}'}
      - {name: status, data_type: string, description: '{{ doc("msrs_note_status") }}'}
      - {name: finding_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_finding_amount") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: is_from_dashboard, data_type: boolean, description: '{{ doc("msrs_is_from_dashboard") }}'}
      - {name: is_for_any_amount, data_type: boolean, description: '{{ doc("msrs_is_for_any_amount") }}'}
