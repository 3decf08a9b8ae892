import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { focused, mount, nextFrame, open, until } from '../support/page.js';
import { dialogContract } from './dialog-contract.js';
import { loadScript } from './load-script.js';
import { loadStyles } from './load-styles.js';

await loadScript('bootstrap/dist/js/bootstrap.bundle.js');
const { Modal } = window.bootstrap;

describe('Bootstrap', () => {
  before(() => loadStyles('bootstrap/dist/css/bootstrap.css'));

  dialogContract({
    markup: (content) =>
      `<div id="theirs" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${content}</div></div></div>`,
    show: (dialog) => Modal.getOrCreateInstance(dialog).show(),
    hide: (dialog) => Modal.getInstance(dialog).hide(),
    events: { shown: 'shown.bs.modal', hiding: 'hide.bs.modal', hidden: 'hidden.bs.modal' },
  });

  const dropdown = `<div class="dropdown"><button id="toggle" data-bs-toggle="dropdown">Edit</button>
    <div class="dropdown-menu"><button id="cut" class="dropdown-item">Cut</button></div></div><input id="field">`;
  const openings = { dialog: (box) => box.showModal(), 'app-popup': open };

  for (const [tag, show] of Object.entries(openings)) {
    it(`gives arrow keys and Escape to a dropdown in <${tag}>, until focus leaves it`, async () => {
      const { box, toggle, field } = mount(`<${tag} id="box">${dropdown}</${tag}>`);
      await show(box);
      await click(toggle);
      await press('ArrowDown');
      expect(focused().id).to.equal('cut');
      await press('Escape');
      expect([toggle.ariaExpanded, box.open]).to.eql(['false', true]);
      // Bootstrap prevents every Escape on the toggle, even with the menu shut.
      await press('Escape');
      await nextFrame();
      expect(box.open).to.equal(true);
      await click(field);
      await press('Escape');
      await until(() => !box.open);
    });
  }
});
