/** Whether this is jsdom or happy-dom, as in an app's unit tests. */
export function isSimulatedDom(): boolean {
  return /\b(jsdom|HappyDOM)\//.test(document.defaultView?.navigator.userAgent ?? '');
}
