// Makes the tables sortable, and unfolds the page for print.

const collator = new Intl.Collator("en", { numeric: true });

/**
 * Numbers come before text, and text before missing entries, whichever way a column is sorted.
 * @param {HTMLElement} entry
 * @returns {number}
 */
function rank(entry) {
  if ("value" in entry.dataset) return 0;
  return "missing" in entry.dataset ? 2 : 1;
}

/**
 * @param {HTMLElement} first
 * @param {HTMLElement} second
 * @param {number} direction 1 for ascending, -1 for descending
 * @returns {number}
 */
function compare(first, second, direction) {
  if (rank(first) !== rank(second)) return rank(first) - rank(second);
  if (rank(first) === 0) {
    return direction * (Number(first.dataset.value) - Number(second.dataset.value));
  }
  return direction * collator.compare(first.textContent, second.textContent);
}

/**
 * Sorts each group of rows by a column, or reverses the order if that is done.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} header
 * @returns {void}
 */
function sortBy(table, header) {
  const direction = header.ariaSort === "ascending" ? -1 : 1;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  header.ariaSort = direction === 1 ? "ascending" : "descending";
  const column = header.cellIndex;
  for (const group of table.tBodies) {
    const rows = [...group.rows].filter((row) => !row.classList.contains("group"));
    group.append(...rows.sort((a, b) => compare(a.cells[column], b.cells[column], direction)));
  }
}

for (const table of document.querySelectorAll("table")) {
  for (const header of table.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...header.childNodes);
    header.append(button);
    header.addEventListener("click", () => sortBy(table, header));
  }
}

window.addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details")) details.open = true;
});
