// The sections, the selectors, and redrawing when one changes.

const SEARCH_FROM = 40;
// The selectors that show results which the warnings at the top do not cover.
const LEAVE_THE_DEFAULT = ["statuses", "variant"];

const selected = (dataset, make) => async (view) => {
  const rows = view.rows[dataset] ?? [];
  const figure = rows.length ? make(rows, view) : null;
  return figure && { ...figure, thinned: thinning(dataset, view.region.level) };
};
const compared = (rowsFor, dataset, make) => async (view) => make(await rowsFor(dataset, view), view);

// `controls` names the selector that stands before a figure, the first that it changes.
// A section stays, and says that the selection lacks it, if the study has one of its `datasets`.
const SECTIONS = {
  observed: {
    datasets: ["participation", "transitions", "expectancies"],
    controls: { participation: "year", transitions: "statuses", years: "initial" },
    figures: {
      participation: selected("participation", participationByAge),
      participation_trend: selected("participation", participationOverTime),
      transitions: selected("transitions", transitionRates),
      years: selected("expectancies", yearsByAge),
      years_trend: selected("active_years", yearsOverTime),
      pyramid: selected("participation", observedPyramid),
    },
  },
  projected: {
    datasets: ["totals"],
    controls: { labour_force: "variant", projected_pyramid: "horizon" },
    figures: {
      labour_force: selected("totals", labourForce),
      crude_rate: selected("totals", crudeRate),
      projected_pyramid: selected("pyramids", projectedPyramid),
      flows: selected("flows", flows),
      components: selected("components", components),
    },
  },
  compared: {
    controls: {},
    figures: {
      years_by_region: compared(regionRows, "active_years", yearsCompared),
      rate_by_region: compared(regionRows, "totals", ratesCompared),
      years_by_subgroup: compared(subgroupRows, "active_years", yearsCompared),
      rate_by_subgroup: compared(subgroupRows, "totals", ratesCompared),
    },
  },
  survey: { controls: {}, figures: { links: selected("links", linkQuality) } },
};

const byId = (id) => document.getElementById(id);
// What the reader picked. It waits here while a region lacks it, and the selector shows what is drawn.
const picked = {};
let region = REGIONS[0];

function control(name, onchange = ({ target }) => pick(name, target.value)) {
  return element("label", {}, t(`control.${name}`), element("select", { id: `select-${name}`, onchange }));
}

function linkToOtherWarnings() {
  const link = element("a", { href: "#other-warnings", className: "warned" }, t("page.see_other_warnings"));
  return byId("other-warnings") && element("p", { className: "note see-warnings" }, link);
}

function pick(name, value) {
  picked[name] = value;
  redraw();
}

// Fills a selector with [value, text] pairs, and returns the value that holds.
function choose(name, options, fallback = options[0]?.[0]) {
  const value = (options.find(([option]) => String(option) === picked[name]) ?? [fallback])[0];
  const select = byId(`select-${name}`);
  select.replaceChildren(...options.map(([option, text]) => new Option(text, option, false, option === value)));
  select.parentElement.hidden = options.length < 2;
  return value;
}

function listRegions(search) {
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = plain(search.trim());
  const found = REGIONS.filter((candidate) => plain(`${candidate.name} ${candidate.code}`).includes(wanted));
  const best = found.find((candidate) => [candidate.name, candidate.code].map(plain).includes(wanted)) ?? found[0];
  if (wanted && best) region = best;
  const names = new Map(REGIONS.map((candidate) => [candidate.code, candidate.name]));
  const order = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const lists = [...groups(best ? found : [region], (candidate) => candidate.parent)].map(([parent, regions]) => {
    const sorted = regions.sort((a, b) => order.compare(a.name, b.name));
    const options = sorted.map((candidate) => new Option(candidate.name, candidate.place, false, candidate === region));
    return names.has(parent) ? element("optgroup", { label: names.get(parent) }, options) : options;
  });
  byId("select-region").replaceChildren(...lists.flat());
  byId("search-label").textContent = wanted ? t("control.found", { count: number(found.length, 0) }) : t("control.search");
}

function layOut() {
  const oninput = ({ target }) => {
    const before = region;
    listRegions(target.value);
    if (region !== before) redraw();
  };
  const box = element("input", { id: "search", type: "search", oninput });
  const search = element("label", { hidden: REGIONS.length < SEARCH_FROM }, element("span", { id: "search-label" }), box);
  const regions = control("region", ({ target }) => {
    region = REGIONS.find((candidate) => String(candidate.place) === target.value);
    redraw();
  });
  regions.hidden = REGIONS.length < 2;
  const sections = Object.entries(SECTIONS).map(([name, { controls, figures }]) =>
    element(
      "section",
      { id: `section-${name}` },
      element("h2", {}, t(`section.${name}`)),
      element("p", { className: "quiet" }, t("page.elsewhere")),
      Object.keys(figures).flatMap((id) => [
        controls[id] && element("div", { className: "controls" }, control(controls[id])),
        LEAVE_THE_DEFAULT.includes(controls[id]) && linkToOtherWarnings(),
        element("figure", { id }),
      ]),
    ),
  );
  byId("charts").append(element("div", { className: "controls" }, search, regions, control("subgroup"), control("sex")), ...sections);
  listRegions("");
}

// The selection, with each selector narrowed to what the ones before it leave.
async function currentView() {
  const view = { region, rows: {} };
  const names = Object.keys(PAYLOAD.datasets);
  const loaded = await Promise.all(names.map((name) => rowsOf(name, [view.region])));
  const subgroups = distinct(loaded.flat(), "subgroup").sort((a, b) => (b === "all") - (a === "all") || a.localeCompare(b));
  view.subgroup = choose("subgroup", subgroups.map((subgroup) => [subgroup, subgroupName(subgroup)]));
  names.forEach((name, index) => (view.rows[name] = where(loaded[index], { subgroup: view.subgroup })));
  view.place = joined(view.region.name, view.subgroup !== "all" && subgroupName(view.subgroup));

  const { participation = [], transitions = [], expectancies = [], totals = [] } = view.rows;
  const observed = [participation, transitions, expectancies].flat();
  const sexes = ["female", "male"].filter((sex) => [...observed, ...totals].some((row) => row.sex === sex));
  view.sex = choose("sex", (sexes.length === 1 ? sexes : ["both", ...sexes]).map((sex) => [sex, label("sex", sex)]));

  const yearOptions = (rows) => yearsOf(rows).reverse().map((year) => [year, year ?? t("word.undated")]);
  view.year = choose("year", yearOptions(observed), yearsOf(expectancies).at(-1));
  const sets = distinct([expectancies, transitions].flat().sort((a, b) => b.is_main - a.is_main), "status_set");
  view.statuses = choose("statuses", sets.map((set) => [set, statusesOf(set).map((status) => label("status", status)).join(" / ")]));
  const table = nearestYear(where(expectancies, { status_set: view.statuses }), view.year).rows;
  const initials = ["all", ...statusesOf(view.statuses)].filter((status) => table.some((row) => row.initial_status === status));
  view.initial = choose("initial", initials.map((status) => [status, label("status", status)]));

  const variants = variantsOf(totals);
  view.variant = choose("variant", variants.map((row) => [variantOf(row), variantName(row)]));
  view.isDefault = ofVariant(variants, view)[0]?.is_main ?? true;
  view.horizon = choose("horizon", yearOptions(ofVariant(totals, view))) ?? null;
  view.year ??= null;
  return view;
}

const plotlyLoaded = loadPlotly();

async function draw() {
  const [view] = await Promise.all([currentView(), plotlyLoaded]);
  const wanted = Object.values(SECTIONS).flatMap((section) => Object.entries(section.figures));
  const figures = await Promise.all(wanted.map(([, make]) => make(view)));
  for (const name in SECTIONS) byId(`section-${name}`).hidden = false;
  await Promise.all(wanted.map(([id], index) => showFigure(byId(id), figures[index])));
  for (const [name, { datasets = [] }] of Object.entries(SECTIONS)) {
    const section = byId(`section-${name}`);
    const hasCharts = section.querySelector(".chart") !== null;
    section.querySelector(".quiet").hidden = hasCharts;
    section.hidden = !hasCharts && !datasets.some((dataset) => dataset in PAYLOAD.datasets);
  }
}

// One drawing at a time, and only the last of those asked for meanwhile.
let drawing = Promise.resolve();
let latest = 0;
function redraw() {
  const turn = ++latest;
  byId("charts").ariaBusy = true;
  drawing = drawing.then(async () => {
    if (turn !== latest) return;
    try {
      await draw();
    } catch (error) {
      // Charts of an earlier selection must not stand under the new one.
      byId("charts").hidden = true;
      byId("no-charts").hidden = false;
      console.error(error);
    }
    byId("charts").ariaBusy = turn !== latest;
  });
}

byId("no-charts").hidden = true;
layOut();
redraw();

let drawnWidth = byId("charts").clientWidth;
addEventListener("resize", () => {
  if (matchMedia("print").matches || drawnWidth === byId("charts").clientWidth) return;
  drawnWidth = byId("charts").clientWidth;
  redraw();
});
addEventListener("beforeprint", () => document.querySelectorAll("details.printed").forEach((details) => (details.open = true)));
