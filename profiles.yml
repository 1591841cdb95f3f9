# For plain dbt. `msrs` does not read this file.
pjm_msrs:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: pjm_msrs.duckdb
      threads: 1

    # Needs the `spark` extra and Java 17.
    spark:
      type: spark
      method: session
      host: unused
      schema: pjm_msrs
      threads: 2
      server_side_parameters:
        spark.master: "{{ env_var('MSRS_SPARK_MASTER', 'local[2]') }}"
        spark.driver.host: "{{ env_var('SPARK_LOCAL_IP', '127.0.0.1') }}"
        spark.driver.bindAddress: "{{ env_var('SPARK_LOCAL_IP', '127.0.0.1') }}"
        spark.driver.memory: "{{ env_var('MSRS_SPARK_MEMORY', '3g') }}"
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.log.level: "OFF"
        # Overflow must be an error, and hours must not depend on the machine's time zone.
        spark.sql.ansi.enabled: "true"
        spark.sql.decimalOperations.allowPrecisionLoss: "true"
        spark.sql.session.timeZone: UTC
        spark.sql.legacy.timeParserPolicy: CORRECTED
        # Users' text must never be read as a ${variable}.
        spark.sql.variable.substitute: "false"
        spark.sql.shuffle.partitions: "{{ env_var('MSRS_SPARK_PARTITIONS', '4') }}"
        spark.sql.warehouse.dir: "{{ env_var('MSRS_SPARK_STORAGE', 'target/spark/warehouse') }}"
        spark.hadoop.javax.jdo.option.ConnectionURL: jdbc:derby:;databaseName=target/spark/metastore;create=true
        spark.driver.extraJavaOptions: -Dderby.stream.error.file=target/derby.log
