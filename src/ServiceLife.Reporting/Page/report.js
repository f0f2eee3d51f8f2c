"use strict";
const first = document.getElementById("first");
const second = document.getElementById("second");

function showPicked() {
  for (const panel of document.querySelectorAll("[data-case]")) {
    panel.hidden = panel.dataset.case !== first.value && panel.dataset.case !== second.value;
    panel.style.order = panel.dataset.case === first.value ? 0 : 1;
  }
  document.querySelector(".panels").classList.toggle("two", second.value !== "" && second.value !== first.value);
}

if (first) {
  first.onchange = second.onchange = window.onpageshow = showPicked;
  document.querySelector(".picker").classList.add("live");
}
