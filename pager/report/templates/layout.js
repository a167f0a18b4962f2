const MOST_ROWS = 1000, MOST_FOUND = 30, MOST_LINKS = 12;

const blocks = data.blocks.map(([owner, label, runs, chain, oldAddress, oldSize, address, size, source]) => ({
  owner, label, runs, chain, source,
  before: { address: oldAddress, size: oldSize },
  after: { address, size },
}));
const byFunction = data.functions.map(() => []);
for (const block of blocks) byFunction[block.owner].push(block);

const rows = (side) => [...document.querySelectorAll(`[data-side="${side}"] .page`)];
const sides = { before: rows("before"), after: rows("after") };
const pageOfRow = (row) => Number(row.dataset.page);
const firstPage = (place) => Math.floor(place.address / data.pageSize);
const lastPage = (place) => Math.floor((place.address + Math.max(place.size - 1, 0)) / data.pageSize);
const shown = (side, page) => page - pageOfRow(sides[side][0]);
const figure = (n) => n.toLocaleString("en-US", { maximumFractionDigits: n < 10 ? 1 : 0 });
const cell = (n) => html("td", { class: "figure" }, figure(n));
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function showPage(side, page, isMarked = () => false) {
  const own = blocks.filter((block) => firstPage(block[side]) <= page && page <= lastPage(block[side]));
  own.sort((a, b) => a[side].address - b[side].address);
  const start = page * data.pageSize;
  const bytes = own.map(({ [side]: { address, size } }) =>
    Math.min(address + size, start + data.pageSize) - Math.max(address, start));
  const facts = [`${figure(own.length)} blocks`, `${figure(sum(bytes))} of ${figure(data.pageSize)} bytes`];
  if (own.length > MOST_ROWS) facts.push(`the first ${figure(MOST_ROWS)} are listed`);
  if (own[0].chain >= 0) facts.push("↳ goes on with the chain above");
  byId("page-title").textContent = `Page ${shown(side, page)}, ${side}`;
  byId("page-facts").textContent = facts.join("; ");
  byId("blocks").replaceChildren(...own.slice(0, MOST_ROWS).map((block, at) => {
    const goesOn = at > 0 && block.chain >= 0 && own[at - 1].chain === block.chain;
    const name = [data.functions[block.owner][0], block.label].filter(Boolean).join(":");
    return html(
      "tr", { class: `${goesOn ? "" : "head"} ${isMarked(block) ? "marked" : ""}` },
      html("td", {}, goesOn ? `↳ ${name}` : name, html("span", { class: "soft source" }, block.source && ` ${block.source}`)),
      cell(block[side].address - start), cell(block[side].size), cell(block.runs),
    );
  }));
  const marked = document.querySelector("#blocks .marked");
  byId("page-blocks").scrollTop = marked ? marked.offsetTop - 2 * marked.offsetHeight : 0;

  const at = sides[side].findIndex((row) => pageOfRow(row) === page);
  document.querySelector(".page.selected")?.classList.remove("selected");
  sides[side][at].classList.add("selected");
  for (const [id, row] of [["previous", sides[side][at - 1]], ["next", sides[side][at + 1]]]) {
    byId(id).disabled = !row;
    byId(id).onclick = () => showPage(side, pageOfRow(row), isMarked);
  }
}

function reveal(...where) {
  showPage(...where);
  byId("page-title").scrollIntoView({ block: "nearest" });
}

const pagesOf = (owner, side) =>
  [...new Set(byFunction[owner].map((block) => firstPage(block[side])))].sort((a, b) => a - b);

function foundItem(owner) {
  const pages = pagesOf(owner, "after");
  const links = pages.slice(0, MOST_LINKS).map((page) => html(
    "button",
    { class: "link", onclick: () => reveal("after", page, (block) => block.owner === owner) },
    String(shown("after", page)),
  ));
  return html(
    "li", {}, data.functions[owner][0], html("span", { class: "soft" }, " in page"),
    ...links, pages.length > MOST_LINKS ? ` and ${pages.length - MOST_LINKS} more` : "",
  );
}

function search() {
  const wanted = byId("search").value.trim().toLowerCase();
  const runs = (owner) => sum(byFunction[owner].map((block) => block.runs));
  const found = [...data.functions.keys()]
    .filter((owner) => wanted && data.functions[owner].some((name) => name.toLowerCase().includes(wanted)))
    .map((owner) => [runs(owner), owner])
    .sort((a, b) => b[0] - a[0])
    .map(([, owner]) => owner);
  const items = found.slice(0, MOST_FOUND).map(foundItem);
  if (found.length > MOST_FOUND) items.push(html("li", {}, `and ${figure(found.length - MOST_FOUND)} more`));
  if (wanted && !found.length) items.push(html("li", {}, "No function has that in its name."));
  byId("found").replaceChildren(...items);
  for (const side in sides) {
    const pages = new Set(found.flatMap((owner) => pagesOf(owner, side)));
    for (const row of sides[side]) row.classList.toggle("found", pages.has(pageOfRow(row)));
  }
}

for (const side in sides) for (const row of sides[side]) row.onclick = () => reveal(side, pageOfRow(row));
for (const link of document.querySelectorAll("[data-block]")) {
  const chosen = blocks[link.dataset.block];
  link.onclick = () => reveal("after", firstPage(chosen.after), (block) => block === chosen);
}
byId("search").oninput = search;
showPage("after", pageOfRow(sides.after[0]));
