// How a series looks. Colours are Okabe and Ito's, and no two series differ by colour alone.

const INK = "#1c2630";
const STYLES = [
  { colour: "#0072b2", dash: [], symbol: "circle" },
  { colour: "#d55e00", dash: [7, 3], symbol: "square" },
  { colour: "#009e73", dash: [2, 3], symbol: "triangle-up" },
  { colour: "#b5598f", dash: [9, 3, 2, 3], symbol: "diamond" },
  { colour: "#55616d", dash: [4, 4], symbol: "circle" },
  { colour: "#c98a00", dash: [13, 4], symbol: "triangle-up" },
  { colour: "#3d9fd6", dash: [2, 2, 2, 6], symbol: "square" },
];
// Dark and light alternate, and some are hatched, so that bars also differ in grey print.
const FILLS = {
  blue: { colour: "#0072b2", isFill: true },
  sky: { colour: "#a9d6f2", isFill: true },
  red: { colour: "#d55e00", isFill: true, hatch: "/" },
  gold: { colour: "#f2c14e", isFill: true },
  green: { colour: "#009e73", isFill: true, hatch: "\\" },
  dark: { colour: "#39444f", isFill: true },
  grey: { colour: "#d3d9de", isFill: true, hatch: "/" },
};
const OUTLINE = { colour: INK, dash: [], symbol: "circle" };

function styleAt(index) {
  // After a round of the colours, each returns with another dash.
  const round = Math.floor(index / STYLES.length);
  return { ...STYLES[(index + round) % STYLES.length], colour: STYLES[index % STYLES.length].colour };
}

function bandColour(style) {
  return `${style.colour}2e`;
}
