// The values at the age, year or row under the pointer. Plotly's labels neither wrap on a phone nor
// take text nodes, so these are elements of the page.

const TOOLTIP_GAP = 16;

function described(point, unit) {
  const interval = point.lower != null && { start: amount(point.lower, unit), end: amount(point.upper, unit) };
  return amount(point.y, unit) + (interval ? ` (${t("word.range", interval)})` : "");
}

function valuesAt(panel, name, unit) {
  const lines = panel.series.flatMap((series) =>
    where(series.points, { label: name }).map((point) => element("div", {}, `${series.name}: ${described(point, unit)}`)),
  );
  return [element("b", {}, name), ...lines];
}

// After the pointer if there is room, or else before it, and never outside the chart.
function beside(pointer, size, room) {
  const after = pointer + TOOLTIP_GAP;
  return `${after + size <= room ? after : Math.max(0, pointer - TOOLTIP_GAP - size)}px`;
}

function addTooltip(holder, { layout, along, placeOf }, panel, unit) {
  const { margin } = layout;
  const [start, end] = layout[`${along}axis`].range;
  const points = pointsOf([panel]);
  const guide = element("div", { className: `guide along-${along}` });
  const tooltip = element("div", { className: "tooltip" });
  const overlay = element("div", { className: "pointed", hidden: true }, guide, tooltip);
  holder.append(overlay);
  holder.onpointerdown = holder.onpointermove = ({ clientX, clientY }) => {
    const box = holder.getBoundingClientRect();
    const pointer = { x: clientX - box.left, y: clientY - box.top };
    const plot = { x: [margin.l, box.width - margin.r], y: [box.height - margin.b, margin.t] };
    // A row also answers on its name, which may have been cut short.
    const isInside = margin.t <= pointer.y && pointer.y <= plot.y[0] && (along === "y" || margin.l <= pointer.x);
    overlay.hidden = !isInside || !points.length;
    if (overlay.hidden) return;
    const [from, to] = plot[along];
    const pixelOf = (point) => from + ((to - from) * (placeOf(point) - start)) / (end - start);
    const distance = (point) => Math.abs(pixelOf(point) - pointer[along]);
    const nearest = points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
    const inset = along === "x" ? [margin.t, 0, margin.b, pixelOf(nearest)] : [pixelOf(nearest), margin.r, 0, margin.l];
    guide.style.inset = inset.map((pixels) => `${pixels}px`).join(" ");
    tooltip.replaceChildren(...valuesAt(panel, nearest.label, unit));
    tooltip.style.left = beside(pointer.x, tooltip.offsetWidth, box.width);
    tooltip.style.top = beside(pointer.y, tooltip.offsetHeight, box.height);
  };
  // A finger leaves as soon as it has tapped, so its tooltip stays until the next tap.
  holder.onpointerleave = ({ pointerType }) => (overlay.hidden ||= pointerType !== "touch");
  holder.onpointercancel = hideTooltips;
}

function hideTooltips() {
  document.querySelectorAll(".pointed").forEach((overlay) => (overlay.hidden = true));
}

addEventListener("pointerdown", hideTooltips, { capture: true });
