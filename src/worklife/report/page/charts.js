// From a panel of series to a Plotly chart.
//
// A series is {name, style, points}; a point is {x, label, y, lower, upper, borrowed}.
// A `position` is a function that gives a point's [x, y] on the chart's axes.

const MARGIN = { t: 32, r: 22, b: 48 };
const WIDEST_BAR = 48;

function pointsOf(panels) {
  return panels.flatMap((panel) => panel.series.flatMap((series) => series.points));
}

function labelsOf(panels) {
  return distinct(pointsOf(panels).sort((a, b) => a.x - b.x), "label");
}

function coordinates(positions) {
  return { x: positions.map(([x]) => x), y: positions.map(([, y]) => y) };
}

// `spacing` is the pixels from one bar to the next, of which the bar fills `share`.
function bars(series, position, { spacing, share = 0.82, orientation = "v" }) {
  const { colour, hatch = "" } = series.style;
  const pattern = { shape: hatch, bgcolor: colour, fgcolor: "#fff", fgopacity: 0.75, size: 5, solidity: 0.22 };
  return {
    type: "bar", name: series.name, orientation, ...coordinates(series.points.map(position)),
    width: Math.min(share, WIDEST_BAR / spacing),
    marker: { color: colour, pattern },
  };
}

// A borrowed value has a hollow mark, even where the others have none.
function dots(series, position, size) {
  const { colour, symbol } = series.style;
  const byPoint = (ifBorrowed, otherwise) => series.points.map((point) => (point.borrowed ? ifBorrowed : otherwise));
  // At one size, Plotly's diamond looks larger than its circle, and its triangle smaller.
  const zoom = { diamond: 0.9, "triangle-up": 1.25 }[symbol] ?? 1;
  const marker = {
    symbol, opacity: 1, size: byPoint(Math.max(size, 8) * zoom, size * zoom), color: byPoint("#fff", colour),
    line: { color: colour, width: byPoint(1.5, 0) },
  };
  return { type: "scatter", mode: "markers", name: series.name, ...coordinates(series.points.map(position)), marker, cliponaxis: false };
}

function curve(series, position, hasMarks) {
  const { colour, dash } = series.style;
  const width = series.isThin ? 1.5 : hasMarks ? 2.2 : 3.5;
  const line = { color: colour, width, dash: dash.map((length) => `${length}px`).join(",") || "solid", simplify: false };
  // A lone point has no line to show it.
  const size = hasMarks || series.points.length === 1 ? 6 : 0;
  const isBare = size === 0 && !series.points.some((point) => point.borrowed);
  return { ...dots(series, position, size), mode: isBare ? "lines" : "lines+markers", line };
}

// The outline of some points' intervals: along the upper bounds, and back along the lower.
function bounds(points, position) {
  const along = (bound) => points.map((point) => position({ ...point, y: point[bound] }));
  return { type: "scatter", mode: "lines", ...coordinates([...along("upper"), ...along("lower").reverse()]) };
}

// One band for each run of points that have an interval; a lone point gets a stroke.
function bands(series, position) {
  const bounded = series.points.filter((point) => point.lower != null);
  const runs = groups(bounded, (point) => series.points.indexOf(point) - bounded.indexOf(point));
  const band = { fill: "toself", fillcolor: bandColour(series.style), line: { width: 0, simplify: false } };
  const stroke = { line: { color: series.style.colour, width: 2 } };
  return [...runs.values()].map((points) => ({ ...bounds(points, position), ...(points.length > 1 ? band : stroke) }));
}

// One trace for all the intervals of a series, with a break after each.
function whiskers(series, position) {
  const ends = series.points
    .filter((point) => point.lower != null)
    .flatMap((point) => [position({ ...point, y: point.lower }), position({ ...point, y: point.upper }), [null, null]]);
  return { type: "scatter", mode: "lines", ...coordinates(ends), line: { color: series.style.colour, width: 2 }, opacity: 0.5 };
}

// A mostly yearly series is not drawn across the years that it lacks.
function unbrokenRuns(series) {
  const runs = [...groups(series.points, (point) => point.x - series.points.indexOf(point)).values()];
  return runs.length > series.points.length / 2 ? [series] : runs.map((points) => ({ ...series, points }));
}

// Text above the plot, at its left (0) or right (1) end.
function heading(text, x, more) {
  const xanchor = x ? "right" : "left";
  return { text: escaped(text), x, xanchor, xref: "paper", y: 1, yanchor: "bottom", yref: "paper", yshift: 12, borderpad: 0, showarrow: false, ...more };
}

// The frame of a chart whose values run upwards. The unit stands at its left edge, above the scale.
function upright(scale, width, height, axisOptions) {
  const margin = { ...MARGIN, l: widest(ticksOf(scale)) + 2 * LABEL_GAP };
  const yaxis = valueAxis(scale, height - margin.t - margin.b, axisOptions);
  const layout = { height, margin, yaxis, annotations: [heading(scale.unit, 0, { xshift: -margin.l - 1 })] };
  return { layout, length: width - margin.l - margin.r };
}

// A row's name as Plotly's markup, and its width: wrapped or cut to fit, and bold if it is the one selected.
function rowName(name, figure, room) {
  const isMarked = name === figure.marked;
  const weight = isMarked ? "bold" : "normal";
  const lines = figure.wraps ? wrapped(name, room) : [truncated(name, isMarked ? room + LABEL_GAP : room, weight)];
  const markup = lines.map(escaped).join("<br>");
  return { markup: isMarked ? `<span style="color:${INK}"><b>${markup}</b></span>` : markup, width: widthOf(lines, weight) };
}

// Each kind gives its traces, its layout and the title of its level axis. For the tooltip it says
// along which axis the labels run, and where on it a point is.
const KINDS = {
  lines(figure, panel, width) {
    const scale = valueScale(figure, 7);
    const { layout, length } = upright(scale, width, 290);
    // The level axis is the lowest grid line.
    layout.yaxis.range[0] = scale.min;
    const position = (point) => [point.x, point.y];
    const runs = figure.breaksAtGaps ? panel.series.flatMap(unbrokenRuns) : panel.series;
    const thinFirst = [...runs.filter((run) => run.isThin), ...runs.filter((run) => !run.isThin)];
    return {
      traces: [
        ...runs.flatMap((run) => bands(run, position)),
        ...thinFirst.map((run) => curve(run, position, run.points.length <= (figure.marks ?? 25))),
      ],
      layout: { ...layout, xaxis: timeAxis(pointsOf(figure.panels), length) },
      title: figure.x, along: "x", placeOf: (point) => point.x,
    };
  },

  columns(figure, panel, width) {
    const labels = figure.labels ?? labelsOf(figure.panels);
    const { layout, length } = upright(valueScale(figure, 8), width, 300, { zeroline: true });
    const placeOf = (point) => labels.indexOf(point.label);
    const position = (point) => [placeOf(point), point.y];
    const spacing = length / labels.length;
    return {
      traces: panel.series.map((series) => (series.style.isFill ? bars(series, position, { spacing }) : curve(series, position, true))),
      layout: { ...layout, xaxis: categoryAxis(labels, length, widthOf(labels) + 2 * LABEL_GAP) },
      title: figure.x, along: "x", placeOf,
    };
  },

  // One row for each label: bars, or dots with their intervals. Each value is written at the right.
  rows(figure, panel, width) {
    const ranked = pointsOf([panel]).sort((a, b) => a.x - b.x);
    const labels = ranked.flatMap((point, index) => (point.x > ranked[index - 1]?.x + 1 ? ["⋮", point.label] : point.label));
    const names = labels.map((name, value) => ({ value, ...rowName(name, figure, Math.min(width * 0.36, 240)) }));
    const amounts = ranked.map((point) => `\u00a0\u00a0${amount(point.y, figure.unit)}`);
    const margin = { ...MARGIN, t: 6, l: Math.max(...names.map((name) => name.width)) + LABEL_GAP + 2, r: widthOf(amounts) + LABEL_GAP };
    const scale = valueScale(figure, 6);
    const spacing = figure.wraps ? 40 : 22;
    const placeOf = (point) => labels.indexOf(point.label);
    const position = (point) => [point.y, placeOf(point)];
    const marks = panel.series.flatMap((series) =>
      series.style.isFill ? bars(series, position, { spacing, orientation: "h" }) : [whiskers(series, position), dots(series, position, 9)],
    );
    const written = {
      type: "scatter", mode: "text", ...coordinates(ranked.map((point) => [scale.max, placeOf(point)])),
      text: amounts.map(escaped), textposition: "middle right", cliponaxis: false,
    };
    const layout = {
      height: margin.t + labels.length * spacing + margin.b,
      margin,
      xaxis: valueAxis(scale, width - margin.l - margin.r, { isLevel: true, zeroline: !figure.floats, zerolinelayer: "above traces" }),
      yaxis: axis([labels.length - 0.5, -0.5], names),
    };
    return { traces: [...marks, written], layout, title: scale.unit, along: "y", placeOf };
  },

  // Men to the left and women to the right, on one scale.
  pyramid(figure, panel, width) {
    const labels = labelsOf([panel]);
    const sides = [...groups(panel.series, (series) => series.sex).values()].map((series) => ({ series }));
    const half = valueScale({ ...figure, panels: sides }, width < 500 ? 3 : 5);
    const scale = { ...half, min: -half.max, written: (value) => half.written(Math.abs(value)) };
    const margin = { ...MARGIN, l: widthOf(labels) + 2 * LABEL_GAP };
    const length = Math.max(Math.min(labels.length * 21, 420), 33);
    const placeOf = (point) => labels.indexOf(point.label);
    const traces = panel.series.map((series) => {
      const position = (point) => [series.sex === "male" ? -point.y : point.y, placeOf(point)];
      const thickness = { spacing: length / labels.length, share: 0.92, orientation: "h" };
      return series.style.isFill ? bars(series, position, thickness) : curve(series, position, true);
    });
    const font = { color: INK, size: 15, weight: "bold" };
    const layout = {
      height: margin.t + length + margin.b,
      margin,
      xaxis: valueAxis(scale, width - margin.l - margin.r, { isLevel: true, zeroline: true, zerolinecolor: "#fff", zerolinelayer: "above traces" }),
      yaxis: categoryAxis(labels, length, FONT.size + 3),
      annotations: [heading(label("sex", "male"), 0, { font }), heading(label("sex", "female"), 1, { font })],
    };
    return { traces, layout, title: scale.unit, along: "y", placeOf };
  },
};

async function drawChart(holder, figure, panel, width) {
  const chart = KINDS[figure.kind](figure, panel, width);
  const { height, xaxis } = chart.layout;
  const title = { text: escaped(chart.title), font: FONT, standoff: 8 };
  const layout = { ...chart.layout, width, xaxis: { ...xaxis, title }, font: FONT, barmode: "relative", showlegend: false };
  // With a ratio and a view box, print can scale the chart from the screen's width to the paper's.
  holder.style.aspectRatio = `${width} / ${height}`;
  // A static plot has no toolbar, and so no button or link to Plotly's services.
  await Plotly.newPlot(holder, chart.traces, layout, { staticPlot: true, showSendToCloud: false, typesetMath: false });
  holder.querySelectorAll(".main-svg").forEach((svg) => svg.setAttribute("viewBox", `0 0 ${width} ${height}`));
  addTooltip(holder, chart, panel, figure.unit);
}

// Plotly comes compressed, which more than halves the page. The page's policy admits it by its digest.
async function loadPlotly() {
  document.head.append(element("script", { text: await unpacked(PACKED_PLOTLY).text() }));
}
