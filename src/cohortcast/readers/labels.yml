# The words that people put in their files, and what the readers take them for.

# Headings that say that the ids under them are FIPS codes.
fips_names: fips fips_code county_fips geoid geo_id geoid10 geoid20

# Each column's other names, in order of preference.
other_names:
  area_id: fips fips_code county_fips geoid geo_id geoid10 geoid20 area_code county_code
    county_geoid locality_id id code area zcta geoid_zcta zcta5 zip zip_code taz
  name: group_name area_name county_name locality_name geography
  level: area_level area_type
  parent_id: parent parent_area_id parent_fips parent_geoid parent_code
  old_area_id: old_id old_fips old_geoid old
  new_area_id: new_id new_fips new_geoid new
  neighbor_id: neighbour_id neighbor_fips neighbor_geoid neighbor neighbour
  date: reference_date year
  year: years yr period fiscal_year fy school_year calendar_year
  population: pop total_population persons people count total total_pop tot_pop
  sex: gender
  age: age_group ages age_band agegrp age_grp age_code age_group_code age_category
    householder_age age_of_householder
  mother_age: mothers_age mother_s_age age_of_mother maternal_age age_group age
  race: race_ethnicity
  births: live_births birth_count
  deaths: death_count
  net_migration: netmig net_mig migration
  international_migration: internationalmig net_international_migration international
    net_foreign_immigration
  exposure: person_years female_population population
  households: occupied_housing_units occupied_units occupied householders
  housing_units: housing dwellings homes units
  type: gq_type
  students: enrollment pupils student_count
  district: district_name school_district lea_name lea school_division division agency_name
  district_id: district_code district_number district_no lea_id lea_code division_number
  note: notes comment comments
  grade: grade_level
  group_id: group group_code
  coefficient: coef
  qx: q_x
  school: school_name campus_name building_name building
  school_id: school_code school_number school_no ncessch

# Columns that no table has, but that help to tell which area a row is of.
area_clues:
  area_name: name area_name county county_name ctyname locality locality_name town town_name
    municipality municipio parish borough city place geography geographic_area
    county_city jurisdiction location region
  area_state: state state_name stname state_fips state_code statefp

# The rest are regular expressions. These are what a heading may say of the figures under it.
words:
  basis:
    base: 'estimates? base|base|benchmark'
    census: 'census(?:es)?'
    estimate: 'estimate[sd]?|est|intercensal|postcensal'
  sex:
    female: 'females?|fem|wom[ae]n|girls|f'
    male: 'males?|m[ae]n|boys|m'
  race:
    white: 'white'
    black: 'black(?: or african american)?'
    aian: 'aian|american indian(?: (?:and|or) alaska native)?'
    asian: 'asian'
    nhpi: 'nhpi|(?:native hawaiian (?:and|or) (?:other )?)?pacific islander'
    multiracial: 'multiracial|two or more races'
    hispanic: 'hispanic(?: or latino)?'
    other: '(?:some )?other(?: races?)?'
  total:
    total: '(?:grand )?totals?|tot|both(?: sexes)?|all(?: ages| races| grades)?|sum'
  unknown:
    unknown: '(age |sex )?(unk(nown)?\.?|not (stated|reported|known|specified|given|recorded)|n/?s|missing|un(stated|specified|reported|determined))( or not stated)?( age| sex)?'

# Words of a heading that say nothing.
filler: '\b(number|count|no|of|as|at|on|in|by|the|residents?|persons|people|years?|yrs?|y|x|cy|old|age[sd]?|groups?|sex|mother(?: ?''?s)?|calendar|revised|provisional|preliminary|final|fall|data|table)\b'

# A heading's age or grade, and its label. {} is a number from the heading, and = is the heading itself.
ages:
  '(?:under|<|less than|lt|u) ?(\d{1,3})': '<{}'
  '(\d{1,3}) ?(?:-|to|and|through| ) ?(\d{1,3})': '{}-{}'
  '(\d{1,3}) ?(?:\+|plus|p|(?:and |or |& )?(?:over|older|more|up|above))': '{}+'
  '(?:>=|≥) ?(\d{1,3})': '{}+'
  '(\d\d?|1[012]\d)': '{}'
grades:
  '(?:gr |g )?(?:k|kg|kindergarten)': 'K'
  '(?:half|part)[- ]?day (?:k|kg|kindergarten)|(?:k|kg|kindergarten) (?:half|part)[- ]?day': 'K half day'
  '(?:full|all)[- ]?day (?:k|kg|kindergarten)|(?:k|kg|kindergarten) (?:full|all)[- ]?day': 'K full day'
  '(?:gr |g )?0?([1-9]|1[0-2])(?: (?:st|nd|rd|th))?': '{}'
  'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth': '='
  '(?:gr |g )?(?:pk|pre ?[- ]?(?:k|kindergarten|school))(?: .*)?|tk|transitional .*': '='
  'ungraded|ug|adult(?: education)?|pg|post[- ]?graduates?': '='

# Where grades are the codes of the Common Core of Data, these stand for words.
grade_codes: {'14': adult, '15': ungraded, '99': Total}
count_codes: {'-1': '*', '-2': '0', '-3': '*'}

# A row's period in words, with the date and the year that it stands for.
periods:
  '(?i)census (\d{3}0)|(\d{3}0) census': {date: '{}-04-01', year: census}
  '(?i)apr(?:il)?\W+june? (\d{4})': {date: '{}-07-01', year: '{}'}

total: '(?i)^((grand |sub-? ?)?totals?\b.*|.* total|sum|all( \w+)?|both( sexes)?|persons):?$'
# Narrower, since All Saints and Total Learning Academy are districts.
all_districts: '(?i)^((.* )?(sub-?)?totals?|totals?,? (for|of|all|state)\b.*|state ?(wide)?|state of \w+( \w+)?|all( public)?( school)?( districts| schools| divisions| leas)?):?$'
# In place of a district's county, these say that it has none.
statewide: '(?i)^(charters?|charter schools?|state agencies)$'
# How a line under a table begins.
note: '(foot)?notes?\b.*[: ]|(data )?sources?\b.*:|https?://|suggested citation|release date|[#*†‡©]|[(\[]\w{1,2}[)\]] |\d{1,2}[.)/] \D|-{3}|\(?\d+ rows?\b|end\b'
# Headings whose figures are worked out from others, so that it is no loss to pass them over.
derived: 'change|growth|diff|percent|pct|%|share|rate|ratio|rank|median|mean|average|density|margin|code|fips|\bid\b|base'
