import { expect } from '@open-wc/testing';
import { confirmAsync } from '../../src/index.js';
import { emulateMedia } from '../support/input.js';
import * as page from '../support/page.js';

const schemeOf = (element) => getComputedStyle(element).colorScheme;

describe('a ready-made popup, when the page switches themes', () => {
  let app;
  const toggleClassOf = (find) => {
    page.afterTest(() => find().classList.remove('dark'));
    return (isDark) => find().classList.toggle('dark', isDark);
  };
  const ways = {
    'a class on the root': () => {
      page.addStyle('.dark body { background: #111 }');
      return toggleClassOf(() => document.documentElement);
    },
    'a class on a wrapper': () => {
      page.addStyle('#app.dark { background: #111 }');
      return toggleClassOf(() => app);
    },
    'a background that fades': () => {
      page.addStyle('#app { background: #fff; transition: background 80ms step-end } #app.dark { background: #111 }');
      return toggleClassOf(() => app);
    },
    'another style sheet': () => {
      const style = page.addStyle('');
      return (isDark) => (style.textContent = isDark ? 'body { background: #111 }' : '');
    },
  };

  async function ask(height = '100vh') {
    page.addStyle(`body { margin: 0 } #app { height: ${height} }`);
    const mounted = page.mount('<div id="app"><button id="opener">Open</button></div>');
    ({ app } = mounted);
    mounted.opener.focus();
    confirmAsync('Sure?');
    return page.shown();
  }

  async function expectToFollow(popup, setDark) {
    expect(schemeOf(popup)).to.equal('normal');
    await setDark(true);
    await page.until(() => schemeOf(popup) === 'dark');
    await setDark(false);
    await page.until(() => schemeOf(popup) === 'normal');
  }

  for (const [how, prepare] of Object.entries(ways)) {
    it(`follows ${how}, there and back`, async () => {
      const setDark = prepare();
      await expectToFollow(await ask('90vh'), setDark);
    });
  }

  // In Chromium the scroll lock repaints the root's background, to dim the scrollbar's gutter.
  for (const how of ['a class on the root', 'a class on a wrapper']) {
    it(`follows ${how} on a page that scrolls`, async () => {
      page.addStyle(':root { scrollbar-gutter: stable; --popup-backdrop: #000c }');
      const setDark = ways[how]();
      await expectToFollow(await ask('300vh'), setDark);
    });
  }

  page.itWithMedia({ colorScheme: 'light' }, 'follows the system, through a media query', async () => {
    page.addStyle('@media (prefers-color-scheme: dark) { body { background: #111 } }');
    await expectToFollow(await ask(), (isDark) => emulateMedia({ colorScheme: isDark ? 'dark' : 'light' }));
  });

  it('gives way to a color-scheme that the page sets later', async () => {
    page.addStyle('body { background: #111 }');
    const popup = await ask();
    expect(schemeOf(popup)).to.equal('dark');
    page.addStyle(':root { color-scheme: light }');
    await page.until(() => schemeOf(popup) === 'light');
  });
});
