// The graph, laid out once along its tree. Vertices go by their postorder number, from 1.
const BOX = { width: 96, height: 42 }, GRID = { x: 156, y: 88 }, LONGEST_NAME = 11;

const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS(byId("drawing").namespaceURI, tag), attributes, children);
const vertices = data.vertices.map((vertex, at) => ({ ...vertex, number: at + 1, sons: [] }));
const vertex = (number) => vertices[number - 1];
for (const jump of data.jumps.filter((jump) => jump.inTree)) {
  vertex(jump.to).father = vertex(jump.from);
  vertex(jump.from).sons.push(vertex(jump.to));
}

// Leaves take the next column, and a father stands over the middle of his sons.
let columns = 0;
function place(v, depth) {
  v.sons.sort((a, b) => a.number - b.number).forEach((son) => place(son, depth + 1));
  v.x = v.sons.length ? (v.sons[0].x + v.sons.at(-1).x) / 2 : GRID.x * columns++;
  v.y = GRID.y * depth;
}
vertices.filter((v) => !v.father).forEach((root) => place(root, 0));
// A shallow tree is stretched towards a square, which is about the shape of its panel.
const depth = Math.max(GRID.y, ...vertices.map((v) => v.y));
const stretch = Math.min(Math.max(GRID.x * (columns - 1) / depth, 1), 2);
for (const v of vertices) v.y *= stretch;

// Where the line from the middle of a box towards a point leaves the box.
function border(v, towards) {
  const dx = towards.x - v.x, dy = towards.y - v.y;
  const share = Math.min((BOX.width / 2 + 2) / Math.abs(dx), (BOX.height / 2 + 2) / Math.abs(dy));
  return { x: v.x + dx * share, y: v.y + dy * share };
}

const along = ([a, c, b], t) => Object.fromEntries(["x", "y"].map((axis) =>
  [axis, (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * c[axis] + t ** 2 * b[axis]]));

// A jump off the tree takes the gentlest bend that passes through the fewest boxes.
function curve(jump) {
  const a = vertex(jump.from), b = vertex(jump.to);
  if (a === b) {
    const x = a.x + BOX.width / 2;
    return [{ x, y: a.y + 12 }, { x: x + 50, y: a.y }, { x, y: a.y - 12 }];
  }
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const bent = (bend) => {
    const c = { x: (a.x + b.x) / 2 + bend * (a.y - b.y) / length, y: (a.y + b.y) / 2 + bend * (b.x - a.x) / length };
    return [border(a, c), c, border(b, c)];
  };
  const hits = (points) => [...Array(19).keys()].map((n) => along(points, (n + 1) / 20)).filter((p) =>
    vertices.some((v) => Math.abs(p.x - v.x) < BOX.width / 2 && Math.abs(p.y - v.y) < BOX.height / 2)).length;
  const bends = jump.inTree ? [0] : [50, 90, -90, 140, -140, 200, -200, 280, -280];
  return bends.map(bent).reduce((best, points) => (hits(points) < hits(best) ? points : best));
}

for (const jump of data.jumps) {
  const points = curve(jump), [a, c, b] = points, middle = along(points, 0.5);
  const angle = Math.atan2(b.y - c.y, b.x - c.x) * 180 / Math.PI;
  jump.node = svg(
    "g", {},
    svg("path", { d: `M${a.x} ${a.y}Q${c.x} ${c.y} ${b.x} ${b.y}` }),
    svg("polygon", { points: "2,0 -10,5 -10,-5", transform: `translate(${b.x} ${b.y}) rotate(${angle})` }),
    svg("text", { x: middle.x, y: middle.y + 3 }, jump.cost),
  );
}
for (const v of vertices) {
  const corner = { x: -BOX.width / 2, y: -BOX.height / 2 }, letters = [...v.name];
  const name = letters.length > LONGEST_NAME ? `…${letters.slice(1 - LONGEST_NAME).join("")}` : v.name;
  v.facts = svg("text", { class: "facts", y: 14 });
  v.badge = svg(
    "g", { transform: `translate(${corner.x} ${corner.y})` },
    svg("circle", { r: 11 }), svg("text", { class: "number", y: 4 }, String(v.number)),
  );
  v.node = svg(
    "g", { transform: `translate(${v.x} ${v.y})` }, svg("title", {}, v.name),
    svg("rect", { ...corner, ...BOX, rx: 7 }), svg("text", { class: "name", y: -3 }, name), v.facts, v.badge,
  );
}
byId("drawing").append(...data.jumps.map((jump) => jump.node), ...vertices.map((v) => v.node));
const extent = byId("drawing").getBBox();
byId("drawing").setAttribute("viewBox", `${extent.x - 8} ${extent.y - 8} ${extent.width + 16} ${extent.height + 16}`);
// It grows or shrinks to its panel while it stays legible, and past that it scrolls.
byId("drawing").style.minHeight = `${0.7 * extent.height}px`;
