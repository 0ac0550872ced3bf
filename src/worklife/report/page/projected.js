// The figures of the projection. A variant is a method with one of its scenarios.

const GROSS_FLOWS = PAYLOAD.methodsThat.uses_transition_rates;

const variantOf = (row) => `${row.method} ${row.scenario}`;
const ofVariant = (rows, view) => rows.filter((row) => variantOf(row) === view.variant);

function agesCovered({ first_age: start, last_age: end }) {
  const key = end !== null ? "aged_between" : start ? "aged_from" : "all_ages";
  return t("word.population", { ages: t(`word.${key}`, { start, end }) });
}

function variantName(row) {
  const method = label("method", row.method);
  return row.scenario === "base" ? method : `${method}: ${row.scenario}`;
}

// The first row of each variant, the default's first.
function variantsOf(rows) {
  const firsts = [...groups(rows, variantOf).values()].map(([row]) => row);
  return firsts.sort((a, b) => b.is_main - a.is_main || variantName(a).localeCompare(variantName(b)));
}

// The variant chosen is the thick line with the fan. Each keeps its style whichever is chosen.
function paths(all, view, column, isComparable) {
  const rows = where(all, { sex: view.sex });
  const [chosen] = ofVariant(rows, view);
  if (!chosen) return null;
  const variants = variantsOf(rows);
  const series = variants.flatMap((variant, index) => {
    if (!isComparable(variant, chosen)) return [];
    const isThin = variantOf(variant) !== view.variant;
    const points = pointsFrom(ofVariant(rows, { variant: variantOf(variant) }), column, atYear);
    return { name: variantName(variant), style: styleAt(index), isThin, points: isThin ? withoutBounds(points) : points };
  });
  return {
    context: joined(view.place, label("sex", view.sex), column === "rate" && agesCovered(chosen), variantName(chosen)),
    kind: "lines", x: t("word.year"), floats: true, marks: 1, confidence: 80, namesSeries: true,
    panels: [{ series }],
    notes: [
      column === "active" && label("explanation", chosen.method),
      column === "active" && chosen.scenario !== "base" && t("note.scenario"),
      series.length > 1 && t("note.thick_line"),
      series.length < variants.length && t("note.other_ages"),
    ],
  };
}

function labourForce(all, view) {
  const figure = paths(all, view, "active", () => true);
  return figure && { ...figure, title: t("figure.labour_force"), unit: "persons" };
}

function crudeRate(all, view) {
  const figure = paths(all, view, "rate", (one, other) => agesCovered(one) === agesCovered(other));
  return figure && { ...figure, title: t("figure.crude_rate"), unit: "percent" };
}

function projectedPyramid(all, view) {
  const projected = ofVariant(all, view);
  if (!projected.length) return null;
  const { rows, year, caution } = nearestYear(projected, view.horizon);
  const [first] = yearsOf(projected);
  return {
    ...pyramid(rows, view, first < year ? where(projected, { year: first }) : []),
    title: t("figure.projected_pyramid"),
    context: joined(view.place, year, variantName(projected[0])),
    cautions: [caution],
  };
}

function flows(all, view) {
  const rows = where(ofVariant(all, view), { sex: view.sex });
  if (!rows.length) return null;
  const atStep = ({ year, step_years }) => ({
    x: year,
    label: step_years === 1 ? String(year) : t("word.range", { start: year, end: year + step_years }),
  });
  const parts = [
    ["entries", 1, FILLS.blue], ["exits", -1, FILLS.gold], ["deaths", -1, FILLS.dark], ["net_loss", -1, FILLS.red],
    ["net_migrants", 1, FILLS.green], ["adjustment", 1, FILLS.grey], ["net_change", 1, { ...OUTLINE, colour: "#000" }],
  ];
  const series = parts
    .filter(([column]) => column === "net_change" || rows.some((row) => row[column]))
    .map(([column, sign, style]) => ({
      name: label("flow", column), style, isThin: true,
      points: pointsFrom(rows, column, atStep).map((point) => ({ ...point, y: sign * point.y })),
    }));
  return {
    title: t("figure.flows"),
    context: joined(view.place, label("sex", view.sex), variantName(rows[0])),
    kind: "columns", unit: "persons", x: t(rows[0].step_years === 1 ? "word.year" : "word.period"),
    panels: [{ series }],
    notes: [t(GROSS_FLOWS.includes(rows[0].method) ? "note.gross_flows" : "note.net_flows")],
  };
}

function components(all, view) {
  const later = where(ofVariant(all, view), { sex: view.sex }).filter((row) => row.year > row.first_year);
  const { rows: [row], year, caution } = nearestYear(later, view.horizon);
  if (!row) return null;
  const point = (column, x) => ({ x, label: label(column === "net_change" ? "flow" : "component", column), y: row[column] });
  const causes = ["size", "age_structure", "participation", "interaction"].map(point);
  const series = [
    { name: t("word.change"), style: FILLS.blue, points: causes.filter((cause) => cause.y !== null) },
    { name: t("word.change"), style: FILLS.dark, points: [point("net_change", causes.length)] },
  ];
  return {
    title: t("figure.components", { start: row.first_year, end: year }),
    context: joined(view.place, label("sex", view.sex), variantName(row)),
    kind: "rows", unit: "persons", x: t("word.cause"), wraps: true,
    panels: [{ series }],
    cautions: [caution],
    notes: [t("note.components")],
  };
}
