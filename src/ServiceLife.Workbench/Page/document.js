// The scenario's text, which is the only store: its edits, its saving, and the gallery that starts it.

const state = {
  start: null,
  file: "",
  text: "",
  version: null,

  // The text that leaving would not lose.
  kept: "",
  reading: null,

  // What the server has yet to put into the text.
  edits: [],
  table: null,

  // By field, what was typed and could not go into the text, such as an open bracket. It stays until it is mended.
  refused: new Map(),

  // Counts the texts that did not come from the server, whose answer to an earlier one is then void.
  typed: 0,
  isReplaced: false,
  isDue: false,
  busy: null,
};

const documentNow = () => ({ file: state.file, text: state.text, version: state.version });
const plainName = () => byId("file").value.split(/[\\/]/).at(-1);
const folderOf = (file) => file.split(/[\\/]/).slice(0, -1).filter((step) => step !== ".").join("/");
const isUnsaved = () => state.text !== state.kept || state.edits.length > 0 || state.refused.size > 0;
const liesIn = (at, block) => block.every((step, i) => step === at[i]);
const refusedPaths = () => [...state.refused.values()].map(({ path }) => path).join(", ");
const errorsNow = () => [...state.refused.values(), ...state.reading.errors];
const isPending = (at) => state.refused.has(JSON.stringify(at)) || state.edits.some((change) => change.field === JSON.stringify(at));

function showSaved() {
  const isOnDisk = state.version !== null && byId("file").value === state.file;
  byId("saved").textContent = isUnsaved() || !isOnDisk ? "Not saved" : "Saved";
  byId("saved").className = isUnsaved() ? "unsaved" : "";
  showSteps();
  document.title = `${isUnsaved() ? "* " : ""}${state.file} - ServiceLife`;
}

function edit(change, { adds = false } = {}) {
  const field = adds ? null : JSON.stringify(change.at);
  if (adds && change.value === "" && [...state.refused.values()].some(({ at }) => !liesIn(at, change.at))) {
    // The items after it would move, and what was refused would land in another's field.
    return showTrouble("Nothing was removed: first mend the field that is marked.");
  }
  if (field !== null && field === state.edits.at(-1)?.field) state.edits.pop();
  remember(field);
  state.edits.push({ ...change, field });
  reread();
}

function setText(text, isReplaced) {
  if (state.refused.size > 0) showTrouble(`What you typed in ${refusedPaths()} could not be read, and has been dropped.`);
  Object.assign(state, { text, isReplaced, edits: [], table: null, refused: new Map(), typed: state.typed + 1 });
  return reread();
}

// One reading is under way at a time, and the run starts after the last.
function reread() {
  cancelRun("stale");
  state.isDue = true;
  showSaved();
  return (state.busy ??= readUntilCurrent().finally(() => (state.busy = null)));
}

async function readUntilCurrent() {
  while (state.isDue) {
    const { table, typed } = state;
    const change = state.edits.shift();
    Object.assign(state, { table: null, isDue: state.edits.length > 0 });
    try {
      const reading = await call("/read", { body: { document: documentNow(), edits: change ? [change] : [], table } });
      if (typed === state.typed) Object.assign(state, { text: reading.text, reading });
      state.refused.delete(change?.field);
      if (change?.field === null) forgetRefusalsWithin(change.at);
    } catch (error) {
      if (error.isOffline) {
        // The changes wait for the next server.
        state.edits.unshift(...(change ? [change] : []));
        Object.assign(state, { table, isDue: false });
        return setState("stopped");
      }
      const path = [...views.values()].find((view) => JSON.stringify(view.part.at) === change?.field)?.part.path;
      if (path) state.refused.set(change.field, { path, at: change.at, message: error.message });
      else showTrouble(error.message);
    }
  }
  state.reading ??= { form: null, tables: [], errors: [{ path: "", message: "the scenario could not be read" }] };
  show(state.reading);
  if (errorsNow().length > 0) setState("error");
  else startRun();
}

// A block that has been removed takes its fields along.
function forgetRefusalsWithin(block) {
  for (const [field, { at }] of state.refused) if (liesIn(at, block)) state.refused.delete(field);
}

// The scenario or a table may have been changed in another program. If a table has, it is read again, and this gives false.
async function filesAreCurrent() {
  const known = state.reading;
  if (!known || state.busy) return true;
  const { stamp, versionOnDisk } = await call("/read", { body: { document: documentNow() } });
  if (known !== state.reading) return true;
  if (state.version !== null && versionOnDisk !== null && versionOnDisk !== state.version) {
    showTrouble(`${state.file} has changed on disk.`, button("Load that version", guarded(loadFromDisk)));
  }
  if (stamp === known.stamp) return true;
  reread();
  return false;
}

// Undo brings back the text that this replaces.
async function loadFromDisk(name = state.file) {
  const { file, text, version } = await call("/open", { body: { name } });
  byId("trouble").hidden = true;
  remember();
  Object.assign(state, { file, version, kept: text });
  await setText(text, true);
}

function show(reading) {
  if (byId("yaml").value !== state.text) byId("yaml").value = state.text;
  showForm(reading);
  state.isReplaced = false;
  showSaved();
  showErrors(errorsNow());
  if (reading.errors.length === 0) byId("drawing").innerHTML = reading.drawing;
  byId("tables").replaceChildren(...reading.tables.map((line) => element("p", { className: "note" }, element("b", {}, "Read: "), line)));
}

function showErrors(errors) {
  const goTo = (error) => () => {
    const view = viewAt(error.path);
    showTab(view ? "form" : "yaml");
    view?.root.scrollIntoView({ block: "center" });
    (view?.root.querySelector("input, select") ?? byId("yaml")).focus();
  };
  const item = (error) => element("li", {}, [error.place, error.path, error.message].filter(Boolean).join(": "), button("show", goTo(error), { className: "small" }));
  byId("errors").replaceChildren(element("ul", {}, errors.map(item)));
  byId("errors").hidden = errors.length === 0;
}

function showTab(name) {
  for (const side of ["form", "yaml"]) {
    byId(side).hidden = side !== name;
    byId(`${side}-tab`).setAttribute("aria-selected", side === name);
  }
  byId("help").hidden = name !== "form";
}

async function save(version) {
  await state.busy;
  if (state.refused.size > 0) throw new Error("Nothing was saved: first mend the field that is marked, or undo.");
  const file = byId("file").value.trim();
  if (folderOf(file) !== folderOf(state.file) && /\b(file|weather)["']?\s*:/i.test(state.text)) {
    throw new Error("Nothing was saved: the scenario names tables, which in another folder would be other files. Keep it beside them.");
  }
  try {
    const saved = await call("/save", { body: { file, text: state.text, version: version ?? (file === state.file ? state.version : null) } });
    const isRenamed = file !== state.file;
    Object.assign(state, { file, version: saved.version, kept: saved.text });
    showSaved();
    await (isRenamed ? reread() : filesAreCurrent());
  } catch (error) {
    if (!error.version) throw error;
    const advice = element("p", {}, `${error.message}. Nothing has been written. To keep both, save yours under another name.`);
    const chosen = await ask("There is another version", [advice], ["Choose another name", "Load that version", "Overwrite it"]);
    if (chosen === "Overwrite it") await save(error.version);
    else if (chosen === "Load that version") await loadFromDisk(file);
    else if (chosen) byId("file").select();
  }
}

async function mayLeave() {
  await state.busy;
  const warning = element("p", {}, `Your changes to ${state.file} are not saved.`);
  const chosen = isUnsaved() ? await ask("Unsaved work", [warning], ["Save them", "Discard them"]) : "";
  if (chosen === "Save them") await save();
  return chosen === "Discard them" || !isUnsaved();
}

async function begin({ file, text, version }, kept = version === null ? "" : text) {
  Object.assign(state, { file, version, kept, reading: null, refused: new Map() });
  Object.assign(steps, { back: [], forward: [], run: null });
  views.clear();
  setPin(null);
  for (const id of ["form", "result", "drawing", "tables"]) byId(id).replaceChildren();
  byId("help").textContent = "Click a field to see what it means. Drag a dotted label, or press ↑ ↓ in its field, and watch the answer.";
  byId("file").value = file;
  showScreen("bench");
  await setText(text, true);
  byId("form-tab").focus();
}

function showScreen(name) {
  for (const screen of ["gallery", "bench"]) byId(screen).hidden = screen !== name;
}

async function showGallery() {
  const { folder, templates, files } = (state.start = await call("/start"));
  const card = (path, name, text) => {
    const open = guarded(async () => {
      if (!(await mayLeave())) return;
      const opened = await call(path, { body: { name } });
      await begin(opened, opened.text);
    });
    return button([element("b", {}, name), text], open, { name });
  };
  byId("templates").replaceChildren(...templates.map((template) => card("/template", template.name, template.job)));
  byId("files").replaceChildren(...files.map((file) => card("/open", file)));
  byId("folder").textContent = `${files.length > 0 ? "In" : "There is none yet in"} ${folder}. You can also drop one on this page.`;
  byId("back").hidden = state.reading === null;
  showScreen("gallery");
}

byId("home").onclick = guarded(showGallery);
byId("back").onclick = () => showScreen("bench");
byId("save").onclick = guarded(() => save());
byId("file").oninput = showSaved;
byId("form-tab").onclick = () => showTab("form");
byId("yaml-tab").onclick = () => showTab("yaml");
byId("yaml").oninput = (typing) => {
  rememberTyping(typing);
  setText(typing.target.value, false);
};
byId("get-scenario").onclick = async () => {
  await state.busy;

  // Only a running workbench can write the form's changes into the text. Until they are made by hand, the file does not run.
  const waiting = state.edits.map(({ at, value }) => `  - ${JSON.stringify(`${at.join(".")}: ${value || "(remove it)"}`)}\n`).join("");
  if (waiting) showTrouble("Your last changes in the form are listed at the top of the download, and must be made there by hand.");
  if (state.refused.size > 0) showTrouble(`The download lacks what you typed in ${refusedPaths()}, which could not be read.`);
  download(plainName(), new Blob([waiting && `make these changes by hand and delete this list:\n${waiting}`, state.text]));
};
document.onkeydown = (key) => {
  const letter = key.key?.toLowerCase();
  const command = { s: "save", z: key.shiftKey ? "redo" : "undo", y: "redo" }[letter];
  if (!(key.ctrlKey || key.metaKey) || !command || byId("bench").hidden || byId("dialog").open) return;
  if (command !== "save" && document.activeElement.matches("#file, #address, .adder input")) return;
  key.preventDefault();
  if (command === "save") document.activeElement.onblur?.();
  byId(command).click();
};

// The text travels in the part of the address that is sent to no server.
byId("offline").onsubmit = (submit) => {
  submit.preventDefault();
  window.onbeforeunload = null;
  location.assign(`${byId("address").value.trim()}#${encodeURIComponent(JSON.stringify({ ...documentNow(), kept: state.kept, edits: state.edits }))}`);
};
window.onfocus = () => filesAreCurrent().catch((error) => error.isOffline || showTrouble(error.message));
window.onbeforeunload = (leaving) => {
  if (isUnsaved()) leaving.preventDefault();
};

guarded(async () => {
  await showGallery();
  if (location.hash) {
    const carried = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    history.replaceState(null, "", location.search);
    await begin(carried, carried.kept);
    for (const change of carried.edits) edit(change, { adds: change.field === null });
  } else if (state.start.opened) await begin(await call("/open", { body: { name: state.start.opened } }));
})();
