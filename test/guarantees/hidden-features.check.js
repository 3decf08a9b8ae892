// Only `npm test -- fallbacks` runs this file. Without it, that run would also pass if nothing were hidden.
import { expect } from '@open-wc/testing';

async function loadFrame() {
  const frame = Object.assign(document.createElement('iframe'), { src: '/test/fixtures/late.html' });
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  return frame.contentWindow;
}

for (const [where, findWindow] of Object.entries({ 'the page': () => window, 'a frame': loadFrame })) {
  describe(`the newer features, in ${where}`, () => {
    let view;
    before(async () => {
      view = await findWindow();
    });

    it('have no globals or members', () => {
      const ids = view.hiddenFeatureIds.filter((id) => /^api\.\w+(\.[a-zA-Z]+)?$/.test(id));
      const isThere = (id) => {
        const [, name, member] = id.split('.');
        return member ? member in (name === 'Window' ? view : view[name].prototype) : name in view;
      };
      expect(ids).to.not.eql([]);
      expect(ids.filter(isThere)).to.eql([]);
    });

    it('are dropped from a style sheet', () => {
      const properties = view.hiddenFeatureIds.flatMap((id) => /^css\.properties\.([\w-]+)$/.exec(id)?.[1] ?? []);
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(
        `p { top: 0; ${properties.map((name) => `${name}: inherit;`).join('')} } p:dir(rtl) { top: 0 }`,
      );
      expect([...sheet.cssRules].map(({ cssText }) => cssText)).to.eql(['p { top: 0px; }']);
    });

    it('are ignored as options', () => {
      const popover = view.document.body.appendChild(view.document.createElement('div'));
      popover.popover = 'manual';
      // The browser would throw for a source that is no element.
      popover.showPopover(Object.assign(new view.Object(), { source: 1 }));
      expect(popover.matches(':popover-open')).to.equal(true);
    });
  });
}
