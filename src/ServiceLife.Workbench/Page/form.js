// The form. Its elements are kept from one reading to the next, so that typing and dragging are never interrupted.

const views = new Map();
const keyOf = (part) => JSON.stringify([part.at, part.parts != null, part.isChoice]);
const idOf = (part) => `field:${part.at.join("/")}`;

const flatten = (parts) => (parts ?? []).flatMap((part) => [part, ...flatten(part.parts)]);
const partAt = (path) => flatten(state.reading.form).find((part) => part.path.toLowerCase() === path.toLowerCase());
const isSetByRows = (part) => (state.reading.form.find((each) => each.path === "portfolio")?.parts ?? []).some((block) => block.at[1] === "set" && block.parts?.some((setting) => isWithin(part.path, setting.at[2])));
const hasFault = (part) => errorsNow().some((error) => isWithin(error.path, part.path));

// A percentage is not handed on, as 0.1 may be meant as a fraction. "x" starts a power of ten.
const keptUnit = (text) => unitIn(text.replace(/^\[/, "")).replace(/^\s*(%.*|x)$/, "").replace(/]$/, "");

const startsBare = (text) => isBare(text.replace(/[[\]]|,\s.*/g, ""));

// The unit of a field's own value. Failing that, it is that of what the field sweeps, sets or scatters, or of its default.
function unitOf(part) {
  if (keptUnit(part.value) && !hasFault(part)) return keptUnit(part.value);

  // A number that the text has without a unit is in that of the key, whatever those of the results.
  if (startsBare(part.value)) return "";
  const name = part.at.at(-1);
  const isRange = part.at[1] === "vary";
  const other = name.includes(".") ? name : isRange ? part.at[2] : ["sd", "min", "max", "nominal"].includes(name) ? part.path.replace(/\w+$/, "mean") : "";
  const like = other && partAt(other);
  return (like && like !== part && unitOf(like)) || (!part.value && keptUnit(part.understood)) || (part.usUnit && ` ${part.usUnit}`);
}

// That of a default which scatters.
const usualMean = (part) => /^\w+, mean (-?[\d.]+(?: (?!x )[^\s,;]+)?)[,;]/.exec(part.understood)?.[1];

function helpOf(part, bareUnit) {
  const unit = bareUnit && `Unit: ${bareUnit}, unless you type another.`;
  const examples = !part.isChoice && part.words.length > 0 ? `For example: ${part.words.slice(0, 6).join(", ")}.` : "";
  return [part.help, unit, examples, part.isList ? "Put commas between the values." : "", part.mayScatter ? "A plain number is exact; ± sets a scatter." : ""].join(" ");
}

// A default that is too long for its field is said in full.
function defaultOf(part) {
  const said = [part.understood.length > 18 ? part.understood : "", part.source].filter(Boolean).join("; ");
  return part.isGiven || !said ? "" : `Default: ${said}`;
}

function offerWords(select, part) {
  const words = [...new Set(["", ...part.words, part.value])];
  if (select.length !== words.length) select.replaceChildren(...words.map((value) => element("option", { value }, value)));
  select.options[0].textContent = part.isGiven ? "(leave it out)" : part.understood;
  select.value = part.value;
}

function fieldView(first) {
  const view = { part: first };
  const id = idOf(first);
  const input = element(first.isChoice ? "select" : "input", { id, spellcheck: false, autocomplete: "off", "aria-describedby": `${id}:about ${id}:fault` });

  // The unit that a bare number takes. It outlasts an emptied field, and a unit that was refused never becomes it.
  let ownUnit = "";
  const typed = () => (view.part.isList ? listWithUnit : withUnit)(input.value, ownUnit);
  const change = () => {
    view.stays ||= !input.value.trim();
    edit({ at: view.part.at, value: typed(), keepsComment: true });
  };
  const unit = element("span", { className: "unit" });
  const label = element("label", { htmlFor: id }, first.label, unit);
  const words = element("datalist", { id: `${id}:words` });
  const help = element("span", { className: "help" });
  const source = element("span", { className: "source" });
  const small = (text, name, onclick) => button(text, onclick, { className: "small", title: name, "aria-label": `${name}: ${first.label}` });
  const sweep = small("sweep", "Compare several values", () => {
    const values = sweepOf(view.part, input).map((value) => (/^[\w .%/-]+$/.test(value) ? value : JSON.stringify(value)));
    edit({ at: ["sweep", view.part.path], value: input.disabled ? "" : `[${values.join(", ")}]` }, { adds: true });
  });
  const scatter = small("±", "Set its mean and scatter", () => {
    const spread = /^\s*(deg|°)[CF]$/.test(ownUnit) ? `sd: 2${ownUnit}` : "cov: 10%";
    const value = input.value ? `{dist: normal, mean: ${input.value}, ${spread}}` : `{mean: ${usualMean(view.part)}}`;
    edit({ at: view.part.at, value }, { adds: true });
  });
  view.fault = element("div", { className: "fault", id: `${id}:fault` });
  view.input = input;
  view.root = element(
    "div",
    { className: "field" },
    label,
    input,
    element("span", { className: "tools" }, sweep, scatter, words),
    element("div", { className: "about", id: `${id}:about` }, help, source),
    view.fault,
  );

  // A field is often emptied only to be filled again, and its key would take its comment along.
  input.oninput = () => {
    if (input.value.trim() || first.isChoice) change();
    else if (ownUnit) unit.textContent = ` (${ownUnit.trim()})`;
  };
  input.onfocus = () => (byId("help").textContent = help.textContent);
  input.onblur = () => {
    if (!input.value.trim() && view.part.value !== "") change();
    else if (input.value !== view.part.value) input.value = typed();
  };
  if (!first.isChoice) makeDraggable(label, input, () => view.part, change);

  view.update = (part, swept) => {
    view.part = part;
    if (part.isChoice) offerWords(input, part);
    else if ((document.activeElement !== input && !isPending(part.at)) || state.isReplaced) input.value = part.value;
    const isAccepted = part.value !== "" && !isPending(part.at) && (document.activeElement === input ? errorsNow().length === 0 : !hasFault(part));
    if (isAccepted || state.isReplaced || !view.hadValue || (startsBare(part.value) && !isPending(part.at))) ownUnit = unitOf(part);
    view.hadValue ||= part.value !== "";
    input.placeholder = part.understood;
    input.disabled = [...swept].some((path) => isWithin(part.path, path));
    label.title = part.help;
    label.classList.toggle("draggable", numberOf(part, input) != null && !input.disabled);
    const lacksUnit = startsBare(input.value) || (input.value === "" && !unitIn(part.understood));
    const bareUnit = ownUnit.trim() || part.unit;
    unit.textContent = bareUnit && lacksUnit ? ` (${bareUnit})` : "";
    help.textContent = helpOf(part, bareUnit);
    if (document.activeElement === input) byId("help").textContent = help.textContent;
    source.textContent = input.disabled ? "It is swept; its values are under Sweep." : isSetByRows(part) ? "Each row of the inventory replaces this value." : defaultOf(part);
    sweep.hidden = ["sweep", "portfolio", "design", "name", "results"].includes(part.at[0]) || !(part.isNumber || part.words.length > 0);
    sweep.hidden ||= input.disabled && !swept.has(part.path.toLowerCase());
    sweep.textContent = input.disabled ? "unsweep" : "sweep";
    scatter.hidden = !part.mayScatter || input.disabled || !(input.value ? splitNumber(input.value) : usualMean(part));
    if (!part.isChoice && part.words.length > 0 && words.children.length === 0) {
      words.append(...part.words.map((value) => element("option", { value })));
      input.setAttribute("list", words.id);
    }
  };
  return view;
}

// Under these a name is the path of another key.
const takesPaths = (part) => part.at[0] !== "portfolio" && ["sweep", "set"].includes(part.at.at(-1));

// A path starts with the value that its key has now.
function firstValue(block, name) {
  const known = takesPaths(block) && partAt(name);
  if (!known) return block.addition.value;
  const value = known.parts ? "{}" : known.value || (splitNumber(known.understood) && known.understood) || known.words[0] || "1";
  return block.path !== "sweep" ? value : name === "strategy" ? "[{name: do nothing}, {}]" : `[${value}]`;
}

// What adds an item to a list, or a name to a block.
function adderOf(view) {
  const { label, needsName, words } = view.part;
  if (!needsName) return button(`Add to ${label}`, () => edit(view.part.addition, { adds: true }), { className: "small" });
  const list = element("datalist", { id: `${idOf(view.part)}:names` });
  const name = element("input", { list: list.id, placeholder: takesPaths(view.part) ? "which input" : "name", "aria-label": `Name to add to ${label}` });
  const inputs = () => (takesPaths(view.part) ? flatten(state.reading.form).filter((part) => /^(beam|member|exposure|loads|variables)\.|^strategy$/.test(part.path)) : []);
  name.onfocus = () => {
    list.replaceChildren(...words.map((value) => element("option", { value })), ...inputs().map((part) => element("option", { value: part.path }, part.title)));
  };
  const add = () => {
    // An input may be called by its name in words. Of a value that scatters, that means its mean.
    const typed = name.value.trim();
    const named = inputs().find((part) => [part.title, part.label].some((text) => text.toLowerCase() === typed.toLowerCase()));
    const wanted = named ? (partAt(`${named.path}.mean`) ?? named).path : typed;
    if (view.part.parts.some((part) => part.at.at(-1).toLowerCase() === wanted.toLowerCase())) showTrouble(`${wanted} is there already.`);
    else if (wanted) edit({ at: [...view.part.at, wanted], value: firstValue(view.part, wanted) }, { adds: true });
    name.value = "";
  };
  name.onkeydown = (key) => {
    if (key.key === "Enter") add();
  };
  return element("div", { className: "adder" }, name, list, button("Add", add));
}

function groupView(first) {
  const view = { part: first };
  const remove = button("remove", () => edit({ at: view.part.at, value: "" }, { adds: true }), { className: "small", "aria-label": `Remove ${first.label}` });
  const name = element("span");
  const title = element("div", { className: "title" }, name, element("span", { className: "gap" }), remove);
  const source = element("div", { className: "about" });
  let adder;
  view.fault = element("div", { className: "fault" });
  view.root = element("div", { className: "group", role: "group" });
  view.more = moreView();
  view.update = (part, swept) => {
    view.part = part;
    adder ??= part.addition && adderOf(view);
    name.textContent = part.label;
    title.title = part.help;
    view.root.setAttribute("aria-label", part.label);
    remove.hidden = !part.isGiven || ["beam", "exposure", "loads"].includes(part.path);
    source.textContent = !part.isGiven && part.understood ? `Default: ${part.understood}` : "";
    const more = view.more.fill(part.parts, swept, `More of ${/^\d+$/.test(part.label) ? part.title : part.label}`);
    arrange(view.root, [title, view.fault, source, ...shown(part.parts.filter(isInView), swept), adder, more]);
  };
  return view;
}

// The other keys are made only when they are asked for.
function moreView() {
  const summary = element("summary");
  const root = element("details", {}, summary);
  const fill = (parts, swept, name) => {
    const others = parts.filter((part) => !isInView(part));
    summary.textContent = name;
    root.ontoggle = () => showForm(state.reading);
    arrange(root, [summary, ...(root.open ? shown(others, swept) : [])]);
    return others.length > 0 ? root : null;
  };
  return { fill };
}

// A field stays where it is while it has the focus, and one that is at fault, was emptied or was offered for a new item is never hidden.
function isInView(part) {
  const { root, stays } = views.get(keyOf(part)) ?? {};
  if (root?.contains(document.activeElement)) return root.parentElement.tagName !== "DETAILS";
  return part.isFirst || stays || errorsNow().some((error) => isWithin(error.path, part.path));
}

const isWithin = (inner, outer) => `${inner}.`.toLowerCase().startsWith(`${outer}.`.toLowerCase());

function shown(parts, swept) {
  return parts.map((part) => {
    if (!views.has(keyOf(part))) views.set(keyOf(part), part.parts ? groupView(part) : fieldView(part));
    const view = views.get(keyOf(part));
    view.stays ||= part.isFirst && !part.isGiven;
    view.update(part, swept);
    return view.root;
  });
}

// The others move about the element that has the focus, as moving that would take the focus from it.
function arrange(parent, wanted) {
  const children = wanted.filter(Boolean);
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  const held = children.findIndex((child) => child.parentElement === parent && child.contains(document.activeElement));
  if (children.every((child, i) => parent.children[i] === child)) return;
  children[held]?.before(...children.slice(0, held));
  parent.append(...children.slice(held + 1));
}

const rootMore = moreView();

// Nothing moves between the press of a button and its release, or the click would land elsewhere.
let isPressed = false;
byId("form").addEventListener("pointerdown", (down) => (isPressed = down.target.closest("button, summary, input") !== null));
for (const end of ["pointerup", "pointercancel"]) {
  document.addEventListener(end, () => {
    if (!isPressed) return;
    setTimeout(() => {
      isPressed = false;
      if (!state.busy) showForm(state.reading);
    });
  });
}

function showForm(reading) {
  const form = byId("form");
  if (isPressed) return;
  if (!reading.form) {
    form.replaceChildren(element("p", {}, "The text is not a scenario in YAML. Mend it in the YAML tab, or undo."));
    return;
  }
  const sweep = reading.form.find((part) => part.path === "sweep")?.parts ?? [];
  const swept = new Set(sweep.map((part) => part.at[1].toLowerCase()));
  arrange(form, [...shown(reading.form.filter(isInView), swept), rootMore.fill(reading.form, swept, "All other keys")]);
  for (const view of views.values()) {
    const faults = errorsNow().filter((error) => viewAt(error.path) === view);
    view.fault.textContent = faults.map((error) => error.message).join(". ");
    view.input?.setAttribute("aria-invalid", faults.length > 0);
  }
}

// That of a path, or of the nearest block about it.
function viewAt(path) {
  const about = [...views.values()].filter((view) => view.root.isConnected && isWithin(path, view.part.path));
  return about.sort((a, b) => b.part.path.length - a.part.path.length)[0];
}
