import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readSize } from '../../src/shared/settings/read-size.js';
import { readSetting } from '../../src/shared/settings/read-setting.js';
import { settingNames as settings } from '../../src/shared/settings/settings.js';
import * as page from '../support/page.js';

const { openPopup, panelOf, takeWarnings } = page;
const seeded = { seed: 20261221, numRuns: 500 };

describe('values as people type them', () => {
  const sizes = {
    '320px 200px': [
      '320x200',
      '320 × 200',
      '320, 200',
      ' 320 X 200 ',
      '320pxx200px',
      '320 px x 200 px',
      '３２０×２００',
      '320*200',
      '320\u00a0200',
      { width: 320, height: '200' },
    ],
    '320px auto': ['320', 320, '320 AUTO', '320xauto', { width: 320 }],
    'auto 50%': ['auto 50 %', { height: '50%' }],
    'full full': ['Full', 'fullxfull'],
    'min(90vw, 40rem) auto': ['min(90vw, 40rem) auto'],
    'var(--Size-2xl) max(1px, 2ex)': ['var(--Size-2xl) x max(1px, 2ex)'],
  };
  for (const [meaning, forms] of Object.entries(sizes)) {
    it(`reads ${meaning}`, () => {
      for (const form of forms) expect(readSize(form)?.join(' '), JSON.stringify(form)).to.equal(meaning);
    });
  }

  const others = [
    ['placement', 'bottom-start', [' Bottom-Start', 'bottom start', 'BOTTOM_START']],
    ['placement', 'center', ['Centre']],
    ['offset', -4.5, ['-4.5', '-4.5 PX', -4.5]],
    ['timeout', 1500, ['1500', '1500ms', '1.5 s', '1,500', '1 500 MS']],
    ['lightDismiss', 'any', ['', 'TRUE', true, 'Any ']],
    ['lightDismiss', 'none', ['False', false, 'none']],
    ['arrow', true, ['', 'arrow', 'True', 'yes', 1]],
    ['arrow', false, [' FALSE', 'off', 0, null]],
    ['whenBusy', 'stack', [' Stack\n']],
    ['anchor', 'opener', ['Opener ']],
  ];
  for (const [name, meaning, forms] of others) {
    it(`reads ${name} ${meaning}`, () => {
      for (const form of forms) expect(readSetting(name, form), JSON.stringify(form)).to.equal(meaning);
    });
  }

  const unreadable = [
    ['size', 'huge'],
    ['size', '1 2 3'],
    ['size', '-5'],
    ['size', '10px;color:red'],
    ['placement', 'middle'],
    ['offset', '1,5'],
    ['timeout', '-1'],
    ['timeout', 'soon'],
    ['light-dismiss', 'maybe'],
    ['when-busy', 'wait'],
    ['color', 'url(x)'],
    ['border-color', 'bleu'],
  ];
  for (const [attribute, value] of unreadable) {
    it(`warns once of ${attribute}="${value}", and opens with the default`, async () => {
      const { popup } = await openPopup('Hi', `${attribute}="${value}"`);
      const property = attribute.replace(/-(.)/, (_, letter) => letter.toUpperCase());
      const warnings = takeWarnings();
      expect([popup.state, popup[property], warnings.length]).to.eql(['open', readSetting(property), 1]);
      expect(warnings[0]).to.include(`${attribute} cannot be "${value}"`);
    });
  }
});

describe('the readers', () => {
  it('read any two lengths back, whatever stands between them', () => {
    const unit = fc.constantFrom('', 'px', 'rem', '%', 'vw', 'dvh');
    const length = fc.oneof(
      fc.tuple(fc.nat(9999), unit).map((parts) => parts.join('')),
      fc.constantFrom('auto', 'full', 'calc(1px + 2%)'),
    );
    const between = fc.constantFrom(' ', 'x', ' x ', 'X', '×', ' × ', ',', ', ', '\t', '*');
    const meaning = (text) => (isNaN(text) ? text : `${text}px`);
    const isReadBack = (width, mark, height) =>
      expect(readSize(` ${width}${mark}${height} `)).to.eql([width, height].map(meaning)) && true;
    fc.assert(fc.property(length, between, length, isReadBack), seeded);
  });

  it('never throw, and give what they can read again with no warning', () => {
    const anything = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.anything({ withBigInt: true, withNullPrototype: true }),
    );
    const isStable = (name, value) => {
      const read = readSetting(name, value);
      expect(takeWarnings().length).to.be.at.most(1);
      expect([readSetting(name, read), takeWarnings()]).to.eql([read, []]);
    };
    fc.assert(fc.property(fc.constantFrom(...settings), anything, isStable), { ...seeded, numRuns: 3000 });
  });
});

describe('the default look', () => {
  it('sets a heading in the header at its own size, with no margins', async () => {
    const { title } = await openPopup('<h1 id="title" slot="header">Title</h1>');
    expect([getComputedStyle(title).fontSize, getComputedStyle(title).marginTop]).to.eql(['18px', '0px']);
  });
});

describe('colours', () => {
  it('come from the attributes, with text that can be read on them', async () => {
    const { popup } = await openPopup('Hi', 'color="navy" border-color="red"');
    const style = getComputedStyle(panelOf(popup));
    expect([style.backgroundColor, style.borderTopColor]).to.eql(['rgb(0, 0, 128)', 'rgb(255, 0, 0)']);
    expect(style.color).to.match(/^lch\(100 /);
  });

  it('come from the theme, the backdrop included', async () => {
    const theme =
      '--popup-background:rgb(1,2,3);--popup-color:rgb(4,5,6);--popup-radius:3px;--popup-backdrop:rgb(7,8,9)';
    const { popup } = await openPopup('Hi', `style="${theme}"`);
    const { backgroundColor, color, borderTopLeftRadius } = getComputedStyle(panelOf(popup));
    expect([backgroundColor, color, borderTopLeftRadius]).to.eql(['rgb(1, 2, 3)', 'rgb(4, 5, 6)', '3px']);
    expect(getComputedStyle(page.partOf(page.host(), 'backdrop')).backgroundColor).to.equal('rgb(7, 8, 9)');
  });

  it("follow the page's color-scheme and font", async () => {
    page.addStyle(':root { color-scheme: dark; font-family: monospace }');
    const { color, fontFamily } = getComputedStyle(panelOf((await openPopup()).popup));
    expect(`${color} ${fontFamily}`).to.match(/^rgb\(25\d, 25\d, 25\d\) monospace$/);
  });
});
