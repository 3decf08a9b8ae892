/**
 * Who is measured. `contenders/<id>.js` says how each is used. It exports `jobs`, one for each of its `kinds`, with:
 * - `markup`: the closed popup, of class `popup`, unless the call makes it;
 * - `show({ popup, isAnimated, count })`: requests it, and gives the promises `opened`, `answered` and `closed`.
 *   `answered` is the earliest news of the click that the contender offers. With no button to click, it also gives `end()`;
 * - `words` and `yes`: selectors for its text and its answering button, if not `.words` and `.yes`.
 */
export const contenders = [
  {
    id: 'awaitable-popup',
    name: 'awaitable-popup',
    kinds: ['modal', 'modeless', 'question', 'drawer', 'sheet', 'movable', 'menu', 'toasts', 'unlimited toasts'],
  },
  { id: 'bare', name: 'Bare', kinds: ['modal', 'modeless'] },
  { id: 'bare-with-lock', name: 'Bare, with a scroll lock', kinds: ['modal'], isDeclared: false },
  { id: 'empty-lit', name: 'An empty Lit element', kinds: [] },
  {
    id: 'web-awesome',
    name: 'Web Awesome',
    kinds: ['modal', 'modeless', 'toasts'],
  },
  {
    id: 'shoelace',
    name: 'Shoelace',
    kinds: ['modal', 'modeless', 'menu'],
  },
  {
    id: 'ionic',
    name: 'Ionic',
    kinds: ['modal'],
  },
  {
    id: 'sweetalert2',
    name: 'SweetAlert2',
    kinds: ['modal'],
    isDeclared: false,
  },
].map((contender) => ({ isDeclared: true, ...contender }));

export const ours = 'awaitable-popup';

/** The sizes of the two pages, in elements. */
export const [smallPage, largePage] = [1000, 30000];
