name: pjm_msrs
version: "0.1.0"
profile: pjm_msrs
require-dbt-version: [">=1.11.0", "<2.0.0"]

flags:
  send_anonymous_usage_stats: false
  # Selecting one report leaves out the tests that also need another.
  indirect_selection: buildable

seed-paths: ["{{ 'no_seeds' if var('msrs_landed', false) else 'seeds' }}"]
analysis-paths: ["{{ 'no_analyses' if var('msrs_landed', false) else 'analyses' }}"]
clean-targets: [target, logs]

seeds:
  pjm_msrs:
    +schema: seeds
    # Without a full refresh, a seed whose columns changed order loads into the old order.
    +full_refresh: true
    +persist_docs: &persist_docs
      relation: true
      # Spark cannot alter the columns of a Parquet table.
      columns: "{{ (target.type != 'spark') | as_bool }}"
    +file_format: parquet

models:
  pjm_msrs:
    +materialized: view
    +persist_docs: *persist_docs
    +file_format: parquet
    staging: &staging
      +materialized: table
      +schema: "{{ 'staging' if target.profile_name == 'pjm_msrs' else 'pjm_msrs_staging' }}"
    intermediate:
      +schema: &intermediate "{{ 'intermediate' if target.profile_name == 'pjm_msrs' else 'pjm_msrs_intermediate' }}"
    marts:
      # A table stays as it was when a build is refused. `msrs` publishes a whole database, so it needs no copies.
      +materialized: &mart "{{ 'view' if var('msrs_landed', false) else 'table' }}"
      # The default schema here, and a schema of our own in a project that installs this one.
      +schema: &public "{{ (none if target.profile_name == 'pjm_msrs' else 'pjm_msrs') | as_native }}"
      reports:
        +contract: {enforced: true}
    check:
      +materialized: table
      +schema: *intermediate
      staging: *staging
      marts:
        +materialized: *mart
        +schema: *public

# A run of `msrs` tests its results with tests/data, and with the facts' key tests, which enable themselves.
# The other tests are of the code, and do not depend on a user's rows.
data_tests:
  pjm_msrs:
    marts:
      +enabled: &outside_msrs "{{ (not var('msrs_landed', false)) | as_bool }}"
    check:
      marts:
        +enabled: *outside_msrs

unit_tests:
  pjm_msrs:
    +enabled: *outside_msrs
