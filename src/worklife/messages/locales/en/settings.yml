# Faults in study.yml: its YAML, its keys and values, and a column mapping.

# The text of the file
settings.too_many_values:
  problem: "this is not valid YAML: it stands for over {most:,} values"
  remedy: Write the values out, without aliases of aliases.
settings.repeated_key:
  problem: "this is not valid YAML: '{key}' is given twice"
  remedy: Keep one of them.
settings.tabs_and_spaces:
  problem: tabs and spaces both indent, so it is unclear which key a line belongs to
  remedy: Indent with spaces only.
settings.control_character:
  problem: there is a control character (U+{number})
  remedy: Type the line again, and save as plain text.

# `slip` is stray_colon, no_colon, open_quote, open_bracket, indentation or none.
settings.not_yaml:
  problem: "this is not valid YAML: {slip:other={said}}"
  remedy: >-
    Check the indentation, put a space after each key's colon, and quote text that has a colon or a
    brace.
settings.not_settings:
  problem: this is not a list of settings
  remedy: "Write lines like `survey: eph`."

# Keys
settings.given_twice:
  problem: "`{key}` is given twice"
  remedy: Keep one of them.
settings.unknown_key:
  problem: "`{key}` is not a setting"
  remedy: "{suggestion}"
settings.no_space_after_colon:
  problem: "`{key}` is not a setting"
  remedy: Put a space after the colon.

# Values. A fault that has no remedy of its own gets that of `settings.wrong_value`.
settings.wrong_value:
  problem: "`{key}`: {fault}"
  remedy: See docs/studies.md for the settings.
settings.wrong_value_with_remedy:
  problem: "`{key}`: {fault:problem}"
  remedy: "{fault:remedy}"
settings.expected_but_given: "{expected}, not '{given}'"
settings.required: Field required
settings.expected_choice: Input should be {choices:or}
settings.expected_integer: Input should be a valid integer
settings.expected_number: Input should be a valid number
settings.expected_finite: Input should be a finite number
settings.expected_boolean: Input should be a valid boolean, true or false
settings.expected_text: Input should be a valid string
settings.expected_text_key: Keys should be strings
settings.expected_list: Input should be a valid list
settings.expected_keys: Input should be a valid dictionary of keys and values
settings.expected_pattern: String should match pattern '{pattern}'
settings.expected_above: Input should be greater than {limit}
settings.expected_at_least: Input should be greater than or equal to {limit}
settings.expected_below: Input should be less than {limit}
settings.expected_at_most: Input should be less than or equal to {limit}
settings.too_few_items: it should have at least {fewest} {fewest:one=item|other=items}
settings.too_many_items: it should have at most {most} {most:one=item|other=items}
settings.not_valid: "{said}"
settings.unknown_survey: "'{given}' is not built in; use {known} or a column mapping"
settings.ages_not_increasing: give two or more increasing ages, or `single`
settings.one_replicate: one replicate has no spread; give 0, or 50 and more
settings.not_one_pair: give two different values of one of `region`, `subgroup` and `year`
settings.unknown_active_status:
  problem: "`active_statuses` names '{status}', which is no table's active status"
  remedy: "{suggestion}"

study.two_pension_ages:
  problem: >-
    Years of work are split at a pension age of {age}, but the projections take {projected} as the
    pension age.
  remedy: If that is not what you meant, keep only the `pension_age` at the top of study.yml.

# A user's own warning
study.users_warning: "{text}"

# A column mapping
mapping.reads_nothing: name the `column` to read, or give `rules`
mapping.code_twice: the code '{code}' is listed under two labels
mapping.undisclosed_without_column: name the `column` whose codes are `not_disclosed`
mapping.blank_with_name: a blank cannot have a name; write the code "null" in quotes
mapping.unclear_period: give `year` with at most `quarter` or `month`, or `column` and `format`
mapping.decimals_without_column: "{column} has decimals, but is not one of the columns"
mapping.column_beyond_line: the column {column} does not lie within 1..{length}
mapping.unknown_label: "`{variable}` has the label '{label}'; use {known}"
mapping.keeps_nobody: "`universe` needs the label `keep` for the rows that count"
mapping.yearly_weight: >-
  {weight} adds up to the population over a whole year, so each quarter would have a part of it;
  give `period` only the `year`
