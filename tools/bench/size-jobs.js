// The least that an app imports from each library to do each job. A library that lacks a job has no line for it.

const ours = (name, entry) => `export { ${name} } from '../../dist/${entry}.js';`;
const components = (library, names) =>
  names.map((name) => `import '${library}/dist/components/${name}/${name}.js';`).join('\n');
const webAwesome = (...names) => components('@awesome.me/webawesome', names);
const shoelace = (...names) => components('@shoelace-style/shoelace', names);
const ionic = (...names) => [
  "export { initialize } from '@ionic/core/components';",
  ...names.map((name) => `export { defineCustomElement as ${name} } from '@ionic/core/components/ion-${name}.js';`),
];
const kebab = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
const radix = (name, parts) => parts.map((part) => `export { ${name}${part} } from '@radix-ui/react-${kebab(name)}';`);
const sweetAlert = "export { default } from 'sweetalert2/dist/sweetalert2.esm.all.js';";

/** The rows of the table, and the jobs that the bundle of each does. */
export const rows = {
  'A confirmation': ['confirmation'],
  'Your own modal popup': ['modal'],
  'That, and an anchored popup': ['modal', 'anchored'],
  'A menu': ['menu'],
  'A toast': ['toast'],
  'All of these': ['confirmation', 'modal', 'anchored', 'menu', 'toast'],
};

/** Each job is one statement or a list of them. `id` names the library in `contenders.js`, if it is there. */
export const libraries = [
  {
    id: 'awaitable-popup',
    name: 'awaitable-popup',
    confirmation: ours('confirmAsync', 'dialogs'),
    modal: ours('showPopupAsync', 'core'),
    anchored: "import '../../dist/anchor.js';",
    menu: ours('menuAsync', 'menu'),
    toast: ours('toastAsync', 'toast'),
  },
  {
    id: 'web-awesome',
    name: 'Web Awesome',
    confirmation: webAwesome('dialog', 'button'),
    modal: webAwesome('dialog'),
    anchored: webAwesome('popover'),
    menu: webAwesome('dropdown', 'dropdown-item'),
    toast: webAwesome('toast'),
  },
  {
    id: 'shoelace',
    name: 'Shoelace',
    confirmation: shoelace('dialog', 'button'),
    modal: shoelace('dialog'),
    anchored: shoelace('dropdown'),
    menu: shoelace('dropdown', 'menu', 'menu-item'),
    toast: shoelace('alert'),
  },
  {
    id: 'ionic',
    name: 'Ionic',
    confirmation: ionic('alert'),
    modal: ionic('modal'),
    anchored: ionic('popover'),
    menu: ionic('popover', 'list', 'item'),
    toast: ionic('toast'),
  },
  { id: 'sweetalert2', name: 'SweetAlert2', confirmation: sweetAlert, modal: sweetAlert, toast: sweetAlert },
  {
    name: 'Radix and Sonner',
    confirmation: radix('AlertDialog', ['', 'Portal', 'Overlay', 'Content', 'Title', 'Action', 'Cancel']),
    modal: radix('Dialog', ['', 'Portal', 'Overlay', 'Content', 'Title', 'Close']),
    anchored: radix('Popover', ['', 'Trigger', 'Portal', 'Content']),
    menu: radix('DropdownMenu', ['', 'Trigger', 'Portal', 'Content', 'Item', 'Sub', 'SubTrigger', 'SubContent']),
    toast: "export { toast as sonner, Toaster } from 'sonner';",
  },
];
