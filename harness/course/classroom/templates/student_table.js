"use strict";
const table = document.getElementById("students");
const rows = Array.from(table.tBodies[0].rows);
const filter = document.getElementById("filter");
const flagged = document.getElementById("flagged");
const collator = new Intl.Collator(undefined, { numeric: true });

function applyFilter() {
  const words = filter.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const cells = Array.from(row.cells).slice(0, -1);
    const text = cells.map((cell) => cell.textContent).join(" ").toLowerCase();
    row.hidden = !words.every((word) => text.includes(word)) ||
                 (flagged.checked && !row.classList.contains("flagged"));
  }
  const shown = rows.filter((row) => !row.hidden).length;
  document.getElementById("shown").textContent = `${shown} of ${rows.length} shown`;
}

// The ungraded sort below a score of 0.
function points(text) {
  return Number.isNaN(parseFloat(text)) ? -1 : parseFloat(text);
}

function sortBy(header) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const text = (row) => row.cells[header.cellIndex].textContent;
  const compare = header.classList.contains("number") ? (a, b) => points(a) - points(b)
                                                      : collator.compare;
  rows.sort((a, b) => sign * compare(text(a), text(b)));
  table.tBodies[0].append(...rows);
}

for (const button of table.tHead.querySelectorAll("button")) {
  button.addEventListener("click", () => sortBy(button.parentNode));
}
filter.addEventListener("input", applyFilter);
flagged.addEventListener("change", applyFilter);
applyFilter();
