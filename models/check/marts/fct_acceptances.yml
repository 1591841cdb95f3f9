models:
  - name: fct_acceptances
    description: >-
      One row per finding or caution that was ever accepted in this output folder, with the amount at which it was.
      A later note that gives no amount holds for that one.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("msrs_finding_id") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_noted_amount") }}'}
