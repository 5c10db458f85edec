// Sorts, filters and pages the batch table. Cells are set as text, never as markup.
"use strict";
{
  const PAGE_SIZE = 200;
  const TONES = new Map([
    ["regular", "healthy"], ["none", "healthy"], ["healthy", "healthy"],
    ["degenerate", "degenerate"], ["numerical", "degenerate"], ["symbolic", "degenerate"],
    ["no-solution", "dead"], ["underdetermined", "dead"],
    ["singular", "unsure"], ["undecided", "unsure"], ["local", "unsure"], ["error", "unsure"],
    ["timeout", "unsure"],
  ]);

  const element = (id) => document.getElementById(id);
  const data = JSON.parse(element("data").textContent);
  const columns = data.columns.map((name) => name.toLowerCase());
  const headings = [...element("results").querySelectorAll("th")];
  const rows = data.rows.map((cells) => ({
    cells,
    numbers: cells.map((cell) => (cell.trim() === "" ? NaN : Number(cell))),
    text: cells.join("\n").toLowerCase(),
  }));
  const collator = new Intl.Collator("en", { numeric: true });
  let matching = rows;
  let first = 0;

  // A term is a word to find anywhere, or a comparison such as dof>2 or status=regular.
  function condition(term) {
    const [, name, relation, value] = term.match(/^(.+?)([<>]=?|=)(.+)$/) ?? [];
    const column = columns.indexOf(name);
    if (column < 0) return (row) => row.text.includes(term);
    const bound = Number(value);
    return (row) =>
      (relation.includes("<") && row.numbers[column] < bound) ||
      (relation.includes(">") && row.numbers[column] > bound) ||
      (relation.includes("=") &&
        (row.numbers[column] === bound || row.cells[column].toLowerCase() === value));
  }

  function filter() {
    const conditions = element("filter").value.toLowerCase().split(/\s+/).map(condition);
    matching = rows.filter((row) => conditions.every((holds) => holds(row)));
    show(0);
  }

  // Numbers come before other text.
  function compare(a, b, column) {
    const [x, y] = [a.numbers[column], b.numbers[column]];
    if (isNaN(x) && isNaN(y)) return collator.compare(a.cells[column], b.cells[column]);
    return isNaN(x) - isNaN(y) || x - y;
  }

  function sortBy(column) {
    const sign = headings[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach((heading) => heading.removeAttribute("aria-sort"));
    headings[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    rows.sort((a, b) => sign * compare(a, b, column));
    filter();
  }

  function tableRow(row) {
    const line = document.createElement("tr");
    for (const cell of row.cells) {
      const content = line.insertCell().appendChild(document.createElement("span"));
      content.textContent = cell;
      if (TONES.has(cell)) content.className = `badge ${TONES.get(cell)}`;
    }
    return line;
  }

  function show(from) {
    first = from;
    const shown = matching.slice(first, first + PAGE_SIZE);
    const last = first + shown.length;
    element("results").querySelector("tbody").replaceChildren(...shown.map(tableRow));
    element("count").textContent =
      (shown.length ? `Rows ${first + 1} to ${last} of ${matching.length}` : "No rows") +
      (matching.length < rows.length ? `, filtered from ${rows.length}` : "");
    element("previous").disabled = first === 0;
    element("next").disabled = last === matching.length;
  }

  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(column));
    heading.append(button);
  });
  element("filter").addEventListener("input", filter);
  element("previous").addEventListener("click", () => show(first - PAGE_SIZE));
  element("next").addEventListener("click", () => show(first + PAGE_SIZE));
  filter();
}
