// A number with its unit, as typed, and the ways to nudge it.

// A number in any spelling that a scenario takes, such as .8, 0,8, 1e3 or 2 3/8.
const anyNumber = String.raw`[-+]?[.,]?\d(?:[\d.,/]| (?=\d))*(?:[eE][-+]?\d+)?`;
const anyUnit = String.raw`\s*(?:['"′″]|[%°µμa-zA-Z][^,;\s]*)`;

const isBare = (text) => new RegExp(`^${anyNumber}$`).test(text.trim());

// With the space before it. Of feet and inches, it is the feet.
const unitIn = (text) => new RegExp(`^${anyNumber}(${anyUnit})?`).exec(text.trim())?.[1] ?? "";

// A number without a unit takes the one that its field has.
const withUnit = (text, unit) => (isBare(text) ? text.trim() + unit : text);

// Several values, with or without brackets. What is nested, or has commas that could be decimal ones, is left to the server.
function listWithUnit(text, unit) {
  const inner = /^\s*\[(.*)\]\s*$/.exec(text)?.[1] ?? text;
  if (/^\s*[[{]/.test(inner) || (inner === text && !/[,;]/.test(text))) return withUnit(text, unit);
  const hasSemicolons = inner.includes(";");
  if (/[[{"]/.test(inner) || (!hasSemicolons && /\d,\d/.test(inner) && /,\s|[a-z]/i.test(inner))) return `[${inner}]`;
  const items = inner.split(hasSemicolons ? ";" : ",").map((item) => item.trim()).filter(Boolean);

  // In "5, 6, 7 m" the last unit is that of them all.
  const shared = items.slice(0, -1).every(isBare) && unitIn(items.at(-1) ?? "");
  const written = items.map((item) => withUnit(item, shared || unit));
  return `[${written.map((item) => (item.includes(",") ? JSON.stringify(item) : item)).join(", ")}]`;
}

// Null unless the text is one number whose value is beyond doubt, with or without a unit.
function splitNumber(text) {
  const [, digits, unit = ""] = new RegExp(`^(${anyNumber})(${anyUnit})?$`).exec(text.trim()) ?? [];
  const [, whole = 0, above, below] = /^(?:(\d+) )?(\d+)\/(\d+)$/.exec(digits) ?? [];
  const value = above ? Number(whole) + above / below : Number(digits);
  return Number.isFinite(value) ? { value, unit } : null;
}

const joinNumber = (value, unit) => `${Number(value.toPrecision(10))}${unit}`;

// From 1 to 10 % of the value.
function stepOf(part, value) {
  const step = 10 ** Math.floor(Math.log10(Math.abs(value) || 10) - 1);
  return part.isWhole || isYear(part) ? 1 : step;
}

const isYear = (part) => ["built", "assessed", "year"].includes(part.at.at(-1));

// The field's own number, or else that of its default.
const numberOf = (part, input) => splitNumber(input.value || part.understood);

function nudged(part, start, steps) {
  const step = stepOf(part, start.value);
  const value = start.value + steps * step;
  return joinNumber(start.value > 0 ? Math.max(value, Math.min(step, start.value)) : value, start.unit);
}

// The value and one on each side of it; of a word, all the words.
function sweepOf(part, input) {
  const start = numberOf(part, input);
  if (!start) return part.words.length > 0 ? part.words.slice(0, 4) : [input.value || part.understood];
  const steps = isYear(part) ? 10 : Math.max(1, Math.round((0.15 * Math.abs(start.value)) / stepOf(part, start.value)));
  return [...new Set([-steps, 0, steps].map((count) => nudged(part, start, count)))];
}

function makeDraggable(label, input, partNow, onchange) {
  const pixelsForAStep = 6;
  const set = (text) => {
    if (text === input.value) return;
    input.value = text;
    onchange();
  };
  label.onpointerdown = (down) => {
    const start = numberOf(partNow(), input);
    if (!start || input.disabled) return;
    label.setPointerCapture(down.pointerId);
    let steps = 0;
    label.onpointermove = (move) => {
      const now = Math.trunc((move.clientX - down.clientX) / pixelsForAStep);
      if (now === steps) return;
      input.focus();
      set(nudged(partNow(), start, (steps = now)));
    };
    label.onlostpointercapture = () => (label.onpointermove = null);
  };
  input.onkeydown = (key) => {
    const start = numberOf(partNow(), input);
    const direction = { ArrowUp: 1, ArrowDown: -1 }[key.key];
    if (!start || !direction) return;
    key.preventDefault();
    set(nudged(partNow(), start, direction * (key.shiftKey ? 10 : 1)));
  };
}
