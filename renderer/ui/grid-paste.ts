/** The grid takes the first pasted row's width for all, and would drop the end of a longer row in silence. */
export function padUnevenRows(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  // A spreadsheet's rows are even, though a line break inside a quoted cell makes them look otherwise.
  if (event.clipboardData?.types.includes("text/html") || /(^|\t)"/m.test(text)) return;
  const rows = text.replace(/\r?\n$/, "").split(/\r?\n/);
  const widths = rows.map((row) => row.split("\t").length);
  const widest = widths.reduce((a, b) => Math.max(a, b));
  if (widths[0] === widest) return;
  event.preventDefault();
  event.stopPropagation();
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", rows.with(0, rows[0] + "\t".repeat(widest - widths[0])).join("\n"));
  document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}
