// Words, numbers and elements. Text enters the page only as text nodes, never as HTML.

const PAYLOAD = JSON.parse(document.getElementById("payload").textContent);

function t(key, values = {}) {
  const [group, name] = key.split(".");
  return PAYLOAD.texts[group][name].replace(/\{(\w+)\}/g, (_, field) => values[field]);
}

// A name that has no translation, such as a user's own status, stands for itself.
function label(group, name) {
  return Object.hasOwn(PAYLOAD.texts[group], name) ? PAYLOAD.texts[group][name] : name;
}

const UNITS = {
  percent: { factor: 100, decimals: 2 },
  years: { factor: 1, decimals: 2 },
  per_year: { factor: 1, decimals: 4 },
  persons: { factor: 1, decimals: 0 },
  interviews: { factor: 1, decimals: 0 },
};

function number(value, decimals) {
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, t("number.thousands"));
  return (value < 0 ? "−" : "") + grouped + (fraction ? t("number.decimal") + fraction : "");
}

function amount(value, unit) {
  const { factor, decimals } = UNITS[unit];
  return number(value * factor, decimals) + (unit === "percent" ? "\u00a0%" : "");
}

// In words, because Excel reads "10-14" as a date.
function ages({ age_start: start, age_end: end }) {
  if (end === null) return t("word.and_over", { start });
  return start === end ? String(start) : t("word.range", { start, end });
}

function joined(...parts) {
  return parts.filter(Boolean).join(" · ");
}

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter(Boolean));
  return node;
}
