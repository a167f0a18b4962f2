// The graph, laid out once so that all of it fits its panel and can be read there.
const BOX = { width: 68, height: 38 }, PANEL = { width: 830, height: 520 };
const LEAST_CELL = { x: 100, y: 76 }, MOST_CELL = { x: 170, y: 120 };

const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS(byId("drawing").namespaceURI, tag), attributes, children);
const range = (count) => [...Array(count).keys()];
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const least = (items, value) => items.map((item) => [value(item), item]).reduce((a, b) => (b[0] < a[0] ? b : a))[1];
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });
const brief = (amount, exact) => (Math.abs(amount) < 10000 ? exact : compact.format(amount));

const vertices = data.blocks.map((block, index) => ({ ...block, index, sons: [] }));
data.jumps.forEach((jump, at) => {
  Object.assign(jump, { a: vertices[jump.from], b: vertices[jump.to], inTree: data.talks[0].inTree[at] });
  if (jump.inTree) jump.b.father = jump.a, jump.a.sons.push(jump.b);
});

// Leaves take the next column, and a father stands over the middle of his sons.
function placeAsTree() {
  let columns = 0;
  function place(v, depth) {
    v.sons.forEach((son) => place(son, depth + 1));
    v.x = v.sons.length ? (v.sons[0].x + v.sons.at(-1).x) / 2 : columns++;
    v.y = depth;
  }
  vertices.filter((v) => !v.father).forEach((root) => place(root, 0));
  return [columns, 1 + Math.max(...vertices.map((v) => v.y))];
}

// A tree that is too deep or too wide is folded into a grid, by annealing: sons stay near their
// fathers, and below them where they can. The seed is fixed, so that the drawing is always the same.
function placeInGrid(columns, rows) {
  let seed = 1;
  const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
  const cells = range(columns * rows).map((at) => Object.assign(vertices[at] ?? {}, { x: at % columns, y: Math.floor(at / columns) }));
  const strain = () => sum(data.jumps, ({ a, b, inTree, count }) => {
    const square = (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
    return inTree ? 2 * square + (b.y < a.y) : Math.sqrt(square) * (count ? 1 : 0.3);
  }) + 3 * vertices[0].y;
  const swap = (a, b) => ([a.x, a.y, b.x, b.y] = [b.x, b.y, a.x, a.y]);
  for (let heat = 8, now = strain(); heat > 0.1; heat *= 0.99995) {
    const pair = [vertices, cells].map((own) => own[Math.floor(random() * own.length)]);
    swap(...pair);
    const then = strain();
    if (random() < Math.exp((now - then) / heat)) now = then;
    else swap(...pair);
  }
  return [columns, rows];
}

function place() {
  const fits = (columns, rows) => columns * LEAST_CELL.x <= PANEL.width && rows * LEAST_CELL.y <= PANEL.height;
  let [columns, rows] = placeAsTree();
  if (!fits(columns, rows)) [columns, rows] = vertices.length > 24 ? placeInGrid(8, 6) : placeInGrid(6, 5);
  for (const v of vertices) {
    v.x *= Math.min(PANEL.width / columns, MOST_CELL.x);
    v.y *= Math.min(PANEL.height / rows, MOST_CELL.y);
  }
}

// Where the line from the middle of a box towards a point leaves the box.
function border(v, towards, { width, height } = BOX) {
  const dx = towards.x - v.x, dy = towards.y - v.y;
  const share = Math.min((width / 2 + 1) / Math.abs(dx), (height / 2 + 1) / Math.abs(dy), 1);
  return { x: v.x + dx * share, y: v.y + dy * share };
}

function bent(a, b, bend, boxes = [BOX, BOX]) {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const c = { x: (a.x + b.x) / 2 + bend * (a.y - b.y) / length, y: (a.y + b.y) / 2 + bend * (b.x - a.x) / length };
  return [border(a, c, boxes[0]), c, border(b, c, boxes[1])];
}

const along = ([a, c, b], t) => Object.fromEntries(["x", "y"].map((axis) =>
  [axis, (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * c[axis] + t ** 2 * b[axis]]));

function arrow([a, c, b], attributes = {}) {
  const angle = Math.atan2(b.y - c.y, b.x - c.x) * 180 / Math.PI;
  return [
    svg("path", { d: `M${a.x} ${a.y}Q${c.x} ${c.y} ${b.x} ${b.y}`, ...attributes }),
    svg("polygon", { points: "1,0 -9,4.5 -9,-4.5", transform: `translate(${b.x} ${b.y}) rotate(${angle})` }),
  ];
}

// The place on a curve at which a label covers the least of the boxes in `taken`, which it joins.
function labelPlace(points, text, taken) {
  const size = { width: 9 * text.length + 4, height: 15 };
  const overlap = (a, b, at, extent) => Math.max(0, (a[extent] + b[extent]) / 2 - Math.abs(a[at] - b[at]));
  const places = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((t) => ({ ...along(points, t), ...size }));
  taken.push(least(places, (p) => sum(taken, (box) => overlap(p, box, "x", "width") * overlap(p, box, "y", "height"))));
  return taken.at(-1);
}

// A jump takes the gentlest bend that passes through the fewest boxes, and stays in the panel.
function curve({ a, b, inTree }) {
  if (a === b) {
    const y = a.y - BOX.height / 2;
    return [{ x: a.x + 8, y }, { x: a.x + 24, y: y - 36 }, { x: a.x + 34, y }];
  }
  const isOutside = (p) => p.x < -55 || p.y < -40 || p.x > PANEL.width - 45 || p.y > PANEL.height - 40;
  const isCovered = (p) => vertices.some((v) => Math.abs(p.x - v.x) < BOX.width / 2 && Math.abs(p.y - v.y) < BOX.height / 2);
  const hits = (points) => sum(range(19).map((n) => along(points, (n + 1) / 20)), (p) => isCovered(p) + 2 * isOutside(p));
  const bends = [...(inTree ? [0] : []), 45, 80, -80, 120, -120, 170, -170, 240, -240];
  return least(bends.map((bend) => bent(a, b, bend)), hits);
}

function drawGraph(onSelect) {
  place();
  const taken = vertices.map((v) => ({ x: v.x, y: v.y, ...BOX }));
  for (const jump of [...data.jumps].sort((a, b) => b.inTree - a.inTree)) {
    const points = curve(jump), text = jump.cost || vertices.length < 12 ? brief(jump.cost, jump.label) : "";
    const { x, y } = labelPlace(points, text, text ? taken : [...taken]);
    const isTight = jump.a.y === jump.b.y && Math.abs(points[0].x - points[2].x) < 50; // it would hide the arrow
    jump.nodes = [svg("g", {}, ...arrow(points)), svg("g", {}, svg("text", { class: "cost", x, y: y + (isTight && jump.inTree ? -7 : 5) }, text))];
  }
  for (const v of vertices) {
    const corner = { x: -BOX.width / 2, y: -BOX.height / 2 };
    v.facts = svg("text", { class: "facts", y: 13 });
    v.label = svg("text", { class: "number", y: 4.5 });
    v.badge = svg("g", { transform: `translate(${corner.x} ${corner.y - 3})` }, svg("circle", { r: 11 }), v.label);
    v.node = svg(
      "g", { transform: `translate(${v.x} ${v.y})`, tabindex: 0, onfocus: () => onSelect(v.index) },
      svg("title", {}, v.fullName), svg("rect", { ...corner, ...BOX, rx: 7 }),
      svg("text", { class: "name", y: -3 }, v.name), v.facts, v.badge,
    );
  }
  const layer = (at) => data.jumps.map((jump) => jump.nodes[at]);
  byId("drawing").append(...layer(0), ...vertices.map((v) => v.node), ...layer(1));
  const extent = byId("drawing").getBBox(), height = Math.max(extent.height + 12, PANEL.height / 2);
  byId("drawing").setAttribute("viewBox", `${extent.x - 6} ${extent.y - 8} ${extent.width + 12} ${height}`);
}
