// A survey, an inventory or a weather file that is dropped in: how it is read, and what its columns are.

const optionsOf = (pairs) => pairs.map(([value, text]) => element("option", { value }, text));
const inWords = (name) => name.replaceAll("_", " ");

function choice(name, text, pairs) {
  const select = element("select", { name }, optionsOf(pairs));
  return { select, label: element("label", {}, text, select) };
}

// What a column of such a table can be.
function rolesOf(kind) {
  if (kind === "weather") return state.start.weatherRoles.map((role) => [role, inWords(role)]);
  if (kind !== "inventory") return [["reading", "readings"], ["year", "year or date"], ...(kind === "chloride_content" ? [["depth", "depth"], ["core", "name of the core"]] : [])];
  const given = flatten(state.reading.form).filter((part) => part.isGiven && !part.parts && /^(beam|member|exposure|loads|variables)\./.test(part.path) && !/\.(name|dist)$/.test(part.path));
  const paths = new Map([...state.start.inventoryPaths, ...given].map((each) => [each.path, each.title]));
  return [["id", "name of the row"], ["count", "number of like beams"], ...paths];
}

// Whether the scenario takes something from a column of this name already.
function isNamedByPortfolio(column) {
  const bare = (header) => header.replace(/\s*[([].*/, "").toLowerCase();
  const named = [partAt("portfolio.id"), partAt("portfolio.count"), ...(partAt("portfolio.columns")?.parts ?? [])];
  return named.some((part) => part?.value && bare(part.value) === bare(column.header));
}

// What the usual headers of an inventory mean. The user sees the choice, and can change it.
const usualRoles = { id: /^(id|name|building|structure|bridge)$/i, count: /^(beams|count)$/i, "time.built": /^(year )?built$/i, "beam.span": /^span\b/i };

// A column without a unit would be read in SI. Where the form shows another unit for that input, the column starts with it.
function unitShownFor(role, kind) {
  if (kind === "inventory") return partAt(role)?.usUnit ? unitOf(partAt(role)).trim() : "";
  const isUs = partAt("results.units")?.value.toLowerCase() === "us";
  const ofReadings = { cover: "in", carbonation_depth: "in", core_strength: "psi" }[kind];
  return (isUs && { reading: ofReadings, depth: "in" }[role]) || "";
}

// The first rows as they are read, under a choice of role and unit for each column.
function columnPicker(upload, kind) {
  const roles = kind ? rolesOf(kind) : [];
  const picks = upload.columns.map((column) => {
    const isKept = kind === "inventory" && isNamedByPortfolio(column);
    const role = element("select", { name: `role of ${column.name}`, disabled: !kind, "aria-label": `Role of ${column.name}` }, optionsOf([["", isKept ? "(as before)" : "(not used)"], ...roles]));
    const unit = element("input", { name: `unit of ${column.name}`, placeholder: column.unit || "no unit", disabled: !kind, "aria-label": `Unit of ${column.name}` });
    const usual = kind === "weather" ? column.weatherRole : "";
    role.value = kind === "inventory" && !isKept ? (Object.keys(usualRoles).find((each) => usualRoles[each].test(column.header)) ?? "") : usual;
    role.oninput = () => {
      const isTyped = unit.value !== "" && unit.value !== unit.dataset.offered;
      if (!column.unit && !isTyped) unit.value = unit.dataset.offered = unitShownFor(role.value, kind);
    };
    role.oninput();
    return { name: column.name, role, unit, usual, isKept };
  });
  const row = (tag, title, cells) => element("tr", {}, element("th", {}, title), cells.map((cell) => element(tag, {}, cell)));
  const rows = (upload.columns[0]?.firstCells ?? []).map((_, i) => row("td", "", upload.columns.map((column) => column.firstCells[i])));
  const head = element("thead", {}, row("th", "", upload.columns.map((column) => column.header || column.name)));
  const body = element("tbody", {}, row("td", "Role", picks.map((pick) => pick.role)), row("td", "Unit", picks.map((pick) => pick.unit)), rows);
  return { picks, root: picks.length > 0 ? element("div", { className: "table" }, element("table", {}, head, body)) : null };
}

// A header that the weather's reader knows needs no key, unless the user has changed its role or its unit.
function columnsOf(picks) {
  const changed = picks.filter((pick) => pick.role.value && (pick.role.value !== pick.usual || pick.unit.value.trim()));
  const dropped = picks.filter((pick) => pick.usual && !picks.some((other) => other.role.value === pick.usual));
  return [...changed.map(({ name, role, unit }) => ({ name, role: role.value, unit: unit.value.trim() })), ...dropped.map((pick) => ({ name: "none", role: pick.usual }))];
}

// Why the roles that were picked will not do; empty if they will.
function lackOf(picks, kind) {
  const roles = picks.map((pick) => pick.role.value).filter(Boolean);
  const readings = picks.filter((pick) => pick.role.value === "reading");
  const single = roles.filter((role) => !["reading", "depth", "core"].includes(role));
  if (!kind) return "Say what this table is.";
  if (new Set(single).size < single.length) return "Two columns have the same role.";
  if (picks.some((pick) => pick.unit.value.trim() && !pick.role.value)) return "A column with a unit needs a role.";
  if (new Set(readings.map((pick) => pick.unit.value.trim())).size > 1) return "Give all the columns of readings the same unit.";
  if (kind === "inventory") return roles.some((role) => role.includes(".")) || picks.some((pick) => pick.isKept) ? "" : "Pick a column that gives an input.";
  return kind === "weather" || readings.length > 0 ? "" : "Pick the column of the readings.";
}

// The scenario's inspections that a new survey may be another version of.
function rivalsOf(kind, name) {
  const valueOf = (item, key) => item.parts?.find((part) => part.at.at(-1) === key)?.value ?? "";
  return (partAt("inspections")?.parts ?? [])
    .filter((item) => valueOf(item, "type") === kind)
    .map((item) => [item.at.at(-1), `replaces inspection ${item.label}, ${valueOf(item, "file") ? `from ${valueOf(item, "file")}` : "which is typed in"}${valueOf(item, "file") === name ? " (the same name)" : ""}`]);
}

const isGiven = (...steps) => steps.reduce((block, step) => block?.parts?.find((part) => part.at.at(-1).toLowerCase() === step && part.isGiven), { parts: state.reading.form }) != null;

// The dates that the scenario lacks. Each names the key that it would replace.
function yearQuestions() {
  const question = (name, text, value, isWanted) => {
    const input = element("input", { name, value, inputMode: "numeric" });
    return { name, input, isWanted, label: element("label", {}, text, input) };
  };
  const replacing = (key) => (isGiven("time", key) ? `, in place of the ${key}` : "");
  return [
    question("year", "The survey was made in the year", "", (isInventory, isDated) => !isInventory && !isDated),
    question("built", "The beam was built in the year", "", () => !isGiven("time", "built")),
    question("assessed", `The year today${replacing("age")}`, new Date().getFullYear(), () => !isGiven("time", "assessed")),
    question("ahead", `Years to look ahead${replacing("horizon")}`, 50, (isInventory) => !isGiven("time", "ahead") && (isInventory || !isGiven("time", "horizon"))),
  ];
}

async function useTable(file) {
  const { tableBytes, surveys } = state.start;
  if (file.size > tableBytes) throw new Error(`${file.name} is larger than the limit of ${tableBytes >> 20} MiB.`);

  // The keys sheet, header_row and separator, where the user has picked them.
  let layout = {};
  const send = (path) => call(path, { query: { name: file.name, scenario: state.file, ...layout }, body: file });
  const problem = element("p", { className: "fault", role: "status" });
  let upload = await send("/preview").catch((error) => {
    if (!error.message.includes("separator")) throw error;
    layout = { separator: /separator: "?(tab|.)/.exec(error.message)[1] };
    return send("/preview");
  });
  const kinds = [...surveys.map((type) => [type, `a survey of ${inWords(type)}`]), ["inventory", "an inventory of beams"], ["weather", "a record of the weather"]];
  const kind = choice("kind", "This table is", upload.columns.length > 0 ? [["", "(choose)"], ...kinds] : kinds.slice(-1));
  const sheet = choice("sheet", "Sheet", upload.sheets.map((name) => [name, name]));
  const separator = choice("separator", "Separator", [["", "(as found)"], [",", "comma"], [";", "semicolon"], ["tab", "tab"], ["|", "bar"]]);
  const headerRow = element("input", { name: "header_row", placeholder: upload.headerRow });
  const headerLabel = element("label", {}, "Row of the header, or none", headerRow);
  const replaces = choice("replaces", "This survey", []);
  const ofWeather = element("p", { className: "note" }, "The file takes the place of the scenario's own temperature, humidity and time of wetness.");
  const years = yearQuestions();
  const fields = element("div");
  let picker = columnPicker(upload, kind.select.value);
  let unread = "";
  sheet.select.value = upload.sheet;
  separator.select.value = layout.separator ?? "";

  const isDated = () => picker.picks.some((pick) => pick.role.value === "year");
  const wanted = () => years.filter((each) => !["", "weather"].includes(kind.select.value) && each.isWanted(kind.select.value === "inventory", isDated()));
  const review = () => {
    const hasRivals = replaces.select.length > 2;
    const ofLayout = upload.columns.length > 0 ? [upload.sheets.length > 1 ? sheet.label : null, upload.sheets.length === 0 ? separator.label : null, headerLabel] : [];
    arrange(fields, [kind.label, ...ofLayout, picker.root, kind.select.value === "weather" ? ofWeather : null, hasRivals ? replaces.label : null, ...wanted().map((each) => each.label), problem]);
    problem.textContent =
      unread ||
      lackOf(picker.picks, kind.select.value) ||
      (hasRivals && !replaces.select.value ? "Say whether it replaces an earlier survey." : "") ||
      (wanted().some((each) => !each.input.value.trim()) ? "Fill in the years." : "");
    byId("dialog").querySelector(".main").disabled = problem.textContent !== "";
  };
  kind.select.oninput = () => {
    picker = columnPicker(upload, kind.select.value);
    replaces.select.replaceChildren(...optionsOf([["", "(choose)"], ...rivalsOf(kind.select.value, file.name), ["beside", "is another one, and counts beside the others"]]));
  };
  sheet.select.oninput = separator.select.oninput = headerRow.oninput = async () => {
    const picked = { sheet: upload.sheets.length > 1 ? sheet.select.value : "", separator: separator.select.value, header_row: headerRow.value.trim() };
    const asked = (layout = Object.fromEntries(Object.entries(picked).filter(([, value]) => value)));
    unread = "Reading…";
    const read = await send("/preview").catch((error) => error);
    if (asked !== layout) return;
    unread = read.message ?? "";
    if (!unread) picker = columnPicker((upload = read), kind.select.value);
    headerRow.placeholder = upload.headerRow;
    if (byId("dialog").contains(fields)) review();
  };

  const asked = ask(`How ${file.name} is read`, [fields], ["Use it"]);
  byId("dialog").oninput = review;
  review();
  const isUsed = await asked;
  byId("dialog").oninput = null;
  if (!isUsed) return;
  if (upload.sheets.length > 1) layout.sheet = upload.sheet;
  const kept = await send("/upload");
  await state.busy;
  remember();
  state.table = {
    file: kept.file,
    kind: kind.select.value,
    layout,
    headers: upload.columns.map((column) => column.header),
    columns: columnsOf(picker.picks),
    years: Object.fromEntries(wanted().map((each) => [each.name, each.input.value.trim()])),
    replaces: /^\d+$/.test(replaces.select.value) ? Number(replaces.select.value) : null,
  };
  await reread();
}

const isScenario = (file) => /\.(ya?ml|json)$/i.test(file.name);

const takeFile = guarded(async (file) => {
  if (!isScenario(file)) {
    if (!state.reading?.form) throw new Error("Start from a template or a scenario first, and then add the table to it.");
    return useTable(file);
  }
  if (file.size > state.start.fileBytes) throw new Error(`${file.name} is too large for a scenario.`);
  if (await mayLeave()) await begin({ file: file.name, text: (await file.text()).replaceAll("\r\n", "\n"), version: null });
});

// One after the other, and a scenario before its tables.
async function takeFiles(files) {
  for (const file of [...files].sort((a, b) => isScenario(b) - isScenario(a))) await takeFile(file);
}

byId("add-table").onclick = () => byId("table-file").click();
byId("table-file").onchange = async ({ target }) => {
  const files = [...target.files];
  target.value = "";
  await takeFiles(files);
};
document.ondragover = (drag) => {
  if (drag.dataTransfer.types.includes("Files")) drag.preventDefault();
};
document.ondrop = (drop) => {
  if (drop.dataTransfer.files.length === 0) return;
  drop.preventDefault();
  takeFiles(drop.dataTransfer.files);
};
