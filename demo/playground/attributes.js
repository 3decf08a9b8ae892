/**
 * The attributes that have no control of their own, by group. One with no `values` is a flag. One that `needs` another
 * is disabled until that is set.
 */
export const groups = {
  Shape: {
    sheet: { hint: 'A bottom sheet; with a number, only on screens narrower than that.', values: ['true', '600'] },
    'snap-points': { hint: 'The heights at which the sheet rests.', values: ['auto full', '50% 80%'], needs: 'sheet' },
    snap: { hint: 'The snap point that it starts at, counted from 0.', values: ['1'], needs: 'snap-points' },
    drawer: { hint: 'Flush with an edge of the screen.', values: ['end', 'start', 'left', 'right', 'top', 'bottom'] },
    movable: { hint: 'Drag it by its title.' },
    resizable: { hint: 'Pull its edges and corners.' },
  },
  Look: {
    color: { hint: 'Any CSS colour. The text turns black or white to suit.', values: ['gold', 'navy', 'lavender'] },
    'border-color': { hint: 'Any CSS colour.', values: ['tomato', 'teal', 'transparent'] },
    motion: { hint: 'How it enters and leaves. Unset, it fades.', values: ['zoom', 'slide', 'none'] },
    offset: { hint: 'The gap to the anchor in px. Unset, it is 8.', values: ['0', '24'], needs: 'anchor' },
    'cross-offset': { hint: 'A shift along the anchor’s edge, in px.', values: ['32', '-32'], needs: 'anchor' },
    'close-button': { hint: 'A × that dismisses with no result.' },
  },
  Showing: {
    'when-busy': {
      hint: 'What it does if another popup is showing. There is no other in this preview.',
      values: ['queue', 'stack', 'replace', 'reject'],
    },
    'when-suspended': {
      hint: 'Whether it stays in sight under a popup that is stacked on it. There is no other in this preview.',
      values: ['dim', 'hide'],
    },
    label: { hint: 'Its name for screen readers, in place of the title.', values: ['Greeting'] },
    guests: {
      hint: 'Other libraries’ elements that stay usable above it. There are none in this preview.',
      values: ['.picker'],
    },
    modeless: { hint: 'No backdrop, and the page stays usable.' },
    alertdialog: { hint: 'Screen readers are told that it is urgent.' },
    open: { hint: 'It shows as soon as the page has loaded.' },
  },
  Ending: {
    timeout: { hint: 'It dismisses itself after this long.', values: ['5s', '10s'] },
    'return-focus': { hint: 'With false, focus does not go back to the button.', values: ['false'] },
    countdown: { hint: 'A bar shows the time left, which holds under the pointer.', needs: 'timeout' },
    history: { hint: 'The browser’s Back button dismisses it.' },
    'end-on-navigation': { hint: 'It ends when the route changes. Follow the link in it.' },
    busy: { hint: 'Says that work is under way.' },
  },
};
