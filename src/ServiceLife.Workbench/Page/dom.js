// Elements are built from nodes and text, so that users' text cannot become markup.

const byId = (id) => document.getElementById(id);

function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role" || name === "list") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.flat().filter((child) => child != null));
  return made;
}

// The second click of a double click is ignored, as another button may have moved under the pointer.
function button(text, action, properties = {}) {
  const onclick = (click) => {
    if (click.detail <= 1) action();
  };
  return element("button", { type: "button", onclick, ...properties }, text);
}

function showTrouble(message, ...remedies) {
  const box = byId("trouble");
  box.replaceChildren(message, " ", ...remedies, " ", button("Close", () => (box.hidden = true)));
  box.hidden = false;
}

// Gives the choice that was clicked, or null for Cancel.
function ask(title, content, choices) {
  const dialog = byId("dialog");
  return new Promise((answer) => {
    const closing = (choice) => () => {
      answer(choice);
      dialog.close();
    };
    const buttons = choices.map((choice, i) => button(choice, closing(choice), { className: i === 0 ? "main" : "" }));
    dialog.replaceChildren(
      element("h2", { id: "dialog-title" }, title),
      ...content,
      element("div", { className: "buttons" }, buttons, button("Cancel", closing(null))),
    );
    dialog.oncancel = () => answer(null);
    dialog.showModal();
  });
}

function download(name, blob) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// For the handlers of clicks, whose faults nobody else would see.
function guarded(action) {
  return async (...values) => {
    try {
      await action(...values);
    } catch (error) {
      showTrouble(error.message);
    }
  };
}
