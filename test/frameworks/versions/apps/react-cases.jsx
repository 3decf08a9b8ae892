// Uses of Popup and usePopup that only React has. The page is rendered to HTML first, and then hydrated.
import 'awaitable-popup';
import { definePopupElements } from 'awaitable-popup/elements';
import { Popup, PopupOutlet, usePopup } from 'awaitable-popup/react';
import { lazy, startTransition, StrictMode, useEffect, useRef, useState, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { home, loading, offer, say } from './page.mjs';

definePopupElements({ popup: 'my-popup', host: 'my-host' });

const hasCustomElementProps = !version.startsWith('18.');
const Lazy = lazy(() => loading.then(() => ({ default: () => <input id="loaded" /> })));
const Question = ({ dismiss }) => <button onClick={() => dismiss('answered')}>Answer</button>;

function AsksAtOnce() {
  const ask = usePopup(Question);
  const hasAsked = useRef(false);
  useEffect(() => {
    if (!hasAsked.current) ask().then(({ result, reason }) => say(result ?? reason));
    hasAsked.current = true;
  }, [ask]);
  return null;
}

function App() {
  const [shown, setShown] = useState(location.search.slice(1));
  const [openings, setOpenings] = useState(0);
  const bind = (id) => ({
    id,
    label: id,
    open: shown === id,
    onOpenChange: (isOpen) => setShown(isOpen ? id : ''),
    onOpening: () => setOpenings((count) => count + 1),
  });
  useEffect(() => offer({}), []);

  return (
    <>
      <p id="shown">{shown}</p>
      <p id="openings">{openings}</p>
      {['first', 'slow', 'stubborn', 'lazy', 'renamed', 'asking', 'bare'].map((id) => (
        <button key={id} onClick={() => setShown(id)}>
          {id}
        </button>
      ))}
      <Popup {...bind('first')} keepMounted>
        <button id="next" onClick={() => setShown('second')}>
          Next
        </button>
      </Popup>
      <Popup {...bind('second')}>
        <input id="name" />
      </Popup>
      <Popup {...bind('slow')} onOpenChange={() => startTransition(() => setShown(''))}>
        Slow
      </Popup>
      <Popup {...bind('stubborn')} onOpenChange={() => {}}>
        Stubborn
      </Popup>
      <Popup {...bind('lazy')}>
        <Lazy />
      </Popup>
      <Popup {...bind('renamed')} tag="my-popup">
        <input id="other" />
      </Popup>
      {hasCustomElementProps && (
        <app-popup id="bare" label="bare" open={shown === 'bare'} ondismissed={() => setShown('')} />
      )}
      {shown === 'asking' && <AsksAtOnce />}
      <PopupOutlet />
    </>
  );
}

const app = (
  <StrictMode>
    <App />
  </StrictMode>
);
// React 18 warns of layout effects in `renderToString`, which the adapter avoids only where there is no document.
const { error } = console;
console.error = () => {};
home.innerHTML = renderToString(app);
console.error = error;
window.serverNode = document.querySelector('#next');
if (location.search === '?early') document.querySelector('#second').showAsync();
hydrateRoot(home, app);
