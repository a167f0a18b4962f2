// Crossings and faults, as `model/layout.py` and `model/faults.py` count them. A test holds the two
// together. A layout is, for each block, its first and its last page.
const [RESUMES, STARTS_RUN] = [1, 2];

const spansOf = (places, m) => places.map(([at, size]) => [at, at + Math.max(size - 1, 0)].map((byte) => Math.floor(byte / m)));
const crosses = (jump, spans) => spans[jump.from][1] !== spans[jump.to][0];

function crossings(spans, key = "count") {
  const inside = sum(vertices, (v) => v.count * (spans[v.index][1] - spans[v.index][0]));
  return inside + sum(data.jumps.filter((jump) => crosses(jump, spans)), (jump) => jump[key]);
}

function usesOf(spans) {
  const uses = [];
  data.trace.forEach((block, step) => {
    const [first, last] = spans[block], mark = data.marks[step];
    for (let page = first; page <= last; page++)
      uses.push({ page, step, isFirst: page === first && mark === STARTS_RUN, counts: page === first || mark !== RESUMES });
  });
  const seen = new Map();
  for (let at = uses.length - 1; at >= 0; at--) {
    uses[at].next = seen.get(uses[at].page) ?? Infinity;
    seen.set(uses[at].page, at);
    if (uses[at].isFirst) seen.clear();
  }
  return uses;
}

// The state after each number of steps: the faults so far, and the page in each frame.
function replay(spans, frames, policy) {
  const states = [{ faults: 0, held: [] }], worth = [];
  usesOf(spans).forEach(({ page, step, isFirst, counts, next }, at) => {
    let { faults, held } = states.at(-1);
    if (isFirst) held = [];
    let frame = held.indexOf(page);
    if (frame < 0) {
      frame = held.length < frames ? held.length : least(range(frames), (own) => worth[own]);
      (held = [...held])[frame] = page;
      worth[frame] = at;
      faults += counts;
    }
    if (policy !== "fifo") worth[frame] = policy === "lru" ? at : -next;
    states[step + 1] = { faults, held };
  });
  return states;
}
