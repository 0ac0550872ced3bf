worklife:
  target: local
  outputs:
    local:
      type: duckdb
      # The working warehouse. The published file is another, so that its readers block nothing.
      path: "{{ env_var('WORKLIFE_OUTPUT', '') or 'results' }}/work/warehouse.duckdb"
      threads: 1
      config_options:
        autoinstall_known_extensions: false
      settings:
        memory_limit: "{{ env_var('WORKLIFE_MEMORY_LIMIT', '2GB') }}"
      plugins:
        - module: worklife.warehouse.plugin
