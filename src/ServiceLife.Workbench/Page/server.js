// Requests to the workbench's server.

const token = new URLSearchParams(location.search).get("token");

// Each tab has results of its own.
const tab = crypto.randomUUID();

function offline() {
  byId("offline").hidden = false;
  return Object.assign(new Error("The workbench has stopped. To keep unsaved work, download the scenario."), { isOffline: true });
}

async function request(path, { query = {}, body, signal } = {}) {
  let response;
  try {
    const method = body === undefined ? "GET" : "POST";
    const sent = body === undefined || body instanceof Blob ? body : JSON.stringify(body);
    response = await fetch(`${path}?${new URLSearchParams({ ...query, tab, token })}`, { method, body: sent, signal });
  } catch (error) {
    if (signal?.aborted) throw error;
    throw offline();
  }
  if (response.ok) {
    byId("offline").hidden = true;
    return response;
  }
  const refusal = await response.json();
  if (refusal.isOfToken) throw offline();
  throw Object.assign(new Error(refusal.error), { version: refusal.version });
}

const call = async (path, options) => (await request(path, options)).json();

// Each line of the answer is one piece of news.
async function* newsOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (rest + piece.value).split("\n");
    rest = lines.pop();
    for (const line of lines) yield JSON.parse(line);
  }
}
