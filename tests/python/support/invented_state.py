"""Every kind of file that `fetch` knows, for two invented counties under Delaware's code."""

import io
import zipfile

import shapefile
import xlsxwriter

COUNTIES = {"001": ("North County", 100), "003": ("South County", 200)}
RACES = {
    "NHWA": 0.6,
    "NHBA": 0.2,
    "NHIA": 0.01,
    "NHAA": 0.04,
    "NHNA": 0.01,
    "NHTOM": 0.04,
    "H": 0.1,
}
SEXES = ("MALE", "FEMALE")
KEYS = "SUMLEV,STATE,COUNTY,STNAME,CTYNAME"
# The count of 2020 finds this much more than the estimates had.
SURPRISE = 1.02
# The people in each of the 46 cells of the table P12. The first two were one tract in 2010.
TRACTS = {"10001000101": 20, "10001000102": 10, "10001000200": 30}


def at_age(county, year, age):
    """People of one sex. Even ages have a tenth more, which only single ages can show."""
    return round(COUNTIES[county][1] * (1 + (year - 2000) / 100) * (1.1 if age % 2 == 0 else 1))


def in_group(county, year, group, scale=1):
    ages = range(5 * group - 5, min(5 * group, 86))
    return round(scale * sum(at_age(county, year, age) for age in ages))


def total(county, year, scale=1):
    return 2 * sum(in_group(county, year, group, scale) for group in range(1, 19))


def revision(year):
    return 1 + (SURPRISE - 1) * (year - 2010) / 10


def _csv(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)]).encode() + b"\n"


def _keys(county):
    return ["050", "10", county, "Delaware", COUNTIES[county][0]]


def _series(columns):
    rows = ([*_keys(county), *(value(county) for value in columns.values())] for county in COUNTIES)
    return _csv(f"{KEYS},{','.join(columns)}", rows)


def _alldata(first, last):
    columns = {
        f"CENSUS{first}POP" if first < 2020 else "ESTIMATESBASE2020": lambda c: total(c, first)
    }
    for year in range(first, last + 1):
        columns[f"POPESTIMATE{year}"] = lambda c, year=year: total(c, year)
        for name, rate in {"BIRTHS": 0.012, "DEATHS": 0.011, "NETMIG": 0.008}.items():
            columns[f"{name}{year}"] = lambda c, year=year, rate=rate: round(rate * total(c, year))
    return _series(columns)


def _ages_of_the_2000s():
    years = {"ESTIMATESBASE2000": 2000, "POPESTIMATE2005": 2005, "CENSUS2010POP": 2010}
    rows = [
        [*_keys(county), sex, group, *(in_group(county, year, group) for year in years.values())]
        for county in COUNTIES
        for sex in (1, 2)
        for group in range(1, 19)
    ]
    return _csv(f"{KEYS},SEX,AGEGRP,{','.join(years)}", rows)


def _single_ages(vintage):
    rows = [
        [*_keys(county), code, age, *[at_age(county, year, age)] * 2]
        for county in COUNTIES
        for code, year in enumerate([2020, *range(2020, vintage + 1)], 1)
        for age in range(86)
    ]
    return _csv(f"{KEYS},YEAR,AGE,TOT_MALE,TOT_FEMALE", rows)


def _races(years):
    shares = [share for share in [1, *RACES.values()] for _ in SEXES]
    rows = [
        [*_keys(county), code, group, *(in_group(county, year, group, share) for share in shares)]
        for county in COUNTIES
        for code, year in enumerate(years, 1)
        for group in range(1, 19)
    ]
    columns = ",".join(f"{race}_{sex}" for race in ["TOT", *RACES] for sex in SEXES)
    return _csv(f"{KEYS},YEAR,AGEGRP,{columns}", rows)


def _revised_ages():
    labels = [f"{age}{age + 4}" for age in range(0, 85, 5)] + ["85PLUS"]
    groups = [group for group in range(1, 19) for _ in SEXES]
    rows = [
        [*_keys(county), code, *(in_group(county, year, g, revision(year)) for g in groups)]
        for county in COUNTIES
        for code, year in enumerate([2010, *range(2010, 2021)], 1)
    ]
    columns = ",".join(f"AGE{label}_{sex}" for label in labels for sex in ("MALE", "FEM"))
    return _csv(f"{KEYS},YEAR,{columns}", rows)


def _revised_totals():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write(0, 0, "Intercensal Estimates of the Resident Population")
        top = [
            "Geographic Area",
            "April 1, 2010 Estimates Base",
            "Population Estimate (as of July 1)",
        ]
        sheet.write_row(1, 0, [*top, *[""] * 9, "April 1, 2020 Census"])
        sheet.write_row(2, 2, range(2010, 2020))
        for row, (county, (name, _)) in enumerate(COUNTIES.items(), 3):
            figures = [total(county, year, revision(year)) for year in [2010, *range(2010, 2021)]]
            sheet.write_row(row, 0, [f".{name}, Delaware", *figures])
    return file.getvalue()


def _towns(*columns):
    """Borderton lies in both counties, and is large only as a whole."""
    rows = [
        ["162", "000", "11111", "Borderton town", 6000],
        ["157", "001", "11111", "Borderton town (pt.)", 2000],
        ["157", "003", "11111", "Borderton town (pt.)", 4000],
        ["157", "003", "99990", "Balance of South County", 30000],
        ["061", "003", "00000", "Overlap township", 5500],
    ]
    return _csv(
        f"SUMLEV,STATE,COUNTY,PLACE,COUSUB,NAME,STNAME,{','.join(columns)}",
        (
            [level, "10", county, place, "22222", name, "Delaware", *[people] * len(columns)]
            for level, county, place, name, people in rows
        ),
    )


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def redistricting_files():
    """A block lies between the counties. Each county has 800 prisoners and 90 in other quarters."""
    counts = {county: total(county, 2020, SURPRISE) for county in COUNTIES}
    areas = [
        ("040", "0400000US10", "Delaware", sum(counts.values())),
        ("050", "0500000US10001", "North County", counts["001"]),
        ("750", "7500000US100010001001000", "Block 1000", 7),
        ("050", "0500000US10003", "South County", counts["003"]),
        *(("140", f"1400000US{tract}", "A tract", 46 * size) for tract, size in TRACTS.items()),
    ]
    files = {f"de{part}2020.pl": "" for part in ("geo", "00001", "00002", "00003")}
    for record, (level, geo_id, name, people) in enumerate(areas, 1):
        key = ["PLST", "DE", "000", "01", f"{record:07d}"]
        rows = [
            ["PLST", "DE", level, *[""] * 4, key[-1], geo_id, *[""] * 78, name, *[""] * 9],
            [*key, people, *[0] * 143],
            [*key, *[0] * 144, people // 2, people * 2 // 5, 0],
            [*key, 890, 840, 800, 0, 0, 40, 50, 0, 0, 50],
        ]
        for file, row in zip(list(files), rows, strict=True):
            files[file] += "|".join(map(str, row)) + "\n"
    return files


def tract_files():
    """What only --tracts asks for."""
    dhc = {"degeo2020.dhc": "", "de000062020.dhc": ""}
    for record, (tract, size) in enumerate(TRACTS.items(), 1):
        area = ["DHCST", "DE", "140", *[""] * 4, record, f"1400000US{tract}", *[""] * 78, "A tract"]
        cells = [46 * size, *[23 * size, *[size] * 23] * 2]
        rows = (
            [*area, *[""] * 9],
            ["DHCST", "DE", "000", "06", record, *[0] * 144, *cells, *[0] * 49],
        )
        for file, row in zip(list(dhc), rows, strict=True):
            dhc[file] += "|".join(map(str, row)) + "\n"
    counts = "".join(
        f"{'PLST  DE14000':27}{'10001':27}{tract:264}{people:9}\n"
        for tract, people in [("000100", 690), ("000200", 1500)]
    )
    pairs = _csv(
        "OID_TRACT_20,GEOID_TRACT_20,AREALAND_TRACT_20,GEOID_TRACT_10,AREALAND_TRACT_10,AREALAND_PART",
        [
            [1, "10001000101", 100, "10001000100", 1000, 100],
            [2, "10001000102", 900, "10001000100", 1000, 898],
            [3, "10001000200", 500, "10001000100", 1000, 2],
            [3, "10001000200", 500, "10001000200", 498, 498],
        ],
    )
    return {
        "de2020.dhc.zip": zipped(dhc),
        "de2010.pl.zip": zipped({"degeo2010.pl": counts}),
        "tab20_tract20_tract10_st10.txt": pairs.replace(b",", b"|"),
        "cb_2020_10_tract_500k.zip": zipped(shapefile_parts(size=0.5, areas=TRACTS)),
    }


def shapefile_parts(west=-75, size=1, areas=("10001", "10003")):
    shp, shx, dbf = (io.BytesIO() for _ in range(3))
    with shapefile.Writer(shp=shp, shx=shx, dbf=dbf) as writer:
        writer.field("STATEFP", "C")
        writer.field("GEOID", "C")
        for row, area in enumerate(areas):
            south, north = size * (38 + row), size * (39 + row)
            east = west + size
            writer.poly(
                [[(west, south), (west, north), (east, north), (east, south), (west, south)]]
            )
            writer.record("10", area)
    return {"c.shp": shp.getvalue(), "c.shx": shx.getvalue(), "c.dbf": dbf.getvalue()}


REQUIRED = {
    "co-est2024-alldata.csv": _alldata(2020, 2024),
    "co-est2020-alldata.csv": _alldata(2010, 2020),
    "co-est2009-alldata.csv": _alldata(2000, 2009),
    "co-est00int-agesex-5yr.csv": _ages_of_the_2000s(),
    "cc-est2024-syasex-10.csv": _single_ages(2024),
}
OPTIONAL = {
    "co-est2025-alldata.csv": _alldata(2020, 2025),
    "cc-est2025-syasex-10.csv": _single_ages(2025),
    "co-est00int-tot.csv": _series(
        {"POPESTIMATE2005": lambda c: total(c, 2005), "CENSUS2010POP": lambda c: total(c, 2010)}
    ),
    "hu-est00int-tot.csv": _series({"HUESTBASE2000": lambda c: total(c, 2000) // 2}),
    "HU-EST2020_ALL.csv": _series(
        {"CENSUS2010HU": lambda c: total(c, 2010) // 2, "HUESTIMATE042020": lambda _: 1}
    ),
    "cc-est2020int-agesex-all.csv": _revised_ages(),
    "co-est2020int-pop.xlsx": _revised_totals(),
    "cc-est2024-alldata-10.csv": _races([2020, *range(2020, 2025)]),
    "CC-EST2020-ALLDATA-10.csv": _races([2010, 2010, *range(2010, 2021)]),
    "sub-est2024_10.csv": _towns("ESTIMATESBASE2020", "POPESTIMATE2024"),
    "SUB-EST2020_10.csv": _towns("CENSUS2010POP", "POPESTIMATE2019"),
    "de2020.pl.zip": zipped(redistricting_files()),
    "cb_2024_us_county_20m.zip": zipped(shapefile_parts()),
    "county_adjacency2023.txt": b"County Name|County GEOID|Neighbor Name|Neighbor GEOID\n"
    b"North County, DE|10001|South County, DE|10003\n",
}


def write(folder, files):
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder
