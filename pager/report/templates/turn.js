// The student's own pages: a list of blocks for each, kept for each page size.

// The blocks of a layout in their order. One that lay across a boundary starts the next page.
function pagesFrom(places, m) {
  const pages = [];
  let last;
  for (const { pieces } of rowsOf(places, m)) {
    for (const { block } of pieces.filter((piece) => !pages.flat().includes(piece.block))) {
      const own = spansOf(places, m)[block];
      if (!pages.length || own[0] !== last || excess([...pages.at(-1), block], m) > 0) pages.push([]);
      pages.at(-1).push(block);
      last = own[1];
    }
  }
  return pages;
}

// A block above m starts its page, and runs on through as many as it needs.
const leader = (page, m) => page.find((block) => vertices[block].size > m);
const roomOf = (page, m) => m * Math.ceil((vertices[leader(page, m)]?.size ?? m) / m);
const excess = (page, m) => sum(page, (block) => vertices[block].size) - roomOf(page, m);

function ownSpans(pages, m) {
  const spans = [];
  let first = 0;
  for (const page of pages) {
    const last = first + roomOf(page, m) / m - 1;
    for (const block of page) spans[block] = [block === leader(page, m) ? first : last, last];
    first = last + 1;
  }
  return spans;
}

function drawScores(talk, spans, { frames, policy }) {
  const scored = (own) => [crossings(own, "cost"), ...(frames ? [replay(own, frames, policy).at(-1).faults] : [])];
  const rows = Object.entries(talk.layouts).map(([name, places]) => [name, ...scored(spansOf(places, talk.m))]);
  const yours = scored(spans), ocp = rows.find(([name]) => name === "OCP")[1], optimum = rows.find(([name]) => name === "Optimum")?.[1];
  const head = ["", data.hasCosts ? "cost" : "crossings", ...(frames ? ["faults"] : [])];
  const shown = ([name, ...amounts]) => [name, ...amounts.map(figure)];
  byId("scores").replaceChildren(...table(head, [[shown(["Yours", ...yours]), "chosen"], ...rows.map((row) => [shown(row)])], 1));
  const over = talk.pages.find((page) => excess(page, talk.m) > 0), isAtMost = (other) => yours[0] <= other + 1e-9 * Math.abs(other);
  byId("verdict").textContent =
    over ? `Page ${spans[over[0]][0]} is ${plural(excess(over, talk.m), "byte")} too full, so this does not count yet.`
    : isAtMost(optimum) ? "That is the optimum."
    : !isAtMost(ocp) ? `${figure(yours[0] - ocp)} more than OCP.`
    : yours[0] < ocp ? "You have beaten OCP: its tree cannot see every jump." : "Level with OCP.";
}

function drawTurn(talk, options, selected) {
  const { m } = talk, pages = talk.pages ??= pagesFrom(Object.values(talk.layouts)[0], m);
  while (pages.length && !pages.at(-1).length) pages.pop();
  pages.push([]);
  const spans = ownSpans(pages, m), pageOf = (block) => pages.findIndex((page) => page.includes(block));

  function move(block, to) {
    if (pages[to] && to !== pageOf(block)) {
      pages[pageOf(block)] = pages[pageOf(block)].filter((other) => other !== block);
      pages[to].push(block);
    }
    drawTurn(talk, options, block);
  }

  function drag(block, start) {
    const node = start.currentTarget, moved = (event) => [event.clientX - start.clientX, event.clientY - start.clientY];
    const isDrag = (event) => Math.hypot(...moved(event)) > 4;
    document.onpointermove = (event) => {
      node.classList.toggle("dragged", isDrag(event));
      node.style.translate = moved(event).map((distance) => `${distance}px`).join(" ");
    };
    document.onpointerup = document.onpointercancel = (event) => {
      document.onpointermove = document.onpointerup = document.onpointercancel = null;
      const strip = document.elementFromPoint(event.clientX, event.clientY)?.closest(".strip");
      if (!isDrag(event)) options.onSelect(block);
      move(block, isDrag(event) ? [...strips.children].indexOf(strip) : -1);
    };
  }

  function press(block, event) {
    const steps = { ArrowUp: -1, ArrowDown: 1 };
    if (event.key === "Enter") options.onSelect(block);
    if (event.key in steps) event.preventDefault(), move(block, pageOf(block) + steps[event.key]);
  }

  let first = 0;
  const rows = pages.map((page) => {
    const row = { page: first, room: roomOf(page, m), pieces: page.map((block) => ({ block, bytes: vertices[block].size })) };
    first += row.room / m;
    return row;
  });
  const strips = drawStrips(rows, m, (block) => ({
    "aria-pressed": block === selected, onpointerdown: (event) => drag(block, event), onkeydown: (event) => press(block, event),
  }));
  byId("yours").replaceChildren(html("h2", {}, "Your pages", html("span", { class: "crossings" }, crossingWords(spans))), strips);
  drawArcs(strips, spans);
  strips.querySelector('[aria-pressed="true"]')?.focus();
  drawScores(talk, spans, options);
  byId("starts").replaceChildren("Start from", ...Object.entries(talk.layouts).map(([name, places]) =>
    html("button", { onclick: () => (talk.pages = pagesFrom(places, m), drawTurn(talk, options)) }, name)));
}
