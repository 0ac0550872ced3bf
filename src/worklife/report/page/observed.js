// The figures of the years observed. Each takes the rows of one region and subgroup, and the view.

function sexPanels(rows, view, seriesOf) {
  return ["female", "male"]
    .filter((sex) => [sex, "both"].includes(view.sex) && rows.some((row) => row.sex === sex))
    .map((sex) => ({ title: label("sex", sex), series: seriesOf(where(rows, { sex })) }));
}

function pointsFrom(rows, column, place) {
  return rows
    .filter((row) => row[column] !== null)
    .map((row) => ({
      ...place(row),
      y: row[column],
      lower: row[`${column}_lower`],
      upper: row[`${column}_upper`],
      borrowed: row.is_borrowed,
    }))
    .sort((a, b) => a.x - b.x);
}

const atAges = (row) => ({ x: (row.age_start + (row.age_end ?? row.age_start + 4) + 1) / 2, label: ages(row) });
const atYear = (row) => ({ x: row.year, label: String(row.year) });
const withoutBounds = (points) => points.map((point) => ({ ...point, lower: null, upper: null }));
const months = (n) => t(n === 1 ? "word.month" : "word.months", { n });
const apart = (row) => row.link_months && t("word.apart", { months: months(row.link_months) });
const tableName = (row) => [label("method", row.method), apart(row)].filter(Boolean).join(", ");

function statusesOf(set) {
  return PAYLOAD.statuses.filter(([statusSet]) => statusSet === set).map(([, status]) => status);
}

function tableCautions(rows) {
  const gross = PAYLOAD.methodsThat.ignores_mortality;
  return [rows.some((row) => gross.includes(row.method)) && t("note.gross")];
}

function tableNotes(rows) {
  return [
    rows.some((row) => row.shares_mortality) && t("note.shares_mortality"),
    distinct(rows, "method").length > 1 && t("note.mixed_methods"),
  ];
}

function participationByAge(all, view) {
  const { year, caution } = nearestYear(all, view.year);
  const others = yearsOf(all).filter((other) => other !== year && other !== null);
  const spread = others.length <= 2 ? others : [others[0], year > others.at(-1) ? others[others.length >> 1] : others.at(-1)];
  const shown = [year, ...spread.reverse()];
  const seriesOf = (rows) =>
    shown.map((shownYear, index) => {
      const points = pointsFrom(where(rows, { year: shownYear }), "rate", atAges);
      const name = String(shownYear ?? t("word.undated"));
      return { name, style: styleAt(index), isThin: index > 0, points: index ? withoutBounds(points) : points };
    });
  return {
    title: t("figure.participation"),
    context: joined(view.place, year),
    kind: "lines", unit: "percent", x: t("word.age"),
    panels: sexPanels(all, view, seriesOf),
    cautions: [caution],
    notes: [t("note.participation"), t("note.midpoints")],
  };
}

function participationOverTime(all, view) {
  const dated = all.filter((row) => row.year !== null);
  if (yearsOf(dated).length < 3) return null;
  const latest = where(dated, { year: yearsOf(dated).at(-1) });
  const holding = (age) => latest.find((row) => row.age_start <= age && age <= (row.age_end ?? age));
  const names = [...new Set([17, 22, 42, 62, 67].map(holding).filter(Boolean).map(ages))];
  const seriesOf = (rows) =>
    names.map((name, index) => {
      const points = pointsFrom(rows.filter((row) => ages(row) === name), "rate", atYear);
      return { name, style: styleAt(index), points };
    });
  return {
    title: t("figure.participation_trend"),
    context: view.place,
    kind: "lines", unit: "percent", x: t("word.year"), namesSeries: true, breaksAtGaps: true,
    panels: sexPanels(dated, view, seriesOf),
    notes: [distinct(dated, "source").length > 1 && t("note.mixed_sources")],
  };
}

// The few active at the oldest ages can have rates that would flatten all the others.
function scaleOfMainAges(points) {
  const main = points.filter((point) => point.x < 70 && point.y > 0).map((point) => 1.2 * point.y);
  if (!main.length) return null;
  const scale = roundScale([0, ...main], 7);
  return points.some((point) => (point.upper ?? point.y) > 2 * scale.max) ? scale : null;
}

function transitionRates(all, view) {
  const { rows, year, caution } = nearestYear(where(all, { status_set: view.statuses }), view.year);
  const statuses = statusesOf(view.statuses);
  const move = (ofSex, from, to, name) => ({
    name,
    style: styleAt(statuses.indexOf(to)),
    points: pointsFrom(where(ofSex, { from_status: from, to_status: to }), "rate", atAges),
  });
  const movesFrom = (from) => (ofSex) =>
    statuses.filter((to) => to !== from).map((to) => move(ofSex, from, to, t("word.to", { status: label("status", to) })));
  const both = (ofSex) => [move(ofSex, "inactive", "active", t("word.entry")), move(ofSex, "active", "inactive", t("word.exit"))];
  const panels = view.statuses === "activity"
    ? sexPanels(rows, view, both)
    : statuses.flatMap((from) =>
        sexPanels(rows, view, movesFrom(from)).map((panel) => ({
          ...panel,
          title: joined(panel.title, t("word.from", { status: label("status", from) })),
        })),
      );
  const isIndirect = rows.some((row) => PAYLOAD.indirectSources.includes(row.source));
  const scale = scaleOfMainAges(pointsOf(panels));
  return {
    title: t("figure.transitions"),
    context: joined(view.place, year, ...new Set(isIndirect ? [] : rows.map(apart))),
    kind: "lines", unit: "per_year", x: t("word.age"),
    panels, scale,
    cautions: [caution, isIndirect && t("note.indirect")],
    notes: [scale && t("note.ceiling", { top: number(scale.max, scale.max < 1 ? 3 : 1) }), t("note.transitions"), t("note.midpoints")],
  };
}

function yearsByAge(all, view) {
  const { rows, year, caution } = nearestYear(where(all, { status_set: view.statuses, initial_status: view.initial }), view.year);
  const atAge = (row) => ({ x: row.age, label: String(row.age) });
  const seriesOf = (ofSex) =>
    statusesOf(view.statuses).map((status, index) => ({
      name: label("status", status),
      style: styleAt(index),
      points: pointsFrom(where(ofSex, { status }), "years", atAge),
    }));
  const who = view.initial === "all" ? label("status", "all") : t("word.initially", { status: label("status", view.initial) });
  const mortality = distinct(rows, "life_table_year").filter(Boolean).map((lifeTableYear) => t("answer.mortality_year", { year: lifeTableYear }));
  return {
    title: t("figure.years"),
    context: joined(view.place, year, who, ...new Set(rows.map(tableName))),
    kind: "lines", unit: "years", x: t("word.exact_age"),
    panels: sexPanels(rows, view, seriesOf),
    cautions: [caution, ...tableCautions(rows)],
    notes: [t("note.years"), ...mortality, ...tableNotes(rows)],
  };
}

// Years by another method or from another age are another quantity, and get their own series.
function seriesByTable(all, place) {
  const nameOf = (row) => `${tableName(row)}, ${t("word.from_age", { age: row.age })}`;
  const names = [...groups(all, nameOf)].sort((a, b) => b[1].length - a[1].length).map(([name]) => name);
  return (rows) =>
    [...groups(rows, nameOf)].map(([name, ofTable]) => ({ name, style: styleAt(names.indexOf(name)), points: pointsFrom(ofTable, "years", place) }));
}

function yearsOverTime(all, view) {
  const rows = all.filter((row) => row.year !== null);
  if (yearsOf(rows).length < 2) return null;
  return {
    title: t("figure.years_trend"),
    context: view.place,
    kind: "lines", unit: "years", x: t("word.year"), namesSeries: true, breaksAtGaps: true, floats: true,
    panels: sexPanels(rows, view, seriesByTable(rows, atYear)),
    cautions: tableCautions(rows),
    notes: tableNotes(rows),
  };
}

// `earlier` are the rows of a year whose labour force is drawn as an outline.
function pyramid(rows, view, earlier = []) {
  const part = (ofYear, sex, column, key, style) => ({
    name: `${label("sex", sex)}, ${key}`, key, sex, style, isThin: true,
    points: pointsFrom(where(ofYear, { sex }), column, atAges),
  });
  const series = ["male", "female"].filter((sex) => [sex, "both"].includes(view.sex)).flatMap((sex) => [
    part(rows, sex, "active", label("status", "active"), FILLS.blue),
    part(rows, sex, "inactive", label("status", "inactive"), FILLS.sky),
    ...(earlier.length ? [part(earlier, sex, "active", t("word.active_in", { year: earlier[0].year }), OUTLINE)] : []),
  ]);
  const widths = new Set(rows.filter((row) => row.age_end !== null).map((row) => row.age_end - row.age_start));
  return { kind: "pyramid", unit: "persons", x: t("word.age"), panels: [{ series }], notes: [widths.size > 1 && t("note.widths")] };
}

function observedPyramid(all, view) {
  const { rows, year, caution } = nearestYear(all.filter((row) => row.inactive !== null), view.year);
  const figure = pyramid(rows, view);
  figure.notes.push(rows.some((row) => row.source === "microdata") && t("note.surveyed"));
  return { ...figure, title: t("figure.pyramid"), context: joined(view.place, year), cautions: [caution] };
}

function linkQuality(rows, view) {
  const fates = { linked: "blue", not_found: "gold", rejected: "red", rotated_out: "sky", no_later_period: "dark", left_out: "grey" };
  const atPeriod = (row) => ({
    x: row.year * 4 + row.quarter,
    label: row.quarter ? t("word.quarter", row) : String(row.year ?? t("word.undated")),
  });
  const panels = distinct(rows, "link_months").sort((a, b) => a - b).map((link_months) => ({
    title: t("word.months_later", { months: months(link_months) }),
    series: Object.entries(fates)
      .map(([fate, fill]) => ({
        name: label("fate", fate),
        style: FILLS[fill],
        points: pointsFrom(where(rows, { link_months, fate }), "persons", atPeriod),
      }))
      .filter((series) => series.points.length),
  }));
  // Quarters without a survey keep their place on the axis.
  const periods = rows.map((row) => atPeriod(row).x);
  const first = Math.min(...periods);
  const quarter = (x) => atPeriod({ year: (x - 1) >> 2, quarter: ((x - 1) % 4) + 1 }).label;
  const length = Math.max(...periods) - first + 1;
  return {
    labels: rows.every((row) => row.quarter) ? Array.from({ length }, (_, index) => quarter(first + index)) : null,
    title: t("figure.links"),
    context: joined(view.place, label("sex", "both")),
    kind: "columns", unit: "interviews", x: t("word.first_interview"), namesSeries: true,
    panels,
    notes: [t("note.links")],
  };
}
