// The page's half of each measure. Node calls these as `bench.<name>`.
import { frameWhere, once } from './events.js';

const card = (number) => `<article><h3>Order ${number}</h3>
  <p>Packed on <time>Monday</time>, and sent to <a href="#${number}">the usual address</a>.</p>
  <footer><label><input type="checkbox"> Paid</label><span>3 items</span><button>Edit</button></footer></article>`;
const elementsInCard = 10;

export function scenesFor({ markup, show }) {
  const popups = document.getElementById('popups');
  const yes = () => document.querySelector('.yes');
  let popup, showing, painted, answered;

  /** Waits until the page is at rest, so that work which was put off is counted, and counted here. */
  async function rest() {
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    await frameWhere();
    await new Promise((resolve) => requestIdleCallback(resolve));
  }

  /** Puts closed popups in the page, in place of any before, and waits for them to render. */
  async function declare(kind, count = 1) {
    popups.innerHTML = markup[kind].repeat(count);
    popup = popups.querySelector('.popup');
    await frameWhere();
  }

  return {
    declare,
    rest,

    async fill(elements) {
      const cards = Array.from({ length: elements / elementsInCard }, (_, number) => card(number));
      document.querySelector('main').innerHTML = cards.join('');
      await frameWhere();
      if (innerWidth === document.documentElement.clientWidth) throw new Error('The page shows no scrollbar.');
    },

    /** Makes the next click on the opener request the popup, and says where the opener is. */
    arm() {
      const opener = document.getElementById('opener');
      painted = once(opener, 'click').then(async (click) => {
        click.stopPropagation(); // A popover would take it for a click outside.
        const start = performance.now();
        showing = show(popup);
        await frameWhere(() => document.querySelector('.words')?.checkVisibility({ visibilityProperty: true }));
        return performance.now() - start;
      });
      return centreOf(opener);
    },

    /** Waits for the entrance, and says how long the first paint took and where the button is. */
    async opened() {
      const paint = await painted;
      await showing.opened;
      await rest();
      let click, start;
      addEventListener('click', (event) => ([click, start] = [event, performance.now()]), {
        capture: true,
        once: true,
      });
      // An event has a phase only while it is being dispatched.
      answered = showing.answered.then(() => ({ answer: performance.now() - start, isInClick: !!click.eventPhase }));
      return { paint, button: centreOf(yes()) };
    },

    /** Waits for the exit, and says how long the answer took. */
    async closed() {
      await showing.closed;
      await rest();
      return answered;
    },

    /** Makes a popup, shows it, answers it and removes it, again and again. */
    async repeat(times) {
      for (let time = 0; time < times; time++) {
        await declare('centred');
        const { opened, closed } = show(popup);
        await opened;
        yes().click();
        await closed;
      }
      await declare('centred', 0);
      await rest();
    },
  };
}

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
