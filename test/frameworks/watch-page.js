/** Runs in the page before the app does, and notes in `window.seen` what a test cannot ask about afterwards. */
export function watchPage() {
  const seen = (window.seen = { complaints: [], serverNode: null, hasFlashed: false });
  for (const level of ['warn', 'error']) console[level] = (...words) => seen.complaints.push(words.join(' '));
  addEventListener('error', ({ message }) => seen.complaints.push(message));
  addEventListener('unhandledrejection', ({ reason }) => seen.complaints.push(String(reason)));

  function look() {
    const content = document.querySelector('#menu:not([state]) #count');
    if (content?.checkVisibility()) seen.hasFlashed = true;
  }
  // Parsing ends before any module runs, so this is the server's HTML, even if no frame was painted of it.
  const onParsed = () => {
    seen.serverNode = document.querySelector('#count');
    look();
  };
  document.addEventListener('readystatechange', onParsed, { once: true });
  requestAnimationFrame(function onFrame() {
    look();
    requestAnimationFrame(onFrame);
  });
}
