import { mount, next } from './page.js';

/** Loads a page of test/fixtures in a frame that fills the screen, and gives its window. They use the built files. */
export async function loadPage(name) {
  const style = 'position:fixed;inset:0;width:100%;height:100%;border:0';
  const { frame } = mount(`<iframe id="frame" style="${style}" src="/test/fixtures/${name}"></iframe>`);
  await next(frame, 'load');
  frame.contentWindow.focus();
  return frame.contentWindow;
}
