models:
  - name: fct_notes
    description: >-
      One row per note that `--notes` gave, with whether it applies.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: decision, description: '{{ doc("msrs_decision") }}'}
      - {name: amount, description: '{{ doc("msrs_noted_amount") }}'}
      - {name: note, description: '{{ doc("msrs_own_note") }}'}
      - {name: status, description: '{{ doc("msrs_note_status") }}'}
      - {name: finding_amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
