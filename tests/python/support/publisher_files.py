"""Invented figures in the layouts of the Census Bureau and CDC WONDER."""

GROUPS = [f"{age}{age + 4}" for age in range(0, 85, 5)] + ["85PLUS"]


def series(**columns):
    """A file with a column a year, from {code: value} for each heading. An absent value is X."""
    names = columns.pop("names", {})
    lines = ["SUMLEV,STATE,COUNTY,STNAME,CTYNAME," + ",".join(columns)]
    for code in dict.fromkeys(code for values in columns.values() for code in values):
        place = f"{40 if len(code) == 2 else 50},{int(code[:2])},{int(code[2:] or 0)}"
        values = ",".join(str(each.get(code, "X")) for each in columns.values())
        lines.append(f"{place},State {code[:2]},{names.get(code, 'County ' + code)},{values}")
    return "\n".join(lines)


def by_age_group(code, years, age_codes):
    """An `alldata` file, from {YEAR: people in each cell}. The total's code gets a million."""
    lines = ["SUMLEV,STATE,COUNTY,STNAME,CTYNAME,YEAR,AGEGRP,TOT_MALE,TOT_FEMALE"]
    for year, people in years.items():
        for age in age_codes:
            count = 10**6 if age == (99 if 99 in age_codes else 0) else people
            lines.append(f"050,{code[:2]},{code[2:]},State,County,{year},{age},{count},{count}")
    return "\n".join(lines)


def agesex(code, years):
    """An `agesex` file, whose overlapping summary groups must not be added in."""
    groups = ["513", "2544", "65PLUS", *GROUPS]
    cells = [f"AGE{group}_{sex}" for group in groups for sex in ("TOT", "MALE", "FEM")]
    lines = ["SUMLEV,STATE,COUNTY,STNAME,CTYNAME,YEAR," + ",".join(cells)]
    for year, people in years.items():
        lines.append(f"050,{code[:2]},{code[2:]},State,County,{year}" + f",{people}" * len(cells))
    return "\n".join(lines)


def decennial(codes, totals):
    """Table P12 with two age groups, from {GEO_ID: people in each cell}."""
    ages = ["Under 85 years", "85 years and over"]
    labels = ["Total", *(f"Total!!{sex}!!{age}" for sex in ("Male", "Female") for age in ages)]
    lines = ["GEO_ID,NAME," + ",".join(map(codes.format, range(1, 6)))]
    lines.append("Geography,Geographic Area Name," + ",".join(labels))
    lines += [f'{geo_id},"A, B",{4 * n}(r123)' + f",{n}" * 4 for geo_id, n in totals.items()]
    return "\n".join(lines)


def wonder(place, rows, *parameters):
    """An export of deaths, from (code, age label, deaths, population)."""
    groups = "Five-Year Age Groups"
    lines = [
        f"Notes\t{place}\t{place} Code\t{groups}\t{groups} Code\tDeaths\tPopulation\tCrude Rate"
    ]
    lines += [f"\tA\t{code}\t{age}\t1\t{n}\t{people}\tUnreliable" for code, age, n, people in rows]
    lines += ["Total\t\t\t\t\t999\t999\t1", '"---"', '"Dataset: Deaths, 2018-2023"']
    return "\n".join([*lines, '"Query Parameters:"', *parameters, '"---"', "Caveats:"])
