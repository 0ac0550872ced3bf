// A figure on the page: its heading, legend, charts, notes, table and downloads.
//
// A figure is {title, context, kind, unit, x, panels: [{title, series}], notes, cautions}.
// `whole` holds its panels in full where the chart has room for only some of their points.

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

const MARKS = {
  circle: "M11.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0",
  square: "M11.5 3.5h7v7h-7z",
  "triangle-up": "M15 2.5l4.5 8h-9z",
  diamond: "M15 2.5l4.5 4.5l-4.5 4.5l-4.5 -4.5z",
};

function swatch({ colour, dash, symbol, isFill, hatch }, figure) {
  if (isFill) {
    const stripes = hatch === "/" ? "M0 7l7 -7M0 14l14 -14M7 14l7 -7" : "M7 0l7 7M0 0l14 14M0 7l7 7";
    const over = hatch ? [shape("path", { d: stripes, stroke: "#fff" })] : [];
    return shape("svg", { width: 14, height: 14 }, shape("rect", { width: 14, height: 14, fill: colour }), ...over);
  }
  const stroke = shape("path", { d: "M0 7h30", stroke: colour, "stroke-width": 2, "stroke-dasharray": dash.join(" ") });
  const mark = shape("path", { d: MARKS[symbol], fill: colour });
  return shape("svg", { width: 30, height: 14 }, ...(figure.kind === "rows" ? [mark] : figure.marks ? [stroke] : [stroke, mark]));
}

function legend(figure) {
  const entries = new Map(figure.panels.flatMap((panel) => panel.series).map((series) => [series.key ?? series.name, series.style]));
  const fanned = figure.marks && figure.panels[0].series.find((series) => series.points.some((point) => point.lower != null));
  if (fanned) entries.set(t("word.fan"), { colour: bandColour(fanned.style), isFill: true });
  if (entries.size < 2 && !figure.namesSeries) return null;
  const keys = [...entries].map(([name, style]) => element("span", {}, swatch(style, figure), name));
  return element("div", { className: "legend" }, keys);
}

// The header and rows behind a figure. `asNumber` writes each of its values.
function tableOf(figure, asNumber) {
  const panels = figure.whole ?? figure.panels;
  const points = pointsOf(panels);
  const value = (key) => (point) => (point[key] == null ? "" : asNumber(point[key] * UNITS[figure.unit].factor));
  const hasBounds = points.some((point) => point.lower != null);
  const columns = [
    panels[0].title && [t("column.panel"), (_, __, panel) => panel.title],
    [t("column.series"), (_, series) => series.name],
    [figure.x, (point) => point.label],
    [t(`unit.${figure.unit}`), value("y")],
    hasBounds && [t("column.lower", { level: figure.confidence ?? 95 }), value("lower")],
    hasBounds && [t("column.upper", { level: figure.confidence ?? 95 }), value("upper")],
    points.some((point) => point.borrowed) && [t("column.borrowed"), (point) => (point.borrowed ? t("word.yes") : "")],
  ].filter(Boolean);
  const rows = panels.flatMap((panel) =>
    panel.series.flatMap((series) => series.points.map((point) => columns.map(([, cell]) => cell(point, series, panel)))),
  );
  return [columns.map(([name]) => name), ...rows];
}

// Excel takes its separator and decimal mark from Windows, which a page cannot see: so there are two.
function download(figure, name, decimal) {
  const [head, ...rows] = tableOf(figure, (value) => value);
  const about = [PAYLOAD.study.title, figure.context, [...figure.cautions, figure.thinned].filter(Boolean).join(" ")];
  const cell = (value) => {
    if (typeof value === "number") return value.toFixed(UNITS[figure.unit].decimals).replace(".", decimal);
    // A spreadsheet would run text that starts like a formula.
    return value && `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;
  };
  const lines = [[...head, t("column.study"), t("column.selection"), t("column.caution")], ...rows.map((row) => [...row, ...about])];
  const text = lines.map((cells) => cells.map(cell).join(decimal === "," ? ";" : ",")).join("\r\n");
  const href = URL.createObjectURL(new Blob(["\ufeff", text, "\r\n"], { type: "text/csv" }));
  element("a", { href, download: `${PAYLOAD.study.file}-${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function tools(figure, name) {
  const holder = element("div", { className: "scroll", hidden: true });
  const toggle = ({ target }) => {
    const [head, ...rows] = tableOf(figure, (value) => number(value, UNITS[figure.unit].decimals));
    const row = (tag) => (cells) => element("tr", {}, cells.map((text) => element(tag, {}, text)));
    holder.replaceChildren(element("table", {}, row("th")(head), rows.map(row("td"))));
    holder.hidden = !holder.hidden;
    target.ariaExpanded = !holder.hidden;
  };
  const buttons = [
    element("button", { name: "table", onclick: toggle, ariaExpanded: false }, t("page.table")),
    element("button", { name: "point", onclick: () => download(figure, name, ".") }, t("page.csv_point")),
    element("button", { name: "comma", onclick: () => download(figure, name, ",") }, t("page.csv_comma")),
  ];
  return [element("div", { className: "tools" }, buttons), holder];
}

// Fills a <figure>, or hides it if there is nothing to show.
async function showFigure(holder, figure) {
  holder.querySelectorAll(".chart").forEach((chart) => Plotly.purge(chart));
  holder.hidden = !figure || pointsOf(figure.panels).length === 0;
  if (holder.hidden) return holder.replaceChildren();
  figure.cautions = (figure.cautions ?? []).filter(Boolean);
  const points = pointsOf(figure.panels);
  const notes = [
    ...(figure.notes ?? []),
    points.some((point) => point.lower != null) && (figure.confidence ? t("note.fan") : t(`note.interval_${figure.kind}`)),
    points.some((point) => point.borrowed) && t("note.borrowed"),
    figure.floats && t("note.floats"),
    figure.thinned,
  ];
  const charts = figure.panels.map((panel) =>
    element("div", { className: "chart", role: "img", ariaLabel: joined(figure.title, panel.title) }),
  );
  const panels = figure.panels.map((panel, index) => element("div", {}, panel.title && element("h4", {}, panel.title), charts[index]));
  const parts = [
    element("figcaption", {}, element("h3", {}, figure.title), element("p", {}, figure.context)),
    ...figure.cautions.map((text) => element("p", { className: "caution" }, text)),
    legend(figure),
    element("div", { className: "panels" }, panels),
    element("p", { className: "note" }, [...new Set(notes.filter(Boolean))].join(" ")),
    // A chart is often passed on alone, so it has the title, with any label of synthetic data.
    element("p", { className: "note source" }, t("page.source", PAYLOAD.study)),
    ...tools(figure, holder.id),
  ];
  holder.replaceChildren(...parts.filter(Boolean));
  await Promise.all(figure.panels.map((panel, index) => drawChart(charts[index], figure, panel, charts[index].clientWidth)));
}
