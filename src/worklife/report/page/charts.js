// From a panel of series to the options of an ECharts chart.
//
// A series is {name, style, points}; a point is {x, label, y, lower, upper, borrowed}.
// Colours are Okabe and Ito's, and no two series differ by colour alone.

const INK = "#1c2630";
const STYLES = [
  { colour: "#0072b2", dash: [], symbol: "circle" },
  { colour: "#d55e00", dash: [7, 3], symbol: "rect" },
  { colour: "#009e73", dash: [2, 3], symbol: "triangle" },
  { colour: "#b5598f", dash: [9, 3, 2, 3], symbol: "diamond" },
  { colour: "#55616d", dash: [4, 4], symbol: "circle" },
  { colour: "#c98a00", dash: [13, 4], symbol: "triangle" },
  { colour: "#3d9fd6", dash: [2, 2, 2, 6], symbol: "rect" },
];
// Dark and light alternate, and `hatch` is an angle, so that bars also differ in grey print.
const FILLS = {
  blue: { colour: "#0072b2", isFill: true },
  sky: { colour: "#a9d6f2", isFill: true },
  red: { colour: "#d55e00", isFill: true, hatch: 45 },
  gold: { colour: "#f2c14e", isFill: true },
  green: { colour: "#009e73", isFill: true, hatch: -45 },
  dark: { colour: "#39444f", isFill: true },
  grey: { colour: "#d3d9de", isFill: true, hatch: 45 },
};
const OUTLINE = { colour: INK, dash: [], symbol: "circle" };
const LABELS = { color: "#46525e", fontSize: 13 };

function styleAt(index) {
  // After a round of the colours, each returns with another dash.
  const round = Math.floor(index / STYLES.length);
  return { ...STYLES[(index + round) % STYLES.length], colour: STYLES[index % STYLES.length].colour };
}

function pointsOf(panels) {
  return panels.flatMap((panel) => panel.series.flatMap((series) => series.points));
}

function roundScale(values, ticks) {
  let low = values.reduce((a, b) => Math.min(a, b));
  let high = values.reduce((a, b) => Math.max(a, b));
  if (low === high) [low, high] = low === 0 ? [0, 1] : [low - Math.abs(low) / 10, high + Math.abs(high) / 10];
  const power = 10 ** Math.floor(Math.log10((high - low) / ticks));
  const interval = [1, 2, 5, 10].map((step) => step * power).find((step) => step * ticks >= high - low);
  return { min: Math.floor(low / interval) * interval, max: Math.ceil(high / interval) * interval, interval };
}

// The heights that stacked bars reach on each side of zero.
function stackEnds(panel) {
  const bars = panel.series.filter((series) => series.style.isFill);
  const stacks = groups(bars.flatMap((series) => series.points), (point) => `${point.label} ${point.y < 0}`);
  return [...stacks.values()].map((points) => points.reduce((sum, point) => sum + point.y, 0));
}

// One scale for all the panels of a figure, so that they compare.
function valueAxis(figure, ticks) {
  const values = pointsOf(figure.panels).flatMap((point) => [point.y, point.lower ?? point.y, point.upper ?? point.y]);
  const reach = [...values, ...figure.panels.flatMap(stackEnds), ...(figure.floats ? [] : [0])];
  const scale = figure.scale ?? roundScale(reach, ticks);
  const largest = Math.max(scale.max, -scale.min);
  const size = figure.unit !== "persons" ? 1 : largest >= 2e6 ? 1e6 : largest >= 2e4 ? 1e3 : 1;
  const factor = UNITS[figure.unit].factor / size;
  const decimals = Math.max(0, -Math.floor(Math.log10(scale.interval * factor) + 1e-9));
  return {
    type: "value",
    ...scale,
    name: t(`unit.${{ 1e6: "millions", 1e3: "thousands" }[size] ?? figure.unit}`),
    nameTextStyle: LABELS,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { ...LABELS, hideOverlap: true, formatter: (value) => number(Math.abs(value) < scale.interval / 2 ? 0 : value * factor, decimals) },
    splitLine: { lineStyle: { color: "#e6eaed" } },
  };
}

// The unit stands at the chart's left edge, above the scale.
function upright({ name, ...yAxis }) {
  const style = { text: name, fill: LABELS.color, fontSize: LABELS.fontSize };
  return { yAxis, graphic: [{ type: "text", left: 0, top: 4, style }] };
}

const level = (axis) => ({ ...axis, nameLocation: "middle", nameGap: 28 });

function categoryAxis(labels, more = {}) {
  const axisLine = { lineStyle: { color: "#8a96a1" } };
  return { type: "category", data: labels, axisTick: { show: false }, axisLine, axisLabel: LABELS, nameTextStyle: LABELS, ...more };
}

function labelsOf(panels) {
  return distinct(pointsOf(panels).sort((a, b) => a.x - b.x), "label");
}

function bar(series, position) {
  const { colour, hatch } = series.style;
  const stripes = { dashArrayX: [1, 0], dashArrayY: [1, 4], color: "rgba(255,255,255,0.75)" };
  const decal = hatch ? { ...stripes, rotation: (hatch * Math.PI) / 180 } : undefined;
  const data = series.points.map((point) => ({ value: position(point), point }));
  return { type: "bar", stack: "all", barMaxWidth: 48, barCategoryGap: "18%", itemStyle: { color: colour, decal }, data };
}

function line(series, position, hasMarks) {
  const { colour, dash, symbol } = series.style;
  const data = series.points.map((point) => ({
    value: position(point),
    point,
    symbolSize: point.borrowed ? 8 : hasMarks ? 6 : 0,
    itemStyle: point.borrowed ? { color: "#fff", borderColor: colour, borderWidth: 1.5 } : undefined,
  }));
  const lineStyle = { width: series.isThin ? 1.5 : hasMarks ? 2.2 : 3.5, type: dash.length ? dash : "solid" };
  return { type: "line", symbol, showAllSymbol: true, color: colour, lineStyle, data, z: series.isThin ? 3 : 4 };
}

// A shape through points given in the data's units.
function drawn(type, corners, style) {
  const renderItem = (_, api) => ({ type, shape: { points: corners.map((corner) => api.coord(corner)) }, style });
  return { type: "custom", renderItem, data: [corners[0]], clip: true, silent: true, tooltip: { show: false }, z: 2 };
}

// One band for each run of points that have an interval; a lone point gets a stroke.
function bands(series) {
  const bounded = series.points.filter((point) => point.lower != null);
  const runs = groups(bounded, (point) => series.points.indexOf(point) - bounded.indexOf(point));
  return [...runs.values()].map((points) => {
    const corners = [...points.map((point) => [point.x, point.upper]), ...points.map((point) => [point.x, point.lower]).reverse()];
    const { colour } = series.style;
    const style = points.length > 1 ? { fill: colour, opacity: 0.18 } : { stroke: colour, lineWidth: 2 };
    return drawn("polygon", corners, style);
  });
}

// A mostly yearly series is not drawn across the years that it lacks.
function unbrokenRuns(series) {
  const runs = [...groups(series.points, (point) => point.x - series.points.indexOf(point)).values()];
  return runs.length > series.points.length / 2 ? [series] : runs.map((points) => ({ ...series, points }));
}

const KINDS = {
  lines(figure, panel, width) {
    const xs = pointsOf(figure.panels).map((point) => point.x);
    const [first, last] = [Math.min(...xs), Math.max(...xs)];
    const interval = [1, 2, 5, 10, 20, 50].find((step) => (last - first) / step <= width / 62) ?? 100;
    const margin = Math.max((last - first) / 50, first === last ? 0.6 : 0.2);
    const ticks = Array.from({ length: last - first + 2 }, (_, index) => Math.floor(first) + index);
    const customValues = ticks.filter((x) => x % interval === 0 && x >= first - margin && x <= last + margin);
    const xAxis = level({
      ...categoryAxis(undefined, { type: "value", name: figure.x, min: first - margin, max: last + margin }),
      axisLabel: { ...LABELS, customValues, formatter: String },
      axisTick: { customValues },
      splitLine: { show: false },
    });
    const series = panel.series.flatMap((whole) =>
      (figure.breaksAtGaps ? unbrokenRuns(whole) : [whole]).flatMap((run) => [
        ...bands(run),
        line(run, (point) => [point.x, point.y], run.points.length <= (figure.marks ?? 25)),
      ]),
    );
    return { height: 290, xAxis, ...upright(valueAxis(figure, 7)), series };
  },

  columns(figure, panel) {
    const position = (point) => [point.label, point.y];
    const marks = panel.series.map((series) => (series.style.isFill ? bar(series, position) : line(series, position, true)));
    const xAxis = level(categoryAxis(figure.labels ?? labelsOf(figure.panels), { name: figure.x }));
    return { height: 300, xAxis, ...upright(valueAxis(figure, 8)), series: marks };
  },

  // One row for each label: bars, or dots with their intervals.
  rows(figure, panel, width) {
    const ranked = pointsOf([panel]).sort((a, b) => a.x - b.x);
    const labels = ranked.flatMap((point, index) => (point.x > ranked[index - 1]?.x + 1 ? ["⋮", point.label] : point.label));
    const position = (point) => [point.y, labels.indexOf(point.label)];
    const marks = panel.series.flatMap((series) => {
      if (series.style.isFill) return bar(series, position);
      const whiskers = series.points.filter((point) => point.lower != null).map((point) => {
        const ends = [point.lower, point.upper].map((y) => position({ ...point, y }));
        return drawn("polyline", ends, { stroke: series.style.colour, lineWidth: 2, opacity: 0.5 });
      });
      const dots = line(series, position, true);
      dots.data.forEach((dot) => (dot.symbolSize = 9));
      return [...whiskers, { ...dots, lineStyle: { width: 0 } }];
    });
    const names = { ...LABELS, interval: 0, lineHeight: 15, width: Math.min(width * 0.36, 240), overflow: figure.wraps ? "break" : "truncate" };
    const values = new Map(pointsOf([panel]).map((point) => [point.label, amount(point.y, figure.unit)]));
    const data = labels.map((value) => ({ value, textStyle: value === figure.marked ? { fontWeight: "bold", color: INK, fontSize: 12 } : {} }));
    const yAxis = [
      categoryAxis(data, { inverse: true, axisLabel: names, axisLine: { show: !figure.floats } }),
      categoryAxis(labels.map((name) => values.get(name) ?? ""), {
        inverse: true, axisLabel: { ...LABELS, interval: 0 }, axisLine: { show: false }, axisPointer: { show: false },
      }),
    ];
    const height = 62 + labels.length * (figure.wraps ? 40 : 22);
    const xAxis = level(valueAxis(figure, 6));
    // A narrow chart keeps its tight scale and labels every second line.
    const { formatter } = xAxis.axisLabel;
    if (width < 400) xAxis.axisLabel.formatter = (value) => (Math.round(value / xAxis.interval) % 2 ? "" : formatter(value));
    return { height, top: 6, xAxis, yAxis, series: marks };
  },

  // Men to the left and women to the right, on one scale.
  pyramid(figure, panel, width) {
    const labels = labelsOf([panel]);
    const sides = [...groups(panel.series, (series) => series.sex).values()].map((series) => ({ series }));
    const half = valueAxis({ ...figure, panels: sides }, width < 500 ? 3 : 5);
    const axisLabel = { ...half.axisLabel, formatter: (value) => half.axisLabel.formatter(Math.abs(value)) };
    const marks = panel.series.map((series) => {
      const position = (point) => [series.sex === "male" ? -point.y : point.y, labels.indexOf(point.label)];
      return series.style.isFill ? { ...bar(series, position), barCategoryGap: "8%" } : line(series, position, true);
    });
    const text = (sex, side) => ({ type: "text", top: 4, ...side, style: { text: label("sex", sex), fill: INK, fontSize: 15, fontWeight: "bold" } });
    return {
      height: 90 + Math.min(labels.length * 21, 420),
      xAxis: level({ ...half, min: -half.max, axisLabel }),
      yAxis: categoryAxis(labels, { axisLine: { lineStyle: { color: "#fff" } }, z: 3 }),
      graphic: [text("male", { left: 90 }), text("female", { right: 20 })],
      series: marks,
    };
  },
};

function described(point, unit) {
  const bounds = point.lower != null && { start: amount(point.lower, unit), end: amount(point.upper, unit) };
  return amount(point.y, unit) + (bounds ? ` (${t("word.range", bounds)})` : "");
}

function tooltip(figure, panel) {
  const formatter = (hits) => {
    const hit = hits.find((candidate) => candidate.data?.point);
    if (!hit) return "";
    const lines = panel.series.flatMap((series) =>
      where(series.points, { label: hit.data.point.label }).map((point) =>
        element("div", {}, `${series.name}: ${described(point, figure.unit)}`),
      ),
    );
    return element("div", {}, element("b", {}, hit.data.point.label), lines);
  };
  const extraCssText = "white-space: normal; max-width: 20rem; z-index: 1";
  return { trigger: "axis", confine: true, formatter, extraCssText, textStyle: { color: INK, fontSize: 13 } };
}

function drawChart(holder, figure, panel) {
  const width = holder.clientWidth;
  const { height, top = 32, ...options } = KINDS[figure.kind](figure, panel, width);
  holder.style.height = `${height}px`;
  echarts.init(holder, null, { renderer: "svg" }).setOption({
    animation: false,
    textStyle: { fontFamily: getComputedStyle(holder).fontFamily },
    grid: { left: 8, right: 22, top, bottom: 26, containLabel: true },
    tooltip: tooltip(figure, panel),
    ...options,
  });
  holder.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
}
