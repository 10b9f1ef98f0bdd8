// The regression estimates: the figures, the candidate equations, and the chosen one's diagnostics.

import { BLUE, GREY, card, dots, line, plain, section } from "report/figure.js";
import { distinct, hundredths, inWords, tenths, thousandths, whole } from "report/format.js";
import { YEAR, column } from "report/table.js";

function estimatesCard(view) {
  const rows = view.tables.estimates;
  const columns = [
    YEAR,
    column("Population", "persons", whole),
    ...(view.area.level === "place" ? [] : [column("In households", "household_population", whole), column("In group quarters", "group_quarters", whole)]),
    column("Used by the projections", (row) => `${row.is_used ? "Yes" : "No, the given estimate is"}${row.is_fixed ? " (fixed by the office)" : ""}`),
  ];
  const note = "On 1 July. Group quarters are dormitories, prisons, barracks and the like.";
  return rows.length > 0 && card(view, { title: "Estimates since the census", note, table: { columns, rows } });
}

function candidatesCard(view) {
  const rows = view.tables.models
    .map((row) => ({ ...row, chosen: row.is_selected }))
    .sort((a, b) => b.chosen - a.chosen || (a.mape ?? Infinity) - (b.mape ?? Infinity));
  const columns = [
    column("Candidate", "model"),
    column("MAPE (%)", "mape", hundredths),
    column("R²", "r_squared", thousandths),
    column("F", "f_statistic", tenths),
    column("N", "n", whole),
    column("Shapiro-Wilk p", "shapiro_p", thousandths),
    column("White p", "white_p", thousandths),
    column("Breusch-Pagan p", "breusch_pagan_p", thousandths),
    column("Outcome", "reason", null, { wide: true }),
  ];
  const note = rows[0]?.chosen && "The chosen one comes first. MAPE is the mean absolute percent error.";
  return rows.length > 0 && card(view, { title: "Candidate equations", note, table: { columns, rows } });
}

function equationCard(view) {
  const rows = view.tables.coefficients.toSorted((a, b) => (b.indicator === "intercept") - (a.indicator === "intercept"));
  const columns = [
    column("Indicator", ({ indicator, years }) => (years > 1 ? `${indicator} (${years} years)` : indicator)),
    column("Coefficient", "coefficient", thousandths),
    column("Standard error", "standard_error", thousandths),
    column("t", "t_value", hundredths),
    column("p", "p_value", thousandths),
  ];
  return rows.length > 0 && card(view, { title: "The chosen equation", half: true, table: { columns, rows } });
}

function estimateAccuracyCard(view) {
  const rows = view.tables.estimate_accuracy;
  const columns = [
    column("Test", ({ test }) => inWords(test)),
    column("Within 1%", "within_1_percent", whole),
    column("Within 5%", "within_5_percent", whole),
    column("Above 5%", "above_5_percent", whole),
    column("MAPE (%)", "mape", hundredths),
  ];
  const note = "Localities, by how far the estimate was from the census.";
  return rows.length > 0 && card(view, { title: "Its accuracy", note, half: true, table: { columns, rows } });
}

function diagnosticCard(view, rows, title, xTitle, yTitle) {
  if (!rows.length) return null;
  const isCurve = rows[0].plot === "density";
  const along = rows.toSorted((a, b) => a.x - b.x);
  const guide = { x: "x", color: GREY, dash: "5,5", width: 1.5, hoverinfo: "skip" };
  const observed = isCurve
    ? line("Residuals", along, "y", { x: "x", color: BLUE, hoverinfo: "skip" })
    : {
        ...dots("", rows, "y", { color: BLUE, size: 6, opacity: 0.7 }, "x"),
        text: rows.map(({ area_name }) => plain(area_name ?? "")),
        hovertemplate: "%{text}<br>%{x:.3f}, %{y:.3f}<extra></extra>",
      };
  const axis = (text) => ({ title: { text: plain(text), font: { size: 12 }, standoff: 8 }, tickformat: "~f", zeroline: false });
  const figure = card(view, {
    title,
    table: {
      columns: [
        !isCurve && column("Locality", "area_name"),
        column(xTitle, "x", thousandths),
        column(yTitle, "y", thousandths),
        column("Reference", "reference", thousandths),
      ].filter(Boolean),
      rows,
    },
    chart: {
      traces: [line("", along, "reference", guide), observed],
      height: 200,
      layout: { hovermode: "closest", xaxis: axis(xTitle), yaxis: axis(yTitle) },
    },
  });
  figure.classList.add("third");
  return figure;
}

function diagnosticCards(view) {
  const of = (plot) => view.tables.diagnostics.filter((row) => row.plot === plot);
  const predictors = distinct(["fitted", ...of("residuals").map(({ predictor }) => predictor)]);
  const residuals = predictors.map((predictor) => {
    const name = predictor === "fitted" ? "fitted values" : predictor;
    const rows = of("residuals").filter((row) => row.predictor === predictor);
    return diagnosticCard(view, rows, `Residuals against ${name}`, "Double ratio", "Residual");
  });
  return [
    diagnosticCard(view, of("density"), "Residuals and the normal curve", "Residual", "Density"),
    diagnosticCard(view, of("qq"), "Normal Q-Q plot", "Normal quantile", "Observed quantile"),
    diagnosticCard(view, of("pp"), "Normal P-P plot", "Empirical probability", "Normal probability"),
    ...residuals,
  ];
}

export function estimatesSection(view) {
  const lead =
    view.area.level === "place"
      ? "Between censuses, the place's share of its locality's people moves with its share of the homes."
      : "Between censuses, a regression shares out the region's people by what each locality's indicators show.";
  const cards = [estimatesCard, candidatesCard, equationCard, estimateAccuracyCard, diagnosticCards];
  return section("estimates", "Estimates", lead, ...cards.map((make) => make(view)));
}
