import { ancestors } from '../../src/platform/dom/tree.js';

/** The WCAG luminance of some CSS colours, each painted over the last. */
function luminanceOf(colors) {
  const canvas = document.createElement('canvas').getContext('2d');
  for (const color of colors) Object.assign(canvas, { fillStyle: color }).fillRect(0, 0, 1, 1);
  const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
    .map((channel) => channel / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of an element's text against the background colours around it. */
export function contrastOf(element) {
  const backgrounds = ancestors(element).map((around) => getComputedStyle(around).backgroundColor);
  const behind = ['#fff', ...backgrounds.reverse()];
  const both = [behind, [...behind, getComputedStyle(element).color]].map((colors) => luminanceOf(colors) + 0.05);
  return Math.max(...both) / Math.min(...both);
}
