// The pyramid, by single ages where the projection has them, with a slider for the year.

import { INK, ORANGE, SKY, card, draw, line } from "report/figure.js";
import { element, sum, whole } from "report/format.js";
import { YEAR, column } from "report/table.js";
import { AGE_GROUPS } from "report/unpack.js";
import { nearestYear } from "report/view.js";

const SINGLE_AGES = Array.from({ length: 101 }, (_, age) => (age < 100 ? String(age) : "100+"));
const agesOf = ({ female }) => (female.length === SINGLE_AGES.length ? SINGLE_AGES : AGE_GROUPS);
// A spreadsheet would read 5-9 as a date.
export const AGE = column("Age", ({ age }) => age.replace("-", " to "));

function pyramidTraces(shown, launch) {
  const ages = agesOf(shown);
  const bars = (name, sex, side, color) => ({
    name,
    type: "bar",
    orientation: "h",
    x: shown[sex].map((persons) => side * persons),
    y: [...ages.keys()],
    customdata: shown[sex].map((persons, index) => [ages[index], persons, launch[sex][index]]),
    hovertemplate:
      `${name}, age %{customdata[0]}<br><b>%{customdata[1]:,}</b> in ${shown.year}<br>` +
      `%{customdata[2]:,} in ${launch.year}<extra></extra>`,
    marker: { color },
  });
  const edge = (sex, side) =>
    launch[sex].flatMap((persons, index) => [-0.5, 0.5].map((half) => ({ x: side * persons, y: index + half })));
  const outline = [...edge("male", -1), ...edge("female", 1).reverse()];
  return [
    bars("Male", "male", -1, SKY),
    bars("Female", "female", 1, ORANGE),
    line(String(launch.year), [...outline, outline[0]], "y", { x: "x", color: INK, width: ages === AGE_GROUPS ? 1.5 : 1, hoverinfo: "skip" }),
  ];
}

// One scale for all years, so that growth shows as the slider moves.
function pyramidLayout(rows) {
  const widest = Math.max(2, ...rows.flatMap(({ female, male }) => [...female, ...male]));
  const unit = 10 ** Math.floor(Math.log10(widest / 2));
  const step = unit * [5, 2, 1].find((multiple) => unit * multiple <= widest / 2);
  const ticks = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((multiple) => multiple * step);
  const { format } = new Intl.NumberFormat("en-US", { notation: "compact" });
  const ages = agesOf(rows[0]);
  const isGrouped = ages === AGE_GROUPS;
  const labelled = [...ages.keys()].filter((index) => isGrouped || index % 10 === 0);
  return {
    barmode: "overlay",
    bargap: isGrouped ? 0.12 : 0,
    hovermode: "closest",
    xaxis: {
      range: [-1.05 * widest, 1.05 * widest],
      tickvals: ticks,
      ticktext: ticks.map((tick) => format(Math.abs(tick))),
      tickangle: 0,
      showgrid: true,
    },
    yaxis: {
      range: [-0.6, ages.length - 0.4],
      tickvals: labelled,
      ticktext: labelled.map((index) => ages[index]),
      showgrid: !isGrouped,
      zeroline: false,
    },
  };
}

export function launchRow(view, rows) {
  const launchYear = view.regional.status.find(({ method }) => method === rows[0].method)?.launch_year;
  return rows.find(({ year }) => year === launchYear) ?? rows[0];
}

export function pyramidCard(view, { rows, source }) {
  const launch = launchRow(view, rows);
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
      columns: [YEAR, AGE, column("Female", "female", whole), column("Male", "male", whole)],
      rows: rows.flatMap(({ year, female, male }) =>
        agesOf(launch).map((age, index) => ({ year, age, female: female[index], male: male[index] })),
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
