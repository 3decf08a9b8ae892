/**
 * Who is measured. `contenders/<id>.js` says how each is used, and gives:
 * - `markup`: one closed popup, of class `popup`, for each of its `kinds`;
 * - `show(popup)`: requests it, and gives the promises `opened`, `answered` and `closed`. `answered` is the earliest
 *   news of the click that the contender offers.
 *
 * `imports` is the least that a page needs for those kinds.
 */
export const contenders = [
  { id: 'awaitable-popup', name: 'awaitable-popup', imports: "export { showPopupAsync } from '../../dist/index.js';" },
  { id: 'bare', name: 'Bare `<dialog>`' },
  { id: 'bare-with-lock', name: 'Bare, with the usual lock' },
  {
    id: 'web-awesome',
    name: 'Web Awesome',
    imports: `import '@awesome.me/webawesome/dist/components/dialog/dialog.js';
      import '@awesome.me/webawesome/dist/components/popover/popover.js';`,
  },
  {
    id: 'shoelace',
    name: 'Shoelace',
    imports: `import '@shoelace-style/shoelace/dist/components/dialog/dialog.js';
      import '@shoelace-style/shoelace/dist/components/dropdown/dropdown.js';`,
  },
  {
    id: 'ionic',
    name: 'Ionic',
    imports: `export { initialize } from '@ionic/core/components';
      export { defineCustomElement as defineModal } from '@ionic/core/components/ion-modal.js';
      export { defineCustomElement as definePopover } from '@ionic/core/components/ion-popover.js';`,
  },
  {
    id: 'sweetalert2',
    name: 'SweetAlert2',
    imports: "export { default } from 'sweetalert2/dist/sweetalert2.esm.all.js';",
    kinds: ['centred'],
    isDeclared: false,
  },
].map((contender) => ({ kinds: ['centred', 'anchored'], isDeclared: true, ...contender }));
