// The study's regions and rows. A block of rows is decompressed when it is first needed.

const REGIONS = PAYLOAD.regions.map(([place, code, name, parent, level]) => {
  const shown = level === 0 && name === "national" ? label("region", "national") : name;
  return { place, code, parent, level, name: shown };
});
// Many municipalities are namesakes.
for (const namesakes of groups(REGIONS, (region) => region.name).values()) {
  if (namesakes.length > 1) namesakes.forEach((region) => (region.name += ` (${region.code})`));
}

function groups(items, keyOf) {
  const byKey = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key).push(item);
  }
  return byKey;
}

function distinct(rows, column) {
  return [...new Set(rows.map((row) => row[column]))];
}

function yearsOf(rows) {
  return distinct(rows, "year").sort((a, b) => a - b);
}

function where(rows, wanted) {
  const conditions = Object.entries(wanted);
  return rows.filter((row) => conditions.every(([column, value]) => row[column] === value));
}

// What was compressed with gzip and written in Base64, as a response to read.
function unpacked(packed) {
  const letters = atob(packed);
  const bytes = new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

async function decode(block) {
  const columns = Object.entries(await unpacked(block.data).json());
  return columns[0][1].map((_, index) => {
    const row = {};
    for (const [name, values] of columns) row[name] = values[index];
    return row;
  });
}

async function rowsOf(dataset, regions) {
  const places = regions.map((region) => region.place);
  const blocks = (PAYLOAD.datasets[dataset] ?? []).filter((block) =>
    places.some((place) => block.first <= place && place <= block.last),
  );
  const decoded = await Promise.all(blocks.map((block) => (block.rows ??= decode(block))));
  const wanted = new Set(places);
  return decoded.flat().filter((row) => wanted.has(row.place));
}

// The rows of a year or, with a caution to show, those of the nearest year that has any.
function nearestYear(rows, year) {
  const distance = (other) => Math.abs(other - year);
  const [found] = yearsOf(rows).reverse().sort((a, b) => distance(a) - distance(b));
  const differs = found !== year && found !== null && year !== null;
  const caution = differs ? t("note.other_year", { year, found }) : "";
  return { rows: where(rows, { year: found }), year: found, caution };
}

function thinning(dataset, level) {
  const left = PAYLOAD.thinned[dataset]?.[level];
  return left ? `${t("thinned.here")} ${left}` : "";
}
