// The right side: the run, its state, and the values under the pointer.

const answer = { stop: null, run: null, pin: null };

const stateWords = {
  stale: "Out of date: computing",
  rough: "Rough: sharpening",
  final: "Final",
  stopped: "Stopped: not final",
  error: "Mend the input",
};

function setState(name) {
  const isRunning = name === "stale" || name === "rough";
  const isFirst = name === "stale" && !byId("result").hasChildNodes();
  byId("right").dataset.state = name;
  byId("status").textContent = isFirst ? "Computing" : stateWords[name];
  byId("progress").hidden = byId("stop").hidden = !isRunning;
  byId("again").hidden = isRunning;
  byId("get-report").disabled = byId("get-tables").disabled = name !== "final";
  byId("pin").disabled = name !== "final" && answer.pin === null;
}

function cancelRun(state) {
  answer.stop?.abort();
  answer.stop = answer.run = null;
  byId("progress").removeAttribute("value");
  setState(state);
}

// The server builds this as a tree, in which users' text is only text.
function showAnswer(html) {
  byId("result").innerHTML = html;
  byId("reading").hidden = true;
}

async function startRun() {
  cancelRun("stale");
  const { signal } = (answer.stop = new AbortController());
  try {
    const response = await request("/run", { query: { pin: answer.pin }, body: documentNow(), signal });
    for await (const news of newsOf(response)) {
      if (signal.aborted) return;
      if (news.error) throw new Error(news.error);
      if (news.stage === "progress") {
        byId("progress").value = news.share;
      } else {
        answer.run = news.run;
        showAnswer(news.html);
        if (news.drawing) byId("drawing").innerHTML = news.drawing;
        if (news.isPinLost) {
          setPin(null);
          showTrouble("The pinned result is no longer kept.");
        }
        setState(news.stage);
      }
    }
    if (!signal.aborted && answer.run === null) throw new Error("The run was cut off.");
  } catch (error) {
    if (signal.aborted) return;
    cancelRun("stopped");
    if (!error.isOffline) showTrouble(error.message);
  }
}

function setPin(run) {
  answer.pin = run;
  byId("pin").textContent = run === null ? "Pin to compare" : "Unpin";
}

byId("stop").onclick = () => cancelRun("stopped");
byId("again").onclick = () => reread();
byId("pin").onclick = guarded(async () => {
  const { run } = answer;
  setPin(answer.pin === null ? run : null);
  if (run === null) return byId("right").dataset.state === "error" ? setState("error") : reread();
  const { html } = await call("/answer", { query: { run, pin: answer.pin } });
  if (answer.run === run) showAnswer(html);
});

for (const [kind, ending] of [["report", "report.html"], ["tables", "tables.zip"]]) {
  byId(`get-${kind}`).onclick = guarded(async () => {
    const { run } = answer;
    if (!(await filesAreCurrent())) throw new Error("A table has changed on disk. Download again when the result is final.");
    const response = await request(`/${kind}`, { query: { run } });
    download(`${plainName().replace(/\.\w+$/, "")}-${ending}`, await response.blob());
  });
}

function showReading(point) {
  const label = byId("reading");
  document.querySelector(".near")?.classList.remove("near");
  label.hidden = !point;
  if (!point) return;
  const box = point.getBoundingClientRect();
  point.classList.add("near");
  label.textContent = point.dataset.reading;
  label.style.left = `${Math.min(box.x, innerWidth - label.offsetWidth - 24)}px`;
  label.style.top = `${box.y - 36}px`;
}

const pointsInView = () => [...document.querySelectorAll("[data-reading]")];

byId("result").onpointermove = (move) => {
  const distance = (point) => {
    const box = point.getBoundingClientRect();
    return Math.hypot(box.x + box.width / 2 - move.clientX, box.y + box.height / 2 - move.clientY);
  };
  showReading(pointsInView().filter((point) => distance(point) < 60).sort((a, b) => distance(a) - distance(b))[0]);
};
byId("result").onpointerleave = byId("result").onblur = () => showReading(null);
byId("result").tabIndex = 0;
byId("result").onkeydown = (key) => {
  const direction = { ArrowRight: 1, ArrowLeft: -1 }[key.key];
  const points = pointsInView();
  if (direction) showReading(points.at((points.indexOf(document.querySelector(".near")) + direction) % points.length));
};
