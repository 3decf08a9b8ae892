import { expect } from '@open-wc/testing';
import '../../src/html.js';
import { click } from '../support/input.js';
import { mount, next, takeWarnings } from '../support/page.js';

describe('data-popup-clear', () => {
  it('empties the popup that its control shows, before it opens', async () => {
    const { edit, popup } = mount(`<button id="edit" data-popup-show="popup" data-popup-clear>Edit</button>
      <app-popup id="popup"><form>The last row</form></app-popup>`);
    let atOpening;
    popup.addEventListener('opening', () => (atOpening = popup.innerHTML));
    await Promise.all([next(popup, 'opened'), click(edit)]);
    expect(atOpening).to.equal('');
  });

  it('empties only the element that it names, and not for a click inside the popup', async () => {
    const { edit, popup, frame } = mount(`<div data-popup-show="popup" data-popup-clear="#frame"><b id="edit">Edit</b>
      <app-popup id="popup"><h2>Edit</h2><div id="frame">The last row</div></app-popup></div>`);
    await Promise.all([next(popup, 'opened'), click(edit)]);
    expect(popup.textContent).to.equal('Edit');
    frame.append('This row');
    await click(frame);
    expect(frame.textContent).to.equal('This row');
  });

  it('warns about an id that is not in the page', async () => {
    await click(mount('<button id="edit" data-popup-clear="nowhere">Edit</button>').edit);
    expect(takeWarnings().join()).to.contain('"nowhere"');
  });
});
