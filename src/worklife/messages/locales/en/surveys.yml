# What a survey's columns and codes mean, and what the built-in layouts have to say.

# The layout
survey.column_mapping: column mapping
survey.recognised: The survey was recognised as {layout} from its columns.
survey.not_recognised:
  problem: no {formats:or} file here has the columns of {surveys:or}
  remedy: Describe the columns under `survey` in study.yml (docs/surveys.md).
survey.no_person_file:
  problem: this is not the person file, and the study has none
  remedy: Add {person_file}, which has the columns {columns}.
survey.person_file: the person file
survey.other_columns:
  problem: the file lacks the columns {columns} of the layout ({layout})
  remedy: Check `survey` in study.yml, or move the file away.
survey.missing_column:
  problem: the column is missing (looked for {names})
  remedy: Use the whole person file, or correct `survey` in study.yml ({layout}).
survey.other_release:
  problem: the file has {column} and lacks {missing}
  remedy: "{advice}"
survey.no_weight: "The mapping has no `weight`: each row is one person."
statuses.mappings_warning: "{text}"

# Settings that the survey cannot meet
survey.breakdown_not_mapped:
  problem: "`by` names '{name}', which the survey does not map"
  remedy: "{advice}"
survey.map_it: Map it under `survey`.
survey.statuses_not_mapped:
  problem: the status set {status_set} needs {statuses}
  remedy: Map them under `survey`, or take it out of `status_sets`.
survey.impossible_link_months:
  problem: >-
    no interviews are {months} {months:one=month|other=months} apart in periods of {period} months
  remedy: Set `link_months` to multiples of {period}.
links.periods_too_long:
  problem: >-
    Nobody is linked: no interviews are {months} months apart in periods of {period} months.
  remedy: Set `link_months` to multiples of {period}.
survey.top_coded_ages:
  problem: The survey groups the ages from {age} on, so the results at those ages are rough.
  remedy: To leave them out, end `age_groups` at {age}.
  text: >-
    The survey top-codes ages: from {age} on, one age stands for several, and people who move
    between them are not linked. Results from {age} on are rough; to leave those ages out, end
    `age_groups` at {age}.
survey.subgroup_never_known:
  problem: No row has a known {variable}, so there are no results by it.
  remedy: Check its column and codes.
attrition.adds_region: Pairs are reweighted by region, so `by` includes it.
intervals.key_as_cluster: >-
  {rows} {rows:one=row has|other=rows have} no `design.cluster`, so the bootstrap draws those alike
  in {columns} as one unit.
intervals.row_as_cluster: >-
  {rows} {rows:one=row has|other=rows have} no `design.cluster`, so the bootstrap draws each row as
  one unit.

# Cells
survey.not_a_period:
  problem: "'{given}' is not a period like {form}"
  remedy: Correct it or `period.format`.
survey.unlisted_code:
  problem: "{cells:spaced} is not a code of {variable} in the layout ({layout})"
  remedy: >-
    Correct the file, or list the code in a column mapping under `survey` in
    study.yml.{is_null:true= Write "null" there in quotes, as without them it stands for a
    blank.|false=}
survey.with_cell: with {cell}
survey.likewise:
  problem: "{fault:problem}; likewise {others}"
  remedy: "{fault:remedy}"
survey.in_several_rows:
  problem: "{fault:problem} (in {rows} rows or more)"
  remedy: "{fault:remedy}"
survey.wrong_weight:
  problem: the weight is blank or negative
  remedy: Give each person a weight.

# Rounded keys
survey.keys_rounded_by_excel:
  problem: Excel has rounded the keys, as to '{example}'
  remedy: Use the file as downloaded, and if you must convert it, keep that column as text.
survey.rounded_keys_clash:
  problem: >-
    keys such as '{example}' seem to have been rounded, by Excel or by being stored as decimal
    numbers, for different people share them
  remedy: Use the file as downloaded, and if you must convert it, keep that column as text.
links.rounded_key:
  problem: "{column} seems to have been rounded: some people share a key, and are not linked."
  remedy: Use the file as downloaded, and if you must convert it, keep that column as text.

# Regions that are not disclosed
survey.region_may_be_undisclosed:
  problem: "{fault:problem}"
  remedy: >-
    {fault:remedy} If it means that the region is not known, list it under
    `survey.region.not_disclosed`.
regions.odd_code:
  problem: The code '{region}' is read as a region.
  remedy: If it means that the region is not known, list it under `survey.region.not_disclosed`.
regions.not_disclosed: >-
  {rows} of {total} rows {rows:one=does|other=do} not disclose a region within {area}. They count
  there and in no region below it, so its regions add up to less.
regions.undisclosed_not_projected:
  problem: >-
    The population table has regions of {area} but not the whole, so projections leave out the
    participation of those whose region is not disclosed.
  remedy: Add the population of the whole.

# The built-in layouts, which name these codes in inputs/layouts/
survey.cps_person_file: an extract of basic monthly samples
survey.cps_annual_supplement: >-
  This is an extract of the annual supplement (ASEC). Ask IPUMS for the basic monthly samples.
survey.enoe_person_file: the person table, SDEM
survey.eph_person_file: the person file, usu_individual
statuses.eph_formality:
  problem: Formal and informal employment here do not follow INDEC's definition.
  remedy: Do not compare them with INDEC's figures of informal employment.
  text: >-
    Employees are formal when a pension contribution is deducted (PP07H). That question is not put
    to others, so employers count as formal, and own-account and family workers as informal. This is
    not INDEC's definition of informal employment.
survey.pnadc_person_file: the quarterly file, such as PNADC_012024.txt
survey.pnadc_annual_file: >-
  This is the annual file of one visit, which holds each household once. Use the quarterly files,
  such as PNADC_012024.txt. To read it as a yearly survey, write in study.yml `survey: {{extends:
  pnadc, weight: V1032, period: {{year: Ano}}}}`.
statuses.pnadc_formality:
  problem: >-
    Informality rests on the work card and the CNPJ, and is unknown for employers and own-account
    workers where V4019 is blank.
  remedy: >-
    State this definition when you quote it, and do not compare years that have V4019 with those
    that lack it.
  text: >-
    Informal workers are private and domestic employees without a signed work card, family workers,
    and employers and own-account workers without a CNPJ (V4019). Everyone in the public sector
    counts as formal. Where V4019 is blank, as in the first years, the formality of employers and
    own-account workers is unknown.
