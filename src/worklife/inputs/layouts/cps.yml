# United States: Current Population Survey, basic monthly samples, as an IPUMS CPS extract.
name: cps

period: {year: YEAR, month: MONTH}

# CPSIDP starts with the household's month of entry, so it is never reused.
person_key: CPSIDP
missing_keys: {CPSIDP: 0}

weight: WTFINL
design: {cluster: CPSID}  # the household; the public files have no primary units

# In a hierarchical extract, the month and the state are only in the household's row.
household_rows: {column: RECTYPE, code: H, key: SERIAL}

defaults: {ASECFLAG: ""}  # only March has it

universe:
  rules:
    # The annual supplement repeats March's people, and has another weight.
    - {when: {ASECFLAG: 1}, then: annual_supplement}
    # The labour force is civilian.
    - {when: {EMPSTAT: 1}, then: armed_forces}
    - {when: {ASECFLAG: [2, ""]}, then: keep}

sex:
  column: SEX
  codes: {male: 1, female: 2, unknown: 9}

age: AGE
# From April 2004, 80 is 80-84 and 85 is 85 and over. From 2003 until then, 80 is 80 and over.
top_coded_age: 80

status:
  column: EMPSTAT
  codes: {employed: [10, 12], unemployed: 20..22, inactive: 30..36, unknown: [0, 1]}

subgroups:
  education:
    column: EDUC
    codes:
      less_than_high_school: 2..71
      high_school: [72, 73]
      some_college: 80..100
      bachelor_or_more: 110..125
      unknown: [0, 1, 999]

person_file: survey.cps_person_file
other_releases: {ASECWT: survey.cps_annual_supplement}
person_columns: [CPSIDP, AGE, SEX, EMPSTAT]
# Any file may have a year, a sex and an age.
recognised_by: [CPSIDP, CPSID, WTFINL, ASECFLAG]
ignore_files: "*/cps_*.xml"

region:
  column: STATEFIP
  not_disclosed: [61..90, 99]  # groups of states, and "State not identified"
  names:
    1: Alabama
    2: Alaska
    4: Arizona
    5: Arkansas
    6: California
    8: Colorado
    9: Connecticut
    10: Delaware
    11: District of Columbia
    12: Florida
    13: Georgia
    15: Hawaii
    16: Idaho
    17: Illinois
    18: Indiana
    19: Iowa
    20: Kansas
    21: Kentucky
    22: Louisiana
    23: Maine
    24: Maryland
    25: Massachusetts
    26: Michigan
    27: Minnesota
    28: Mississippi
    29: Missouri
    30: Montana
    31: Nebraska
    32: Nevada
    33: New Hampshire
    34: New Jersey
    35: New Mexico
    36: New York
    37: North Carolina
    38: North Dakota
    39: Ohio
    40: Oklahoma
    41: Oregon
    42: Pennsylvania
    44: Rhode Island
    45: South Carolina
    46: South Dakota
    47: Tennessee
    48: Texas
    49: Utah
    50: Vermont
    51: Virginia
    53: Washington
    54: West Virginia
    55: Wisconsin
    56: Wyoming
