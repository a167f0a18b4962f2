const PAUSE = 1600, STEP_PAUSE = 500; // milliseconds between slides at play, and between steps of a run
const LONGEST_RUN = 60; // pauses; a longer run takes several steps in each
const VERDICTS = { over: "> m", discarded: "thrown out", chosen: "best", "": "" };
const KEYS = {
  graph: "An arrow's figure is its cost, c2.",
  tree: "Bold: in the tree. Dashed: dropped.",
  postorder: "A disc holds the postorder number.",
  ocp: "Thick frame: vertex i. Bold: the chain in question.",
  chains: "Bold: within a chain.",
  pages: "Bold: within a chain. Dashed: between pages.",
};
let talk = data.talks[0], position = 0, timer = null, panes = [], step = 0, rival = Object.keys(talk.layouts)[0];
const vertex = (number) => vertices[talk.postorder[number - 1]];
const stage = () => talk.frames[position].stage;

// Columns from the `first` on hold figures.
function table(head, rows, first = Infinity) {
  const line = (tag, cells, state = "") =>
    html("tr", { class: state }, ...cells.map((cell, at) => html(tag, at < first ? {} : { class: "figure" }, String(cell))));
  return [html("thead", {}, line("th", head)), html("tbody", {}, ...rows.map((row) => line("td", ...row)))];
}

function select(block) {
  const { name, fullName, source, size, count, code } = vertices[block];
  byId("detail").hidden = !code && name === fullName;
  byId("detail-title").textContent = `${name}${name === fullName ? "" : `, ${fullName}`}${source && ` at ${source}`}: ${size} B, ${plural(count, "run")}`;
  byId("listing").textContent = code?.join("\n") ?? "";
}

function jumpState(jump, lit, spans) {
  const { a, b, inTree } = jump;
  if (stage() === "graph") return jump.cost ? "" : "idle";
  if (stage() === "tree") return inTree ? "lit" : jump.cost ? "dropped" : "dropped idle";
  if (stage() === "pages" && jump.cost && crosses(jump, spans)) return "crossing";
  if (!inTree) return stage() === "pages" && jump.cost ? "" : "absent";
  if (stage() === "postorder") return "";
  const chains = stage() === "ocp" ? [lit.map((v) => v.index)] : talk.chains;
  return chains.some((chain) => chain.includes(a.index) && chain.includes(b.index)) ? "lit" : "";
}

function showGraph(frame) {
  const lit = frame.stage === "ocp" ? [vertex(frame.focus)] : [], spans = spansOf(talk.layouts.OCP, talk.m);
  while (lit.length && lit.at(-1) !== vertex(frame.vertex)) lit.push(lit.at(-1).father);
  for (const jump of data.jumps) for (const node of jump.nodes) node.setAttribute("class", `jump ${jumpState(jump, lit, spans)}`);
  for (const v of vertices) {
    const number = talk.postorder.indexOf(v.index) + 1;
    v.node.setAttribute("class", "vertex");
    v.node.classList.toggle("lit", lit.includes(v));
    v.node.classList.toggle("current", number === frame.vertex);
    v.node.classList.toggle("waiting", frame.stage === "ocp" && number > frame.vertex);
    v.badge.style.display = frame.stage === "graph" || frame.stage === "tree" ? "none" : "";
    v.label.textContent = number;
    v.facts.textContent = frame.stage === "pages" ? `page ${spans[v.index][0]}` : `c1 = ${v.size}`;
  }
  byId("key").textContent = KEYS[frame.stage] + (vertices[0].code ? " Click a block for its code." : "");
}

function showTables(frame) {
  const inOcp = frame.stage === "ocp", isRenamed = frame.stage === "graph" && vertices[0].name !== vertices[0].fullName;
  const rows = isRenamed ? [["block", "c1", "stands for"], ...vertices.map((v) => [v.name, v.size, v.fullName])] : frame.rows;
  byId("table").replaceChildren(...(inOcp
    ? table(["I", "F", "G", `Q(${frame.vertex})`], frame.queue.map((x) => [[x.I, x.F, x.G, VERDICTS[x.state]], x.state]))
    : table(rows[0], rows.slice(1).map((row) => [row]))));
  const solved = talk.frames.slice(0, position + 1).filter(({ line }) => line === "choose").map((done) => {
    const best = done.queue.find((x) => x.state === "chosen");
    return [[done.vertex, best.F, best.I]];
  });
  byId("code").hidden = !inOcp;
  byId("solved").hidden = !inOcp && frame.stage !== "chains";
  byId("solved").replaceChildren(html("table", {}, ...table(["i", "f(i)", "h(i)"], solved, 0)));
  byId("solved").scrollTop = byId("solved").scrollHeight;
}

const frameCount = () => Math.min(Math.max(Math.floor(byId("frames").value), 1), byId("frames").max);

function showPages() {
  const frames = talk.replay && frameCount();
  const options = { frames: stage() !== "result" && frames, policy: byId("policy").value, withArcs: stage() !== "replay", onSelect: select };
  if (stage() === "turn") return drawTurn(talk, options);
  const choice = talk.layouts.Compiler && html(
    "select", { "aria-label": "The layout to compare with", onchange: (event) => (rival = event.target.value, show(position)) },
    ...Object.keys(talk.layouts).slice(0, 2).map((name) => html("option", name === rival ? { selected: "" } : {}, name)),
  );
  panes = [drawPane(byId("left"), choice ?? rival, talk.layouts[rival], talk.m, options)];
  if (stage() !== "motive") panes.push(drawPane(byId("right"), "After", talk.layouts.OCP, talk.m, options));
  if (options.frames) showStep(step);
}

function showStep(wanted) {
  step = Math.min(wanted, data.trace.length);
  for (const pane of panes) pane.showStep(step);
  Object.assign(byId("step"), { max: data.trace.length, value: step });
  byId("steps").textContent = `step ${figure(step)} of ${data.isCut ? "the first " : ""}${figure(data.trace.length)}`;
  if (step === data.trace.length) pause();
}

const canRun = () => talk.replay && (stage() === "motive" || stage() === "replay");

function show(wanted) {
  const last = talk.frames.length - 1, before = position;
  position = Math.min(Math.max(wanted, 0), last);
  const frame = talk.frames[position], isLesson = frame.stage === "lesson" && talk.replay;
  const view = frame.stage in KEYS ? "graph" : isLesson ? `lesson${data.talks.indexOf(talk)}` : frame.stage.replace("lesson", "result");
  if (position !== before) step = 0, byId("detail").hidden = true;
  for (const node of document.querySelectorAll("[data-view]")) node.hidden = !node.dataset.view.split(" ").includes(view);
  byId("player").hidden = !canRun() && !(talk.replay && view === "turn");
  for (const node of byId("player").querySelectorAll("button, #step")) node.hidden = view === "turn";
  byId("steps").textContent = data.isCut ? `Faults in the first ${plural(data.trace.length, "step")}` : "";
  byId("title").textContent = frame.title.replace(/[^?]$/, "$&.");
  byId("text").textContent = frame.text;
  byId("counter").textContent = `${position + 1} of ${last + 1}`;
  Object.assign(byId("position"), { max: last, value: position });
  byId("back").disabled = position === 0;
  byId("forward").disabled = position === last;
  for (const node of document.querySelectorAll("[data-line], [data-stage], [data-talk]")) {
    const { line, stage, talk: number } = node.dataset;
    node.setAttribute("aria-current", line === frame.line || stage === frame.stage || data.talks[number] === talk);
  }
  if (view === "graph") showGraph(frame), showTables(frame);
  else if (!isLesson) showPages();
  if (!(frame.stage in KEYS) && position) pause();
}

function pause() {
  clearInterval(timer);
  timer = null;
  byId("play").textContent = "Play";
  byId("run").textContent = "Run";
}

function repeat(button, action, milliseconds) {
  if (timer) return pause();
  timer = setInterval(action, milliseconds);
  byId(button).textContent = "Pause";
  action();
}

const play = () => repeat("play", () => show((position + 1) % talk.frames.length), PAUSE);

function run() {
  const steps = data.trace.length, isLong = steps > LONGEST_RUN * 10;
  const stride = isLong ? Math.ceil(steps / LONGEST_RUN / 10) : 1;
  repeat("run", () => showStep(step % steps + stride), Math.max(STEP_PAUSE * Math.min(LONGEST_RUN / steps, 1), STEP_PAUSE / 10));
}

function go(wanted) {
  pause();
  show(wanted);
}

function goToStep(wanted) {
  pause();
  showStep(wanted);
}

function nextFault() {
  const isFault = (at) => panes.some(({ states }) => states[at].faults > states[step].faults);
  let at = step;
  while (at < data.trace.length && !isFault(at)) at++;
  goToStep(at);
}

const firstOf = (wanted) => talk.frames.findIndex((frame) => frame.stage === wanted);
byId("back").onclick = () => go(position - 1);
byId("forward").onclick = () => go(position + 1);
byId("play").onclick = play;
byId("position").oninput = (event) => go(Number(event.target.value));
byId("run").onclick = run;
byId("next-step").onclick = () => goToStep(step + 1);
byId("next-fault").onclick = nextFault;
byId("to-end").onclick = () => goToStep(Infinity);
byId("step").oninput = (event) => goToStep(Number(event.target.value));
byId("frames").oninput = window.onresize = () => show(position);
byId("frames").onchange = () => (byId("frames").value = frameCount());
byId("policy").onchange = () => (byId("policy").blur(), show(position)); // the arrow keys are the lecture's
byId("close").onclick = () => (byId("detail").hidden = true);
for (const button of document.querySelectorAll("[data-stage]")) button.onclick = () => go(firstOf(button.dataset.stage));
for (const button of document.querySelectorAll("[data-talk]")) {
  button.onclick = () => {
    const now = talk.frames[position];
    talk = data.talks[button.dataset.talk];
    const same = talk.frames.findIndex((frame) => frame.title === now.title && frame.line === now.line);
    go(position = same < 0 ? talk.frames.findLastIndex((frame) => frame.title === now.title) : same);
  };
}
document.onkeydown = (event) => {
  // A presenter's remote sends PageUp and PageDown.
  const steps = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, Home: -Infinity, End: Infinity };
  if (event.altKey || event.ctrlKey || event.metaKey || (event.target.matches("#step, select") && !event.key.startsWith("Page"))) return;
  if (event.key in steps) go(position + steps[event.key]);
  else if (event.key === " ") (canRun() ? run : play)();
  else if (event.key === "Escape") byId("detail").hidden = true;
  else return;
  event.preventDefault();
};
[byId("frames").value, byId("policy").value] = talk.replay ?? [1, "lru"];
drawGraph(select);
show(0);
