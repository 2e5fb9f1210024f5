// @ts-check
// A table in a .scroll is stacked while it doesn't fit, so that no column is ever cut off.

/**
 * Labels each cell with the headings above it.
 * @param {HTMLTableElement} table
 */
function labelCells(table) {
  /** @type {string[]} */
  const labels = [];
  /** @type {number[]} The first row that each column's heading leaves free. */
  const freeFrom = [];
  for (const row of table.rows) {
    const isHeading = !row.querySelector("td");
    row.classList.toggle("heading", isHeading);
    let column = 0;
    for (const cell of row.cells) {
      while (freeFrom[column] > row.rowIndex) column++;
      cell.dataset.label = labels[column] ?? "";
      for (const end = column + cell.colSpan; column < end; column++) {
        freeFrom[column] = row.rowIndex + cell.rowSpan;
        if (isHeading) labels[column] = (labels[column] ? labels[column] + ": " : "") + cell.textContent;
      }
    }
  }
}

/** @param {Element} box */
function fitTable(box) {
  box.classList.remove("stacked");
  box.classList.toggle("stacked", box.scrollWidth > box.clientWidth);
}

// Stacking changes the size that is being watched, so it waits for the next frame.
const tableWatcher = new ResizeObserver((entries) => requestAnimationFrame(() => entries.forEach((e) => fitTable(e.target))));
for (const table of document.querySelectorAll("table")) {
  const box = table.closest(".scroll");
  if (box) {
    labelCells(table);
    fitTable(box);
    tableWatcher.observe(box);
  }
}
