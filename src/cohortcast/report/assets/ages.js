// Who lives there: the pyramid, broad age groups and race.

const AGE_GROUPS = Array.from({ length: 18 }, (_, index) => (index < 17 ? `${5 * index}-${5 * index + 4}` : "85+"));
const LIFE_STAGES = [
  ["Under 20", 0, 4],
  ["20 to 39", 4, 8],
  ["40 to 64", 8, 13],
  ["65 and over", 13, 18],
];

function pyramidTraces(shown, launch) {
  const bars = (name, sex, side, color) => ({
    name,
    type: "bar",
    orientation: "h",
    x: shown[sex].map((persons) => side * persons),
    y: AGE_GROUPS.map((_, index) => index),
    customdata: shown[sex].map((persons, index) => [AGE_GROUPS[index], persons, launch[sex][index]]),
    hovertemplate:
      `${name}, %{customdata[0]}<br><b>%{customdata[1]:,}</b> in ${shown.year}<br>` +
      `%{customdata[2]:,} in ${launch.year}<extra></extra>`,
    marker: { color },
  });
  const edge = (sex, side) =>
    launch[sex].flatMap((persons, index) => [-0.5, 0.5].map((half) => ({ x: side * persons, y: index + half })));
  const outline = [...edge("male", -1), ...edge("female", 1).reverse()];
  return [
    bars("Male", "male", -1, SKY),
    bars("Female", "female", 1, ORANGE),
    line(String(launch.year), [...outline, outline[0]], "y", { x: "x", color: INK, width: 1.5, hoverinfo: "skip" }),
  ];
}

// One scale for all years, so that growth shows as the slider moves.
function pyramidLayout(rows) {
  const widest = Math.max(2, ...rows.flatMap(({ female, male }) => [...female, ...male]));
  const unit = 10 ** Math.floor(Math.log10(widest / 2));
  const step = unit * [5, 2, 1].find((multiple) => unit * multiple <= widest / 2);
  const ticks = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((multiple) => multiple * step);
  const { format } = new Intl.NumberFormat("en-US", { notation: "compact" });
  return {
    barmode: "overlay",
    bargap: 0.12,
    hovermode: "closest",
    xaxis: {
      range: [-1.05 * widest, 1.05 * widest],
      tickvals: ticks,
      ticktext: ticks.map((tick) => format(Math.abs(tick))),
      tickangle: 0,
      showgrid: true,
    },
    yaxis: { range: [-0.6, 17.6], tickvals: [...AGE_GROUPS.keys()], ticktext: AGE_GROUPS, showgrid: false, zeroline: false },
  };
}

function pyramidCard(view, { rows, source }) {
  const launchYear = view.regional.status.find(({ method }) => method === rows[0].method)?.launch_year;
  const launch = rows.find(({ year }) => year === launchYear) ?? rows[0];
  const opening = nearestYear(rows, view.year);
  const chart = { traces: pyramidTraces(opening, launch), layout: pyramidLayout(rows), height: 360 };
  const caption = element("output", { id: "pyramid-year", for: "pyramid-slider" });
  const slider = element("input", { id: "pyramid-slider", type: "range", min: 0, max: rows.length - 1 });
  function describe({ year, female, male }) {
    caption.replaceChildren(element("strong", {}, String(year)), ` · ${whole(sum([...female, ...male]))} people`);
    slider.setAttribute("aria-valuetext", year);
  }
  slider.value = rows.indexOf(opening);
  describe(opening);
  const figure = card(view, {
    title: "Population by age and sex",
    note: `${source} The outline is ${launch.year}.`,
    half: true,
    chart,
    controls: element("div", { class: "slider" }, element("label", { for: "pyramid-slider" }, "Year"), slider, caption),
    table: {
      // A spreadsheet would read 5-9 as a date.
      columns: [YEAR, column("Age", ({ age }) => age.replace("-", " to ")), column("Female", "female", whole), column("Male", "male", whole)],
      rows: rows.flatMap(({ year, female, male }) =>
        AGE_GROUPS.map((age, index) => ({ year, age, female: female[index], male: male[index] })),
      ),
    },
  });
  slider.addEventListener("input", () => {
    describe(rows[slider.value]);
    chart.traces = pyramidTraces(rows[slider.value], launch);
    draw(figure.querySelector(".chart"));
  });
  return figure;
}

function lifeStagesCard(view, { rows, source }) {
  const traces = LIFE_STAGES.map(([name, from, to], index) => {
    const persons = ({ female, male }) => sum([...female.slice(from, to), ...male.slice(from, to)]);
    return line(name, rows.map((row) => ({ year: row.year, persons: persons(row) })), "persons", styleAt(index));
  });
  return card(view, {
    title: "Age groups over time",
    note: source,
    half: true,
    table: tableByYear(traces, whole),
    chart: { traces, height: 400, layout: { xaxis: { tickformat: "d" }, yaxis: { rangemode: "tozero" } } },
  });
}

function raceCards(view) {
  const { rows, source } = view.pick("races");
  if (!rows.length) return [];
  const years = distinct(rows.map(({ year }) => ({ year })));
  const [first, last] = [nearestYear(years, view.start.year).year, nearestYear(years, view.year).year];
  const persons = (race, year) => sum(rows.filter((row) => row.year === year && (!race || row.race === race)).map((row) => row.persons));
  const races = distinct(rows.map(({ race }) => race))
    .map((race) => ({ race, name: lookUp(DATA.races, race), first: persons(race, first), last: persons(race, last) }))
    .sort((a, b) => b.first - a.first);
  const traces = races.map(({ race, name }, index) => line(name, rows.filter((row) => row.race === race), "persons", styleAt(index)));
  const share = (key, year) => (row) => (persons(null, year) ? (100 * row[key]) / persons(null, year) : null);
  return [
    linesCard(view, "Race and Hispanic origin over time", source, traces, whole, { rangemode: "tozero" }),
    card(view, {
      title: "Share of the population",
      note: source,
      half: true,
      table: {
        columns: [
          column("Group", "name"),
          column(String(first), share("first", first), percent),
          column(String(last), share("last", last), percent),
          column("Change in people", (row) => row.last - row.first, signed),
        ],
        rows: races,
      },
    }),
  ];
}

function agesSection(view) {
  const ages = view.pick("ages");
  const cards = ages.rows.length ? [pyramidCard(view, ages), lifeStagesCard(view, ages)] : [];
  const races = raceCards(view);
  return section("ages", races.length ? "Age and race" : "Age", null, cards, races);
}
