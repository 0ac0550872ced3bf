# The cells of a table or a person file: labels, numbers and units.

tables.likewise:
  problem: "{fault:problem} (likewise {count:one=row|other=rows} {rows})"
  remedy: "{fault:remedy}"

# Labels
tables.not_a_whole_number:
  problem: "{is_blank:true=the cell is blank|false='{given}' is not valid here}"
  remedy: Write a whole number from {lowest} to {highest}.
tables.not_an_age_group:
  problem: "'{given}' is not an age group"
  remedy: Write it like 23, 15-19 or 85+.
tables.unknown_sex:
  problem: "'{given}' is not a sex"
  remedy: Write male or female, or hombre or mujer.
tables.ambiguous_sex:
  problem: "'M' could be male or mujer"
  remedy: Write the sex in full.
tables.unknown_flow:
  problem: "'{given}' is not a flow"
  remedy: Write entry or exit, or leave it blank.
tables.age_like_a_date:
  problem: "'{given}' is not an age group"
  remedy: If Excel made a date of it, format the column as text and type it again.
tables.not_a_formula:
  problem: "'{given}' is not a formula"
  remedy: Use columns, numbers and + - * / ( ).

# Regions
regions.blank_in_table:
  problem: the region is blank
  remedy: Give its code, or national for the whole.
regions.not_listed:
  problem: region '{region}' is not in the regions table
  remedy: Add it there.
regions.blank_code:
  problem: the region is blank
  remedy: Give its code.
regions.listed_twice:
  problem: the region is listed twice
  remedy: Keep one row.
regions.unknown_parent:
  problem: the parent is not a region
  remedy: Add a row for it.
regions.circle_of_parents:
  problem: the region is among its own parents
  remedy: Every chain of parents must end at national.

# Numbers
tables.not_a_number:
  problem: "'{given}' is not a number with a decimal {mark:point=point|comma=comma}"
  remedy: Correct the cell.
tables.ambiguous_number:
  problem: "'{given}' could have decimals or thousands"
  remedy: "Set `decimal_mark: point` or `decimal_mark: comma` in study.yml."
tables.ambiguous_text_number:
  problem: the text '{given}' could have decimals or thousands
  remedy: "Set `decimal_mark: point` or `decimal_mark: comma` in study.yml."
tables.blank_cell:
  problem: the cell is blank
  remedy: Fill it in.
tables.negative:
  problem: the number is negative
  remedy: Correct it.
tables.not_above_zero:
  problem: it is not above zero
  remedy: Correct it.
tables.too_high:
  problem: the number is above {highest:g}
  remedy: "{advice}"
tables.correct_it: Correct it.
tables.give_proportions: Give proportions from 0 to 1, or add (%) to the header.
tables.give_no_percentages: Give proportions from 0 to 1, not percentages.
tables.give_per_person: Give it per person, or add (%) or (per thousand) to the header.
tables.give_per_person_year: Give rates per person-year.
tables.give_per_woman: Give births per woman and year, not per thousand.

# Units. A header may state one in the words of `tables.unit`.
tables.unit: "{unit:other={unit}}"
tables.percent_sign_missing:
  problem: the number has no % sign, while others in its column do
  remedy: Write them all the same way.
tables.unit_of_labels:
  problem: the header says {unit}, but the column holds no figures
  remedy: State it above each that does.
tables.unsuited_unit:
  problem: the header says {unit}, which does not suit {column}
  remedy: Give the plain numbers.
tables.unit_in_footnote:
  problem: a note below the table speaks of {unit}
  remedy: Add ({unit}) to the header if it holds them, or remove the note.
tables.taken_as_proportions: "No {column} is above 1: they are taken as proportions."
tables.unit_in_doubt:
  problem: the numbers are said to be {unit}, but none is above 1
  remedy: Save the table as CSV with the unit in the header, or remove the unit.
tables.unit_converted: >-
  {count} {count:one=value|other=values} of {column} {count:one=is|other=are} given as {unit}, and
  {count:one=is|other=are} {is_multiple:true=multiplied|false=divided} by {factor}.
tables.two_units:
  problem: the header says {in_header}, and this row {in_row}
  remedy: Keep one.
tables.blank_unit:
  problem: the unit is blank beside one of {unit}, which may cover it
  remedy: Repeat that unit, or write 'number' if the column has none.
