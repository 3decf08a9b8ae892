import '../../node_modules/@shoelace-style/shoelace/cdn/components/button/button.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/dialog/dialog.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/dropdown/dropdown.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/input/input.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/menu/menu.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/menu-item/menu-item.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/option/option.js';
import '../../node_modules/@shoelace-style/shoelace/cdn/components/select/select.js';
import { setDefaultAnimation } from '../../node_modules/@shoelace-style/shoelace/cdn/utilities/animation-registry.js';
import { controlsContract } from './controls-contract.js';
import { loadStyles } from './load-styles.js';

// These components use only the icons that are built into them, so nothing is fetched.
describe('Shoelace', () => {
  before(() => loadStyles('@shoelace-style/shoelace/cdn/themes/light.css'));
  // With none it takes the browser's, and throws if that is the system's `C` locale.
  before(() => (document.documentElement.lang = 'en'));
  for (const name of ['dialog', 'dialog.overlay', 'select', 'dropdown']) {
    for (const step of ['show', 'hide']) setDefaultAnimation(`${name}.${step}`, null);
  }

  controlsContract('sl');
});
