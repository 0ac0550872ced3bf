// The scales of a chart, and Plotly's axes for them.
//
// Every axis is numeric and has its labels written here, so Plotly formats no number and takes no
// name for a date. A `length` is that of the axis in pixels.

const FONT = { family: getComputedStyle(document.body).fontFamily, size: 13, color: "#46525e" };
const AXIS_COLOUR = "#8a96a1";
const LABEL_GAP = 8;
const ruler = element("canvas").getContext("2d");

function widthOf(texts, weight = "normal") {
  ruler.font = `${weight} ${FONT.size}px ${FONT.family}`;
  return Math.ceil(Math.max(0, ...texts.map((text) => ruler.measureText(text).width)));
}

// Plotly reads tags and entities in its labels. All text that it draws passes through here.
function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function truncated(text, room, weight) {
  if (widthOf([text], weight) <= room) return text;
  const letters = [...text].slice(0, 100);
  while (letters.length && widthOf([`${letters.join("")}…`], weight) > room) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

function wrapped(text, room) {
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf([longer]) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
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
function valueScale(figure, ticks) {
  const values = pointsOf(figure.panels).flatMap((point) => [point.y, point.lower ?? point.y, point.upper ?? point.y]);
  const reach = [...values, ...figure.panels.flatMap(stackEnds), ...(figure.floats ? [] : [0])];
  const scale = figure.scale ?? roundScale(reach, ticks);
  const largest = Math.max(scale.max, -scale.min);
  const size = figure.unit !== "persons" ? 1 : largest >= 2e6 ? 1e6 : largest >= 2e4 ? 1e3 : 1;
  const factor = UNITS[figure.unit].factor / size;
  const decimals = Math.max(0, -Math.floor(Math.log10(scale.interval * factor) + 1e-9));
  return {
    ...scale,
    unit: t(`unit.${{ 1e6: "millions", 1e3: "thousands" }[size] ?? figure.unit}`),
    written: (value) => number(value * factor, decimals),
  };
}

function ticksOf({ min, max, interval, written }) {
  const [first, last] = [min, max].map((end) => Math.round(end / interval));
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const value = (first + index) * interval;
    return { rank: first + index, value, text: written(value) };
  });
}

function axis(range, ticks, more) {
  return {
    type: "linear", range, showgrid: false, zeroline: false, showline: false, ticks: "",
    tickmode: "array", tickvals: ticks.map((tick) => tick.value), ticktext: ticks.map((tick) => tick.markup ?? escaped(tick.text)),
    tickangle: 0, ticklabelstandoff: LABEL_GAP - 1,
    gridcolor: "#e6eaed", linecolor: AXIS_COLOUR, tickcolor: AXIS_COLOUR, zerolinecolor: AXIS_COLOUR,
    ...more,
  };
}

// Where labels that take `size` pixels each would touch, only every second, third or fifth is written.
function thinned(ticks, size, spacing) {
  const least = Math.ceil(size / spacing);
  const step = least === 4 ? 5 : least;
  return ticks.map((tick) => (tick.rank % step ? { ...tick, text: "" } : tick));
}

const widest = (ticks) => widthOf(ticks.map((tick) => tick.text));

function valueAxis(scale, length, { isLevel = false, ...more } = {}) {
  const ticks = ticksOf(scale);
  const size = isLevel ? widest(ticks) + LABEL_GAP : FONT.size;
  // Plotly leaves out a grid line within a pixel of either end.
  const spare = (1.5 * (scale.max - scale.min)) / length;
  const range = [scale.min - spare, scale.max + spare];
  return axis(range, thinned(ticks, size, length / (ticks.length - 1)), { showgrid: true, ...more });
}

// Ages or years, with a label at each round one that there is room for.
function timeAxis(points, length) {
  const times = distinct(points, "x");
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const interval = [1, 2, 5, 10, 20, 50].find((step) => (last - first) / step <= length / 50) ?? 100;
  const spare = Math.max((last - first) / 50, first === last ? 0.6 : 0.2);
  const [min, max] = [first - spare, last + spare];
  const ticks = ticksOf({ min, max, interval, written: String }).filter(({ value }) => min <= value && value <= max);
  return axis([min, max], ticks, { showline: true, ticks: "outside", ticklen: 4, ticklabelstandoff: 0 });
}

// The labels stand at 0, 1, 2 and so on.
function categoryAxis(labels, length, size) {
  const ticks = labels.map((text, rank) => ({ rank, value: rank, text }));
  return axis([-0.5, labels.length - 0.5], thinned(ticks, size, length / labels.length));
}
