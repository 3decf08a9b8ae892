import { canBeModal, canFloat, hasAnchor, isAlwaysSheet, isBesideAnchor } from './applies.js';

/**
 * The attributes that have no control of their own, by group. One with no `values` is a flag. `applies(chosen, settings,
 * value)` says whether one has any effect, where `chosen` has those that come before it.
 */
export const groups = {
  Shape: {
    sheet: { hint: 'A bottom sheet; with a number, only on screens narrower than that.', values: ['true', '600'] },
    drawer: {
      hint: 'Flush with an edge of the screen.',
      values: ['end', 'start', 'left', 'right', 'top', 'bottom'],
      applies: (chosen) => !isAlwaysSheet(chosen),
    },
    'snap-points': {
      hint: 'The heights at which the sheet rests.',
      values: ['auto full', '50% 80%'],
      applies: ({ sheet, drawer }) => sheet || drawer === 'bottom',
    },
    snap: {
      hint: 'The snap point that it starts at, counted from 0.',
      values: ['1'],
      applies: (chosen) => chosen['snap-points'],
    },
    movable: { hint: 'Drag it by its title.', applies: canFloat },
    resizable: { hint: 'Pull its edges and corners.', applies: canFloat },
  },
  Look: {
    color: { hint: 'Any CSS colour. The text turns black or white to suit.', values: ['gold', 'navy', 'lavender'] },
    'border-color': { hint: 'Any CSS colour.', values: ['tomato', 'teal', 'transparent'] },
    motion: {
      hint: 'How it enters and leaves. Unset, it fades.',
      values: ['zoom', 'slide', 'none'],
      applies: (chosen, settings, value) => canFloat(chosen) || value === 'none',
    },
    offset: { hint: 'The gap to the anchor in px. Unset, it is 8.', values: ['0', '24'], applies: isBesideAnchor },
    'cross-offset': { hint: 'A shift along the anchor’s edge, in px.', values: ['32', '-32'], applies: hasAnchor },
    'close-button': { hint: 'A × that dismisses with no result.' },
  },
  Showing: {
    modeless: { hint: 'No backdrop, and the page stays usable.', applies: (chosen) => !isAlwaysSheet(chosen) },
    'when-busy': {
      hint: 'What it does if another popup is showing. There is no other in this preview.',
      values: ['queue', 'stack', 'replace', 'reject'],
      applies: canBeModal,
    },
    'when-suspended': {
      hint: 'Whether it stays in sight under a popup that is stacked on it. There is no other in this preview.',
      values: ['dim', 'hide'],
      applies: canBeModal,
    },
    label: { hint: 'Its name for screen readers, in place of the title.', values: ['Greeting'] },
    guests: {
      hint: 'Other libraries’ elements that stay usable above it. There are none in this preview.',
      values: ['.picker'],
      applies: canBeModal,
    },
    alertdialog: { hint: 'Screen readers are told that it is urgent.' },
    open: { hint: 'It shows as soon as the page has loaded.' },
  },
  Ending: {
    timeout: { hint: 'It dismisses itself after this long.', values: ['5s', '10s'] },
    'return-focus': { hint: 'With false, focus does not go back to the button.', values: ['false'] },
    countdown: { hint: 'A bar shows the time left, which holds under the pointer.', applies: ({ timeout }) => timeout },
    history: {
      hint: 'The browser’s Back button dismisses it.',
      applies: (chosen, { lightDismiss }) => lightDismiss !== 'none',
    },
    'end-on-navigation': { hint: 'It ends when the route changes. Follow the link in it.' },
    busy: { hint: 'Says that work is under way.' },
  },
};
