import type { PopupOutcome } from 'awaitable-popup';
import { Popup } from 'awaitable-popup/react';
import { useState } from 'react';

export function Bound({ startsOpen }: { startsOpen: boolean }) {
  const [isOpen, setOpen] = useState(startsOpen);
  const [isPresent, setPresent] = useState(true);
  const [isKept, setKept] = useState(false);
  const [{ anchor, size }, setPlace] = useState({ anchor: 'menu-button', size: '240 auto' });
  const [count, setCount] = useState(0);
  const [outcome, setOutcome] = useState<PopupOutcome>();

  function remove() {
    setPresent(false);
    setOpen(false);
  }

  return (
    <section id="bound">
      <button id="menu-button" onClick={() => setOpen(true)}>
        Open menu
      </button>{' '}
      <span id="menu-state">{isOpen ? 'open' : 'closed'}</span> <output>{JSON.stringify(outcome)}</output>
      {isPresent && (
        <Popup
          id="menu"
          label="Menu"
          open={isOpen}
          onOpenChange={setOpen}
          keepMounted
          anchor={anchor}
          size={size}
          onDismissing={(event) => isKept && event.preventDefault()}
          onDismissed={(event) => setOutcome(event.detail)}
        >
          <p id="count">Count: {count}</p>
          <button onClick={() => setCount(count + 1)}>Add one</button>
          <button onClick={() => setPlace({ anchor: 'menu-state', size: '320 auto' })}>Move</button>
          <p>
            <label>
              <input type="checkbox" checked={isKept} onChange={(event) => setKept(event.target.checked)} />
              Keep open
            </label>
          </p>
          <button data-popup-dismiss="picked">Pick</button>
          <button onClick={() => setOpen(false)}>Close</button>
          <button onClick={remove}>Remove</button>
        </Popup>
      )}
    </section>
  );
}
