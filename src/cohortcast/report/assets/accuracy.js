// How far each method missed when it was launched from an earlier census.

import { BLUE, GREEN, INK, ORANGE, PURPLE, SKY, VERMILION, card, section } from "report/figure.js";
import { byPreference, distinct, methodLabel, percent, signedPercent, signedTenths, tenths, whole } from "report/format.js";
import { YEAR, column } from "report/table.js";

const testLabel = ({ launch_year, year }) => `${launch_year} to ${year}`;

// One bar a method and test. The simple trends stand beside the methods as a yardstick.
function missCard(view, { title, note, rows, value, format, columns }) {
  if (!rows.length) return null;
  const methods = distinct(rows.map(({ method }) => method)).sort(byPreference);
  const tests = distinct(rows.map(testLabel));
  const traces = tests.map((name, index) => {
    const scored = rows.filter((row) => testLabel(row) === name);
    return {
      name,
      type: "bar",
      orientation: "h",
      x: scored.map((row) => row[value]),
      y: scored.map(({ method }) => methodLabel(method)),
      text: scored.map((row) => format(row[value])),
      textposition: "outside",
      constraintext: "none",
      cliponaxis: false,
      hovertemplate: "%{y}: %{text}",
      marker: { color: [SKY, BLUE, ORANGE, GREEN, PURPLE, VERMILION, INK][(index + (tests.length === 1)) % 7] },
    };
  });
  const [low, high] = [Math.min, Math.max].map((extreme) => extreme(0, ...rows.map((row) => row[value])));
  // Room for the figures beside the bars, which take more of a phone's narrow chart.
  const room = (innerWidth < 600 ? 0.9 : 0.4) * (high - low) || 1;
  const layout = {
    hovermode: "closest",
    bargap: 0.3,
    xaxis: { range: [low < 0 ? low - room : 0, high > 0 || low === 0 ? high + room : 0], ticksuffix: "%", showgrid: true },
    yaxis: { categoryarray: methods.map(methodLabel), autorange: "reversed", showgrid: false },
  };
  const keys = [column("Method", ({ method }) => methodLabel(method)), column("Launch", "launch_year", String), YEAR];
  return card(view, {
    title,
    note: tests.length === 1 ? `${tests[0]}. ${note}` : note,
    half: true,
    table: { columns: [...keys, ...columns], rows },
    chart: { traces, layout, height: 50 + methods.length * (14 + 20 * tests.length) },
  });
}

function layerErrorsCard(view) {
  const errors = view.tables.layer_errors;
  const isSame = (a, b) => a.layer === b.layer && testLabel(a) === testLabel(b);
  const atPace = (pace) => column(pace ? `Pace ${pace}` : "Constant share", (row) => errors.find((one) => one.pace === pace && isSame(one, row))?.mape, percent);
  const columns = [column("Layer", "layer"), column("Years", testLabel), column("Places", "n", whole), ...distinct(errors.map(({ pace }) => pace)).map(atPace)];
  const note = "Mean absolute percent error, given each locality's true total. The pace is how fast a place's change in share goes on.";
  return errors.length > 0 && card(view, { title: "The average miss for a place", note, table: { columns, rows: errors.filter(({ pace }) => !pace) } });
}

export function accuracySection(view) {
  // A place has tests of its own, and its county's errors would understate them.
  if (view.area.level === "place") return null;
  const lead =
    "Each method was run from an earlier census, with only what was known then, and compared with a later " +
    "count. No change and the two trends are yardsticks.";
  return section(
    "accuracy",
    "Track record",
    lead,
    missCard(view, {
      title: `How far each method missed ${view.area.name}`,
      note: "Above zero, the projection was too high.",
      rows: view.tables.errors,
      value: "percent_error",
      format: signedPercent,
      columns: [column("Projected", "projected", whole), column("Counted", "actual", whole), column("Miss (%)", "percent_error", signedTenths)],
    }),
    missCard(view, {
      title: `The average miss for a locality in ${view.region.name}`,
      note: "Mean absolute percent error; shorter is better.",
      rows: view.regional.locality_errors,
      value: "mape",
      format: percent,
      columns: [
        column("Localities", "localities", whole),
        column("Average miss (%)", "mape", tenths),
        column("Bias (%)", "bias", signedTenths),
        column("Within 80% range (%)", "coverage", whole),
      ],
    }),
    layerErrorsCard(view),
  );
}
