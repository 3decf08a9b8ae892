// Which settings have an effect, given the others. `chosen` has the attributes of the "More attributes" form.

export const isAlwaysSheet = (chosen) => chosen.sheet === 'true';

/** False if the popup is a sheet or a drawer on every screen. With `sheet="600"` alone, it floats on a wide one. */
export const canFloat = (chosen) => !isAlwaysSheet(chosen) && !chosen.drawer;

/** A sheet is modal even if it has `modeless`. */
export const canBeModal = (chosen) => !chosen.modeless || Boolean(chosen.sheet);

/** Whether `anchor` and `placement` decide where the popup is. */
export const canBePlaced = (chosen, { size }) => canFloat(chosen) && size !== 'full';

export const hasAnchor = (chosen, settings) => canBePlaced(chosen, settings) && settings.isAnchored;

/** Whether the popup is at a side of its anchor, as `arrow` and `offset` need. */
export function isBesideAnchor(chosen, settings) {
  return hasAnchor(chosen, settings) && settings.placement !== 'center';
}
