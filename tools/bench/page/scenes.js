// The page's half of each measure. Node calls these as `bench.<name>`.
import { frameWhere, once } from './events.js';
import { watchInteraction } from './interactions.js';

const card = (number) => `<article><h3>Order ${number}</h3>
  <p>Packed on <time>Monday</time>, and sent to <a href="#${number}">the usual address</a>.</p>
  <footer><label><input type="checkbox"> Paid</label><span>3 items</span><button>Edit</button></footer></article>`;
const elementsInCard = 10;

export function scenesFor({ jobs, growthJobs }) {
  const popups = document.getElementById('popups');
  const yes = () => find(job.yes ?? '.yes');
  let job, popup, showing, painted, answered, readInteraction, growthSteps;

  /** Waits until the page is at rest, so that work which was put off is counted, and counted here. */
  async function rest() {
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    await frameWhere();
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  }

  /** Puts closed popups in the page, in place of any before. */
  function insert(kind, count) {
    job = jobs[kind];
    popups.innerHTML = (job.markup ?? '').repeat(count);
    popup = popups.querySelector('.popup');
  }

  return {
    rest,

    async declare(kind, count = 1) {
      insert(kind, count);
      await frameWhere();
    },

    async fill(elements, hasOverlayScrollbar) {
      const cards = Array.from({ length: elements / elementsInCard }, (_, number) => card(number));
      document.querySelector('main').innerHTML = cards.join('');
      await frameWhere();
      if (!hasOverlayScrollbar && innerWidth === document.documentElement.clientWidth)
        throw new Error('The page shows no scrollbar.');
    },

    /** Makes the next click on the opener request the popup, and says where the opener is. */
    arm(request) {
      const opener = document.getElementById('opener');
      painted = once(opener, 'click').then(async (click) => {
        click.stopPropagation(); // A popover would take it for a click outside.
        const start = performance.now();
        showing = job.show({ popup, ...request });
        await frameWhere(() => find(job.words ?? '.words')?.checkVisibility({ visibilityProperty: true }));
        return performance.now() - start;
      });
      return centreOf(opener);
    },

    /** Waits for the entrance, and says how long the first paint took and where the button is, if there is one. */
    async opened() {
      const paint = await painted;
      await showing.opened;
      await rest();
      answered = undefined;
      if (showing.end) return { paint };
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
      showing.end?.();
      await showing.closed;
      await rest();
      return answered;
    },

    watchInteraction() {
      readInteraction = watchInteraction();
    },
    readInteraction: () => readInteraction(),

    /** Makes the data for one of the jobs in `growth.js`, so that its steps do not count that work. */
    async startGrowthJob(name, size) {
      growthSteps = growthJobs[name](size);
      await rest();
    },
    async runGrowthStep(name) {
      await growthSteps[name]();
    },

    /** Where the middle of one of the popup's parts is. */
    centreOfPart: (name) => centreOf(popup.shadowRoot.querySelector(`[part=${name}]`)),
    frame: () => frameWhere(),

    /** Asks a question through the script that the page has loaded, and says how long its first paint took. */
    async askByScript() {
      const start = performance.now();
      window.AwaitablePopup.confirmAsync('Delete this order?');
      await frameWhere(() => find('.popup-message')?.checkVisibility({ visibilityProperty: true }));
      return performance.now() - start;
    },

    /** Makes a popup, shows it, answers it and removes it, again and again. */
    async repeat(kind, times) {
      for (let time = 0; time < times; time++) {
        insert(kind, 1);
        const { opened, closed, end } = job.show({ popup, isAnimated: false, count: 3 });
        await opened;
        if (end) end();
        else yes().click();
        await closed;
      }
      insert(kind, 0);
      await rest();
    },
  };
}

/** Looks in all of the page but the cards, since going through those would take time. */
function find(selector) {
  const around = [...document.body.children].filter(({ localName }) => localName !== 'main');
  return around.map((each) => each.querySelector(selector)).find(Boolean);
}

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
