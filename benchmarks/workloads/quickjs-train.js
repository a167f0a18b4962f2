// An order book: classes, maps, sorting, string building, regular expressions and JSON.
let seed = 7;
const draw = (below) => (seed = (seed * 1103 + 12345) % 1000003) % below;

class Order {
  constructor(id) {
    this.id = id;
    this.item = "item-" + draw(300);
    this.price = draw(9000) / 100;
    this.count = 1 + draw(9);
  }
  total() { return this.price * this.count; }
}

const orders = [];
for (let id = 0; id < 6000; id++) orders.push(new Order(id));
const takings = new Map();
for (const order of orders) takings.set(order.item, (takings.get(order.item) || 0) + order.total());
orders.sort((a, b) => a.total() - b.total() || a.id - b.id);

const lines = orders.filter((o) => o.count > 3).map((o) => `${o.id} ${o.item} x${o.count}`);
let pieces = 0;
for (const line of lines) pieces += Number(/x(\d+)$/.exec(line)[1]) + line.split(" ").length;
const copy = JSON.parse(JSON.stringify(orders.slice(0, 1500)));

function paths(x, y, seen) {
  if (x === 0 || y === 0) return 1;
  const key = x + "," + y;
  if (seen[key] === undefined) seen[key] = (paths(x - 1, y, seen) + paths(x, y - 1, seen)) % 9973;
  return seen[key];
}

[takings.size, pieces, copy.reduce((sum, o) => sum + o.count, 0), paths(70, 70, {})].join(" ");
