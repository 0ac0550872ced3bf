models:
  - name: raw_studies
    description: >
      One row for each study, with its settings. It also writes the tables of the source
      `raw_studies`.
    columns:
      - &study_id {name: study_id, data_type: varchar, description: "The study: the name of its folder."}
      - {name: title, data_type: varchar, description: "The setting, or else the study's name."}
      - {name: language, data_type: varchar, description: &setting The setting of this name.}
      - {name: settings, data_type: varchar, description: "All that study.yml sets but `survey`, as JSON."}
      - {name: tables, data_type: varchar, description: "Each given table's file and the keys that it leaves out, as JSON."}
      - {name: age_groups, data_type: "integer[]", description: *setting}
      - {name: link_months, data_type: "integer[]", description: *setting}
      - {name: status_sets, data_type: "varchar[]", description: *setting}
      - {name: status_set_order, data_type: "varchar[]", description: "Those sets and the ones of its tables, the preferred first."}
      - {name: pool_years, data_type: integer, description: *setting}
      - {name: horizon, data_type: integer, description: "`projection.horizon`, or else the last year of its population."}
      - {name: synthetic, data_type: varchar, description: *setting}
      - {name: publish_sample_counts, data_type: boolean, description: *setting}
      - {name: is_brief_example, data_type: boolean, description: "Whether it is an unedited example, other than the leading one."}

  - name: raw_surveys
    description: >
      One row for each study with microdata. It also writes the tables of the source `raw_surveys`.
    columns:
      - *study_id
      - {name: name, data_type: varchar, description: The name of the survey's layout.}
      - {name: months_between_visits, data_type: integer, description: Null if the layout has no visits.}
      - {name: last_visit, data_type: integer, description: The visit after which a dwelling leaves the sample.}
      - {name: identifier_breaks, data_type: "integer[]", description: The periods in which the keys of persons start afresh.}
      - {name: is_prorated, data_type: boolean, description: "Whether persons of unstated sex, age or status are shared among the others."}
      - {name: is_register, data_type: boolean, description: Whether the persons are a cluster's table that `worklife count` reads.}
      - {name: attrition, data_type: varchar, description: *setting}

# The given tables, the regions and the methods are in _registry_sources.yml.
sources:
  - name: raw_studies
    description: Tables that the Python model raw_studies writes.
    schema: raw
    tables:
      - name: statuses
        identifier: raw_studies__statuses
        description: The statuses of each status set that a study uses.
        columns:
          - *study_id
          - {name: status_set, data_type: varchar, description: The set's name.}
          - {name: status, data_type: varchar, description: A status of the set.}
          - {name: is_active, data_type: boolean, description: Whether it is in the labour force.}
          - {name: position, data_type: integer, description: "Its place in the set, from 0."}

      - name: comparisons
        identifier: raw_studies__comparisons
        description: The pairs of the setting `compare`.
        columns:
          - *study_id
          - {name: dimension, data_type: varchar, description: "`region`, `subgroup` or `year`."}
          - {name: label, data_type: varchar, description: The value that is compared.}
          - {name: versus, data_type: varchar, description: The value that it is set against.}

      - name: labels
        identifier: raw_studies__labels
        description: The labels of the catalogue of messages, in each study's language.
        columns:
          - *study_id
          - {name: kind, data_type: varchar, description: The column that holds the code.}
          - {name: code, data_type: varchar, description: A value of that column.}
          - {name: label, data_type: varchar, description: What it is called.}

      - name: files
        identifier: raw_studies__files
        description: The settings and tables that were read.
        columns: &file_columns
          - *study_id
          - &file {name: file, data_type: varchar, description: "The file, from the study's folder down."}
          - {name: kind, data_type: varchar, description: What the file was read as.}
          - {name: checksum, data_type: varchar, description: Its SHA-256.}
          - {name: encoding, data_type: varchar, description: The encoding of a file of text.}
          - {name: rows_read, data_type: bigint, description: Its rows of data.}
          - {name: rows_left_out, data_type: bigint, description: "Those of a table that are not used, such as totals."}

  - name: raw_surveys
    description: Tables that the Python model raw_surveys writes.
    # `worklife count` makes the view of persons on Spark too, in the schema of the profile.
    schema: "{{ target.schema if target.type == 'spark' else 'raw' }}"
    tables:
      - name: persons
        identifier: raw_surveys__persons
        description: >
          Every row of the person files, decoded by the study's layout. It is a view of Parquet
          files, and opens only those of the variable `batch_files` while `by_period` has set it.
        columns:
          - *study_id
          - *file
          - {name: row_number, data_type: bigint, description: The row of that file.}
          - {name: year, data_type: integer, description: The year of the interview.}
          - {name: quarter, data_type: integer, description: Its quarter. Null for a census or a yearly survey.}
          - &period {name: period, data_type: integer, description: Months from the start of year 0.}
          - {name: visit, data_type: integer, description: The number of the interview in the rotation.}
          - {name: entry_period, data_type: integer, description: "The period of the first visit, where it is part of the key; otherwise 0."}
          - {name: person_key, data_type: bigint, description: A hash of the columns that identify the person.}
          - {name: design_key, data_type: bigint, description: "A hash of the sampling unit with its stratum and region. Null without replicates."}
          - {name: unit_code, data_type: bigint, description: A hash of the sampling unit's code.}
          - {name: stratum, data_type: bigint, description: A hash of the stratum.}
          - {name: weight, data_type: double, description: The persons that the row stands for.}
          - {name: universe, data_type: varchar, description: "Null or `keep`, or else why the row is outside the survey's universe."}
          - {name: sex, data_type: varchar, description: "`female` or `male`. Null if unstated."}
          - {name: age, data_type: integer, description: Completed years. Null if unstated.}
          - {name: status, data_type: varchar, description: The labour status. Null if unstated.}
          - {name: formality, data_type: varchar, description: "`formal` or `informal`, where the layout tells."}
          - {name: region, data_type: varchar, description: The region's code. Null if the study is not by region.}
          - {name: subgroup, data_type: varchar, description: A `code` of the table `subgroups`.}

      - name: versions
        identifier: raw_surveys__versions
        description: >
          Each period by itself, and with each later one that it links to. `by_period` counts again
          only those whose version has changed.
        columns:
          - *study_id
          - *period
          - {name: link_months, data_type: integer, description: "Months to the later period, or 0 for the period by itself."}
          - {name: version, data_type: varchar, description: A digest of all that the counts depend on.}
          - {name: rows_read, data_type: bigint, description: The person rows of the period.}
          - {name: files, data_type: "varchar[]", description: The Parquet files that hold both periods.}
          - {name: is_resampled, data_type: boolean, description: Whether the study has replicates.}

      - name: subgroups
        identifier: raw_surveys__subgroups
        description: The subgroups that the persons of each code belong to.
        columns:
          - *study_id
          - {name: code, data_type: varchar, description: A person's labels in all the variables of `by`.}
          - {name: subgroup, data_type: varchar, description: "One of them, such as `education=basic`."}

      - name: files
        identifier: raw_surveys__files
        description: The person files that were read.
        columns: *file_columns

  - name: python_models
    description: What every Python model writes to.
    schema: raw
    tables:
      - name: notes
        identifier: notes
        description: >
          The notes, warnings and errors of the Python models. raw_studies empties it, and each
          model replaces its rows. From `result` on, a null stands for all values.
        columns:
          - *study_id
          - {name: model, data_type: varchar, description: The Python model that told it.}
          - {name: level, data_type: varchar, description: "`note`, `warning`, `error` or `not_run`."}
          - {name: code, data_type: varchar, description: The message's code in the catalogue.}
          - {name: message_values, data_type: varchar, description: "The message's values, as JSON."}
          - {name: file, data_type: varchar, description: "The file that it is about, if any."}
          - {name: result, data_type: varchar, description: "`working_life`, `projection` or `other`: the kind of result that it concerns."}
          - {name: method, data_type: varchar, description: The method that it concerns.}
          - {name: scenario, data_type: varchar, description: The scenario that it concerns.}
          - {name: source, data_type: varchar, description: The source of rates or shares that it concerns.}
          - {name: status_set, data_type: varchar, description: The status set that it concerns.}
          - {name: link_months, data_type: integer, description: The interval that it concerns.}
          - {name: mortality, data_type: varchar, description: The kind of mortality that it concerns.}
