# How a table is laid out: its title, headers, ages and totals, and the usual downloads.

tables.key_name: "{key:other={key}}"

# Around the table
tables.row_of_units: "Row {row} is read as the units: '{text}'."
tables.title_left_out: >-
  {rows} {rows:one=row|other=rows} above the table {rows:one=is|other=are} left out: '{text}'.
tables.footer_left_out: >-
  {rows} {rows:one=row|other=rows} below the table {rows:one=is|other=are} left out: '{text}'.
tables.row_too_long:
  problem: the row has {cells} cells and the header {headers}
  remedy: Name every column, and quote any cell that holds the delimiter.

# Columns
tables.number_without_header:
  problem: a number has no header, as when a decimal comma splits a cell
  remedy: Name its column, or save the table with semicolons.
tables.column_without_header: >-
  Column {column} has no header: its {cells} {cells:one=cell is|other=cells are} not used.
tables.capital_lx_as_survivors: Lx is taken as the survivors lx, not as person-years.
tables.column_twice:
  problem: the column is there twice
  remedy: Keep one.
tables.misspelt_column:
  problem: the column is not understood
  remedy: Rename it '{guess}' if that is what it holds, or remove it.
tables.missing_columns:
  problem: there is no column {missing:or} among {headers}
  remedy: The table needs {forms:semicolons}.
tables.or_columns: or {columns}
tables.no_age_column:
  problem: there is no column of ages
  remedy: Add age, or age_start and age_end.
tables.columns_not_used: "These columns are not used: {columns}."
tables.no_rows:
  problem: the table has no rows
  remedy: Fill it in or remove it.

# Sexes, years and ages
tables.sex_from_title: "The sex is taken from the title: {sex}."
tables.read_as: "{given} as {read}"
tables.periods_as_years: "A period stands for its middle year: {periods}."
tables.count_of_a_period:
  problem: "'{given}' is a period, and its count could be a sum"
  remedy: Write one year, with the count of that year.
tables.no_age_stated:
  problem: no age is stated
  remedy: Give it by age.
tables.dates_as_ages: >-
  {count} {count:one=age that Excel made a date is|other=ages that Excel made dates are} read back:
  {ages}.
tables.age_group_reversed:
  problem: the age group ends before it starts
  remedy: Correct it.
tables.groups_end_at_next_age: >-
  Each age group is taken to end where the next begins, and {last} to be open.

# Sexes, years or ages across
tables.bare_header:
  problem: the header does not say what the column holds
  remedy: Write it like '{figure} {header}'.
tables.header_without_sex_or_year:
  problem: the header names no sex or year, while others do
  remedy: Add it, or remove it.
tables.read_across: The columns {headers} are read as {figures} by {keys:and}.
tables.header_not_an_age:
  problem: the header is not an age group
  remedy: Write it like 15-19 or 85+.
tables.column_read_as: The column {header} is read as {figure}.
tables.units_differ:
  problem: the column's unit is not that of the others
  remedy: State the same in each.

# Totals. A table that has counts of persons has them checked against their parts.
tables.grand_totals_left_out: >-
  {count} {count:one=total|other=totals} of the whole table {count:one=is|other=are} left out.
tables.total_without_parts:
  problem: the row is a total or has no status, but no rows give its parts
  remedy: Add them, or remove the row. In a table by status, children are inactive.
tables.totals_left_out: >-
  {count} {count:one=total|other=totals} over {keys:or} {count:one=is|other=are} left
  out.{has_counts:true= Their counts agree with their parts.|false=}
tables.subtotals_left_out: >-
  {count} {count:one=subtotal is|other=subtotals are} left out: {names}.{has_counts:true= Their
  counts agree with their parts.|false=}
tables.wrong_total:
  problem: the total is {total:.12g}, but its parts add up to {parts:.12g}
  remedy: Look for a missing or repeated row, or remove the total.

# The Human Mortality Database and CONAPO
tables.population_of_january: The population is that of 1 January, and is not moved to mid-year.
tables.sex_from_file_name: "The sex is taken from the file's name: {sex}."
tables.hmd_both_sexes: The table names no sex, so it holds for both.
tables.hmd_rows_joined: >-
  {rows} {rows:one=row|other=rows} with no years lived {rows:one=joins|other=join} the open age
  group.
tables.read_as_hmd: Read as a life table of the Human Mortality Database, from lx and Lx.
tables.hmd_cohort_table:
  problem: this is a cohort life table
  remedy: Download the period table.
tables.hmd_sexes_differ:
  problem: the name and the title differ in sex
  remedy: Download it again.
tables.read_as_conapo: "Read as CONAPO's table: the region is CVE_GEO, and 0 is the nation."
tables.read_as_conapo_municipalities: >-
  Read as CONAPO's table of municipalities: the region is CLAVE, in the state CLAVE_ENT.
tables.parts_differ:
  problem: the table has other columns than {first}, such as sex or region
  remedy: Keep one of them.
tables.parts_overlap:
  problem: another file has the same {keys}
  remedy: Keep one of them.
tables.parts_equal:
  problem: another file has the same table
  remedy: Keep one of them.

# The UN's World Population Prospects
tables.wpp_several_locations:
  problem: "the file holds several locations: {locations}"
  remedy: "Choose one in study.yml, like `wpp_location: Mexico`."
tables.wpp_unknown_location:
  problem: no row is of the `wpp_location` '{location}'
  remedy: "{guess:none=Give its English name, ISO code or LocID.|other=Did you mean '{guess}'?}"
tables.wpp_too_many_rows:
  problem: the file has over {most:,} rows
  remedy: Use a smaller one.
tables.wpp_no_rows:
  problem: the table has no rows
  remedy: Download it again.
tables.wpp_other_table:
  problem: this WPP file does not hold the table {table}
  remedy: Use its population, deaths, life table or fertility by age, under that name.
tables.read_as_wpp: >-
  Read as a UN WPP file ({chosen}), from {columns}. {rows} {rows:one=row|other=rows} of other
  locations or variants {rows:one=is|other=are} left out.
tables.wpp_shared_name:
  problem: several locations have this name, with LocID {codes}
  remedy: Give one of these as `wpp_location` in study.yml.
tables.wpp_several_variants:
  problem: "the file holds several variants: {variants}"
  remedy: Use the file of the Medium variant, or keep one.
tables.wpp_percentages:
  problem: the figures are percentages
  remedy: Download the file of persons.
