// Undo and Redo, over the whole text.

const steps = { back: [], forward: [], run: null, time: 0 };

function showSteps() {
  byId("undo").disabled = steps.back.length === 0;
  byId("redo").disabled = steps.forward.length === 0;
}

// Changes of one run, such as the letters typed in one field, are one step.
function remember(run = null) {
  if (run === null || run !== steps.run) steps.back.push(state.text);
  Object.assign(steps, { run, forward: [] });
}

// In the YAML tab a step ends with its line, at a pause, and where typing turns to deleting or pasting.
function rememberTyping({ target, inputType }) {
  const longestPause = 1500;
  const line = target.value.slice(0, target.selectionStart).trimEnd().split("\n").length;
  if (performance.now() - steps.time > longestPause) steps.run = null;
  remember(/^(insertText|insertLineBreak|deleteContent)/.test(inputType) ? `yaml ${line} ${inputType.slice(0, 6)}` : null);
  steps.time = performance.now();
}

async function takeStep(from, to) {
  await state.busy;
  while (from.at(-1) === state.text && state.refused.size === 0) from.pop();
  if (from.length === 0) return showSteps();
  const [text, yaml] = [from.pop(), byId("yaml")];
  to.push(state.text);
  steps.run = null;

  // The caret goes to the first letter that differs.
  let caret = 0;
  while (caret < text.length && text[caret] === yaml.value[caret]) caret++;
  yaml.value = text;
  yaml.setSelectionRange(caret, caret);
  await setText(text, true);
}

byId("undo").onclick = () => takeStep(steps.back, steps.forward);
byId("redo").onclick = () => takeStep(steps.forward, steps.back);
