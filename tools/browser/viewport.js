/** The size every page starts with. */
export const defaultViewport = { width: 800, height: 600 };

/** Runs in the page. A browser acknowledges a resize before the page's own process has heard of it. */
export async function untilViewportIs({ width, height }) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const deadline = performance.now() + 5000;
  // At least one frame, because `resize` is dispatched at the start of one.
  do {
    await nextFrame();
    if (performance.now() > deadline) {
      throw new Error(`The viewport is ${innerWidth}x${innerHeight}, and did not become ${width}x${height}.`);
    }
  } while (innerWidth !== width || innerHeight !== height);
  await nextFrame();
}
