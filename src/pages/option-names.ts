/** The options of a page that is pushed. */
export const pageOptionNames = ['heading', 'signal', 'className', 'beforeDismiss'];
