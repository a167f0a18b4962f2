const PAUSE = 1600; // milliseconds between steps at play
const VERDICTS = { over: "above m", discarded: "thrown out", chosen: "best fit", "": "" };
const KEYS = {
  graph: "An arrow's figure is its cost, c2.",
  tree: "Bold: in the tree. Dashed: dropped.",
  postorder: "A disc holds the postorder number.",
  ocp: "Thick frame: vertex i. Bold: the chain in question.",
  chains: "Bold: within a chain.",
  pages: "Bold: within a chain. Dashed: between pages.",
  result: "Bold: within a chain. Dashed: between pages.",
};
let position = 0, timer = null;

function table(head, rows) {
  const line = (tag, cells, state = "") =>
    html("tr", { class: state }, ...cells.map((cell) => html(tag, {}, String(cell))));
  return [html("thead", {}, line("th", head)), html("tbody", {}, ...rows.map((row) => line("td", ...row)))];
}

function chainUp(from, to) {
  const chain = [vertex(from)];
  while (chain.at(-1).number !== to) chain.push(chain.at(-1).father);
  return chain;
}

function jumpState(jump, { stage }, lit) {
  const a = vertex(jump.from), b = vertex(jump.to);
  if (stage === "graph") return "";
  if (stage === "tree") return jump.inTree ? "lit" : "dropped";
  const paged = stage === "pages" || stage === "result";
  if (paged && jump.crosses) return "crossing";
  if (!jump.inTree) return paged ? "" : "absent";
  if (stage === "postorder") return "";
  return (stage === "ocp" ? lit.includes(a) && lit.includes(b) : a.chain === b.chain) ? "lit" : "";
}

function draw(frame) {
  const { stage } = frame, lit = stage === "ocp" ? chainUp(frame.focus, frame.vertex) : [];
  for (const jump of data.jumps) jump.node.setAttribute("class", `jump ${jumpState(jump, frame, lit)}`);
  for (const v of vertices) {
    v.node.setAttribute("class", "vertex");
    v.node.classList.toggle("lit", lit.includes(v));
    v.node.classList.toggle("current", v.number === frame.vertex);
    v.node.classList.toggle("waiting", stage === "ocp" && v.number > frame.vertex);
    v.badge.style.display = stage === "graph" || stage === "tree" ? "none" : "";
    v.facts.textContent = stage === "pages" || stage === "result" ? `${v.size} B, page ${v.page}` : `c1 = ${v.size}`;
  }
  byId("key").textContent = KEYS[stage];
  if (stage === "ocp") {
    const panel = byId("drawing").parentElement, box = vertex(frame.vertex).node.getBoundingClientRect();
    panel.scrollTop += box.top - panel.getBoundingClientRect().top - panel.clientHeight / 2;
  }
}

function tabulate(frame) {
  const inOcp = frame.stage === "ocp";
  byId("table-title").textContent = inOcp ? `The queue Q(${frame.vertex})` : frame.title;
  byId("table").replaceChildren(...(inOcp
    ? table(["I", "F", "G", ""], frame.queue.map((x) => [[x.I, x.F, x.G, VERDICTS[x.state]], x.state]))
    : table(frame.rows[0], frame.rows.slice(1).map((row) => [row]))));
  const solved = data.frames.slice(0, position + 1).filter(({ line }) => line === "choose").map((done) => {
    const best = done.queue.find((x) => x.state === "chosen");
    return [[done.vertex, vertex(done.vertex).name, best.F, best.I]];
  });
  const wanted = solved.length && (inOcp || frame.stage === "chains");
  byId("solved").replaceChildren(wanted ? html("table", {}, ...table(["i", "block", "f(i)", "h(i)"], solved)) : "");
}

function show(wanted) {
  const last = data.frames.length - 1;
  position = Math.min(Math.max(wanted, 0), last);
  const frame = data.frames[position];
  draw(frame);
  tabulate(frame);
  byId("title").textContent = frame.title;
  byId("text").textContent = frame.text;
  byId("counter").textContent = `${position + 1} of ${last + 1}`;
  Object.assign(byId("position"), { max: last, value: position });
  byId("back").disabled = position === 0;
  byId("forward").disabled = position === last;
  for (const node of document.querySelectorAll("[data-line], [data-stage]"))
    node.setAttribute("aria-current", node.dataset.line === frame.line || node.dataset.stage === frame.stage);
  if (position === last) pause();
}

function pause() {
  clearInterval(timer);
  timer = null;
  byId("play").textContent = "Play";
}

function toggle() {
  if (timer) return pause();
  timer = setInterval(() => show(position + 1), PAUSE);
  byId("play").textContent = "Pause";
  show((position + 1) % data.frames.length);
}

function go(wanted) {
  pause();
  show(wanted);
}

byId("back").onclick = () => go(position - 1);
byId("forward").onclick = () => go(position + 1);
byId("play").onclick = toggle;
byId("position").oninput = (event) => go(Number(event.target.value));
for (const button of document.querySelectorAll("[data-stage]"))
  button.onclick = () => go(data.frames.findIndex((frame) => frame.stage === button.dataset.stage));
document.onkeydown = (event) => {
  // A presenter's remote sends PageUp and PageDown.
  const steps = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, Home: -Infinity, End: Infinity };
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key in steps) go(position + steps[event.key]);
  else if (event.key === " ") toggle();
  else return;
  event.preventDefault();
};
show(0);
