// Regions, or subgroups, side by side. Each figure takes rows that carry the `name` to show.

const AT_EACH_END = 17;

// A region with the regions in it or, if it has none, its parent with the regions in that.
function family(region) {
  const hasChildren = REGIONS.some((other) => other.parent === region.code);
  const head = hasChildren ? region.code : region.parent;
  return REGIONS.filter((other) => other.code === head || other.parent === head);
}

async function regionRows(dataset, view) {
  const regions = new Map(family(view.region).map((region) => [region.place, region]));
  const rows = where(await rowsOf(dataset, [...regions.values()]), { subgroup: view.subgroup });
  const levels = distinct([...regions.values()], "level");
  const always = [...regions.values()].filter((region) => region.level === levels[0] && levels.length > 1);
  return {
    rows: rows.map((row) => ({ ...row, name: regions.get(row.place).name })),
    kind: "regions",
    marked: view.region.name,
    always: always.map((region) => region.name),
    context: view.subgroup !== "all" && subgroupName(view.subgroup),
    thinned: thinning(dataset, levels.at(-1)),
  };
}

async function subgroupRows(dataset, view) {
  const rows = await rowsOf(dataset, [view.region]);
  return {
    rows: rows.map((row) => ({ ...row, name: subgroupName(row.subgroup) })),
    kind: "subgroups",
    marked: subgroupName(view.subgroup),
    always: [],
    context: view.region.name,
    thinned: thinning(dataset, view.region.level),
  };
}

function subgroupName(subgroup) {
  if (Object.hasOwn(PAYLOAD.subgroups, subgroup)) return PAYLOAD.subgroups[subgroup];
  return subgroup === "all" ? label("status", "all") : subgroup.replace("=", ": ");
}

const atName = (row) => ({ x: 0, label: row.name });

// Highest first. A long list keeps its two ends, the wider area and the one selected.
function ranking(group, whole, notes) {
  let isCut = false;
  const panels = whole.map((panel) => {
    const ranked = pointsOf([panel]).sort((a, b) => b.y - a.y);
    ranked.forEach((point, index) => (point.x = index));
    const isShown = ({ x, label: name }) =>
      x < AT_EACH_END || x >= ranked.length - AT_EACH_END || name === group.marked || group.always.includes(name);
    isCut ||= !ranked.every(isShown);
    return { ...panel, series: panel.series.map((series) => ({ ...series, points: series.points.filter(isShown) })) };
  });
  const count = labelsOf(whole).length;
  const absent = distinct(group.rows, "name").length - count;
  if (count < 2) return null;
  return {
    kind: "rows", x: t(`word.${group.kind}`), floats: true, namesSeries: true,
    marked: group.marked, thinned: group.thinned, whole, panels,
    notes: [
      isCut && t("note.ends", { shown: AT_EACH_END, count: number(count, 0) }),
      absent > 0 && t("note.absent", { count: number(absent, 0) }),
      ...notes,
    ],
  };
}

// The rows in a year that more than one of them has: a lone row compares with nothing.
function sharedYear(rows, year) {
  const shared = [...groups(rows, (row) => row.year).values()].filter((ofYear) => distinct(ofYear, "name").length > 1);
  return nearestYear(shared.flat(), year);
}

function yearsCompared(group, view) {
  const { rows, year, caution } = sharedYear(group.rows, view.year);
  const figure = ranking(group, sexPanels(rows, view, seriesByTable(rows, atName)), tableNotes(rows));
  return figure && {
    ...figure,
    title: t(`figure.years_by_${group.kind}`),
    context: joined(group.context, year),
    unit: "years",
    cautions: [caution, ...tableCautions(rows)],
  };
}

function ratesCompared(group, view) {
  // The default method can differ between regions, and the legend then says so.
  const chosen = view.isDefault ? where(group.rows, { is_main: true }) : ofVariant(group.rows, view);
  const { rows, year, caution } = sharedYear(where(chosen, { sex: view.sex }), view.horizon);
  const series = [...groups(rows, (row) => joined(variantName(row), agesCovered(row)))]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([name, ofMethod], index) => ({ name, style: styleAt(index), points: pointsFrom(ofMethod, "rate", atName) }));
  const figure = ranking(group, [{ series }], [t("note.crude"), series.length > 1 && t("note.mixed_methods")]);
  return figure && {
    ...figure,
    title: t(`figure.rate_by_${group.kind}`),
    context: joined(group.context, label("sex", view.sex), year),
    unit: "percent", confidence: 80,
    cautions: [caution],
  };
}
