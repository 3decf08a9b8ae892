import { expect } from '@open-wc/testing';
import 'bootstrap/dist/js/bootstrap.bundle.js';
import { click, press } from '../support/input.js';
import { focused, openPopup } from '../support/page.js';
import { dialogContract } from './dialog-contract.js';
import { loadStyles } from './load-styles.js';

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

  it('gives arrow keys and the first Escape to a dropdown inside a popup', async () => {
    const { popup, toggle } = await openPopup(`<div class="dropdown">
      <button id="toggle" data-bs-toggle="dropdown">Edit</button>
      <div class="dropdown-menu"><button id="cut" class="dropdown-item">Cut</button></div></div>`);
    await click(toggle);
    await press('ArrowDown');
    expect(focused().id).to.equal('cut');
    await press('Escape');
    expect([toggle.ariaExpanded, popup.open]).to.eql(['false', true]);
    await press('Escape');
    expect(popup.open).to.equal(false);
  });
});
