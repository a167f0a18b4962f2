// Pages as strips of blocks, with the jumps that cross or with the frames of a run.
const ROWS = 12, LABELLED_ARCS = 8, MOST_ARCS = 24;
const figure = (amount) => amount.toLocaleString("en", { maximumFractionDigits: Math.abs(amount) < 10 ? 1 : 0 });
const plural = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

// The pages in which a block starts or ends, each with its pieces of blocks.
function rowsOf(places, m) {
  const spans = spansOf(places, m), order = range(places.length).sort((a, b) => places[a][0] - places[b][0] || places[a][1] - places[b][1]);
  const ends = spans.flatMap(([first, last]) => (last - first < 4 ? range(last - first + 1).map((n) => first + n) : [first, last]));
  return [...new Set(ends)].sort((a, b) => a - b).map((page) => ({
    page,
    pieces: order.filter((block) => spans[block][0] <= page && page <= spans[block][1]).map((block) => {
      const [at, size] = places[block];
      return { block, bytes: Math.min(at + size, (page + 1) * m) - Math.max(at, page * m), isPart: spans[block][0] !== spans[block][1] };
    }),
  }));
}

function drawStrips(rows, m, pieceAttributes) {
  const columns = Math.ceil(rows.length / ROWS);
  const strip = ({ page, pieces, room = m }) => {
    const free = room - sum(pieces, (piece) => piece.bytes);
    const nodes = pieces.map(({ block, bytes, isPart }) => html(
      "button",
      { class: `piece ${vertices[block].count ? "" : "idle"}`, style: `flex-grow: ${bytes}`, "data-block": block, title: vertices[block].fullName, ...pieceAttributes(block) },
      vertices[block].name, " ", html("small", {}, isPart ? `(${bytes}/${vertices[block].size})` : `(${bytes})`),
    ));
    const rest = html("span", { class: "free", style: `flex-grow: ${Math.max(free, 0)}` });
    return html("div", { class: `strip ${free < 0 ? "over" : ""}`, "data-page": page }, html("span", { class: "page" }, String(page)), html("div", { class: "bytes" }, ...nodes, rest));
  };
  const style = `grid-template-rows: repeat(${Math.ceil(rows.length / columns)}, minmax(min-content, 7rem))`;
  return html("div", { class: "strips", style }, ...rows.map(strip));
}

// The strips must be in the document. A jump leaves its block's last piece, and enters the first.
function drawArcs(strips, spans) {
  const origin = strips.getBoundingClientRect(), taken = [];
  const box = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return { x: x - origin.x + width / 2, y: y - origin.y + height / 2, width, height };
  };
  const pieces = (block) => [...strips.querySelectorAll(`[data-block="${block}"]`)].map(box);
  taken.push(...[...strips.querySelectorAll(".piece")].map((node) => ({ ...box(node), width: 9 * node.textContent.length, height: 18 })));
  const crossing = data.jumps.filter((jump) => jump.cost && crosses(jump, spans)).sort((a, b) => b.cost - a.cost);
  const arcs = crossing.slice(0, MOST_ARCS).map((jump, rank) => {
    const a = pieces(jump.from).at(-1), b = pieces(jump.to)[0], weight = Math.sqrt(Math.abs(jump.cost / crossing[0].cost));
    const points = bent(a, b, 40, [a, b].map(({ width, height }) => ({ width: Math.min(width, 70), height: Math.min(height, 30) })));
    const text = rank < LABELLED_ARCS ? brief(jump.cost, jump.label) : "", { x, y } = labelPlace(points, text, taken);
    const style = `opacity: ${0.4 + 0.6 * Math.min(weight, 1)}`;
    return [svg("g", { class: "arc", style }, ...arrow(points, { "stroke-width": 1 + 3 * Math.min(weight, 1) })), svg("text", { x, y }, text)];
  });
  strips.append(svg("svg", { class: "arcs", width: 1, height: 1 }, ...arcs.map(([arc]) => arc), ...arcs.map(([, label]) => label)));
}

const crossingWords = (spans) => plural(crossings(spans), "crossing") + (data.hasCosts ? `, cost ${figure(crossings(spans, "cost"))}` : "");

// Gives a function that shows a step of the run in the pane, and the states of that run.
function drawPane(pane, title, places, m, { frames, policy, withArcs, onSelect }) {
  const spans = spansOf(places, m), states = frames && replay(spans, frames, policy);
  const strips = drawStrips(rowsOf(places, m), m, (block) => ({ onclick: () => onSelect(block) }));
  const faults = html("span", { class: "faults" }), held = html("div", { class: "frames" });
  pane.replaceChildren(html("h2", {}, title, html("span", { class: "crossings" }, crossingWords(spans)), faults), held, strips);
  if (withArcs) pane.append(html("p", { class: "soft" }, "In brackets: a block's bytes in this page. On an arrow: its cost."));

  function showStep(step) {
    const now = states[step], block = data.trace[step - 1], page = spans[block]?.[1];
    const outcome = !step ? "" : now.faults > states[step - 1].faults ? "fault" : "hit";
    faults.textContent = plural(now.faults, "fault");
    held.replaceChildren(
      "Frames:",
      ...range(frames).map((frame) => html("span", { class: `frame ${now.held[frame] === page ? outcome : ""}` }, String(now.held[frame] ?? "–"))),
      html("b", { class: `outcome ${outcome}` }, step ? `${vertices[block].name}: ${outcome}` : ""),
    );
    for (const strip of strips.querySelectorAll(".strip")) {
      const own = Number(strip.dataset.page);
      strip.className = `strip ${own === page ? outcome : step && !now.held.includes(own) ? "out" : ""}`;
    }
    for (const piece of strips.querySelectorAll(".piece")) piece.classList.toggle("current", Number(piece.dataset.block) === block);
  }

  if (states) showStep(0);
  if (withArcs) drawArcs(strips, spans);
  return { showStep, states };
}
