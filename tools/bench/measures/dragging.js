import { largePage } from '../contenders.js';

const moves = 40;
/** How far each move goes up, in px. */
const stride = 5;
/** The part that each kind is dragged by. */
const grips = { sheet: 'handle', movable: 'header' };
/** A layout or restyle of more than this many objects is not the popup's alone. */
const mostInPopup = 200;

const isOfPage = ({ name, args }) =>
  (name === 'Layout' && args.beginData?.dirtyObjects > mostInPopup) ||
  (name === 'UpdateLayoutTree' && args.elementCount > mostInPopup);

async function open(rig, contender, kind, isAnimated) {
  await rig.load(contender, largePage);
  await rig.call('declare', kind);
  await rig.driver.click(await rig.call('arm', { isAnimated }));
  await rig.call('opened');
}

/** Presses, moves once in each frame and lets go. Gives the main-thread time of each frame. */
async function drag(rig, part) {
  const { driver } = rig;
  const from = await rig.call('centreOfPart', part);
  await driver.mouseMove(from);
  const steps = Array.from({ length: moves }, (_, index) => ({ x: from.x, y: from.y - (index + 1) * stride }));
  const frames = [];
  const timeFrame = async (input) => frames.push(await rig.mainThreadTime(() => input().then(() => rig.call('frame'))));

  await timeFrame(() => driver.mouseDown());
  for (const point of steps) await timeFrame(() => driver.mouseMove(point));
  const to = await rig.call('centreOfPart', part);
  if (from.y - to.y < (moves * stride) / 2) throw new Error(`The ${part} did not follow the pointer.`);
  await timeFrame(() => driver.mouseUp());
  await rig.call('rest');
  return frames;
}

/** What dragging a sheet or a movable panel costs on the large page. */
export async function measureDragging(rig, contenders) {
  const samples = [];
  for (const [kind, part] of Object.entries(grips)) {
    for (const contender of contenders.filter(({ kinds }) => kinds.includes(kind))) {
      for (const isAnimated of [true, false]) {
        await open(rig, contender, kind, isAnimated);
        const frames = await drag(rig, part);
        // Not the drag that is timed: to trace a layout, Chromium counts every object of the page.
        await open(rig, contender, kind, isAnimated);
        const events = await rig.timeline(() => drag(rig, part));
        const where = { id: contender.id, kind, isAnimated };
        samples.push({ ...where, pageLayouts: events.filter(isOfPage).length, longestFrame: Math.max(...frames) });
        samples.push(...frames.map((frame) => ({ ...where, frame })));
      }
    }
  }
  return samples;
}
