worklife:
  target: local
  outputs:
    local:
      type: duckdb
      # The working warehouse, which the plugin puts in the output folder's work/.
      # The published file is another, so that its readers block nothing.
      path: warehouse.duckdb
      threads: 1
      config_options:
        autoinstall_known_extensions: false
      settings:
        memory_limit: "{{ env_var('WORKLIFE_MEMORY_LIMIT', '2GB') }}"
      plugins:
        - module: worklife.warehouse.plugin
    # For `worklife count`, which starts it in a folder of its own. It listens to this machine only.
    spark:
      type: spark
      method: session
      host: localhost
      schema: worklife
      threads: 1
      server_side_parameters:
        spark.master: local[*]
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: "{{ env_var('WORKLIFE_SPARK_MEMORY', '2g') }}"
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.sql.catalogImplementation: in-memory
        spark.sql.shuffle.partitions: "8"
