/**
 * Calls `draw`. If that removes the focused control, focus goes to the same control in the next row, or in the row
 * before if there is no next. From a banner, it goes to the toolbar button that brought the banner.
 */
export function keepFocus(app, draw) {
  const control = document.activeElement;
  if (!app.contains(control)) return draw();
  const row = control.closest('.mail');
  const rowIndex = [...app.querySelectorAll('.mail')].indexOf(row);
  const controlIndex = row && [...row.children].indexOf(control);

  draw();
  if (app.contains(document.activeElement)) return;
  const rows = app.querySelectorAll('.mail');
  const successor = row
    ? rows[Math.min(rowIndex, rows.length - 1)]?.children[controlIndex]
    : app.querySelector(`.tools > [data-feature=${control.dataset.feature}]`);
  (successor ?? app.querySelector('h3')).focus({ preventScroll: !successor });
}
