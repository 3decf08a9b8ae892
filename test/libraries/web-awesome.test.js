import '../../node_modules/@awesome.me/webawesome/dist-cdn/components/button/button.js';
import '../../node_modules/@awesome.me/webawesome/dist-cdn/components/dialog/dialog.js';
import '../../node_modules/@awesome.me/webawesome/dist-cdn/components/dropdown/dropdown.js';
import '../../node_modules/@awesome.me/webawesome/dist-cdn/components/input/input.js';
import '../../node_modules/@awesome.me/webawesome/dist-cdn/components/select/select.js';
import { addStyle } from '../support/page.js';
import { controlsContract } from './controls-contract.js';
import { loadStyles } from './load-styles.js';

// These components use only the icons that are built into them, so nothing is fetched.
describe('Web Awesome', () => {
  before(() => loadStyles('@awesome.me/webawesome/dist/styles/themes/default.css'));
  before(() => loadStyles('@awesome.me/webawesome/dist/styles/utilities/scroll-lock.css'));
  beforeEach(() => addStyle('wa-dialog { --show-duration: 1ms; --hide-duration: 1ms }'));

  controlsContract('wa');
});
