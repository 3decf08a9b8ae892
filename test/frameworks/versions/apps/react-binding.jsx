// The app for ../../binding-contract.js.
import { Popup, PopupOutlet, usePopup } from 'awaitable-popup/react';
import { createContext, StrictMode, useContext, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { expose, home, initialState, onEvent } from './binding-page.mjs';

const User = createContext('nobody');

function Plain({ greeting, dismiss }) {
  const user = useContext(User);
  return <button onClick={() => dismiss(`${greeting}, ${user}`)}>Answer</button>;
}

function Caller() {
  const ask = usePopup(Plain, { className: 'asked', size: 300 });
  useEffect(() => expose({ ask }), [ask]);
  return null;
}

function App() {
  const [state, replaceState] = useState(initialState);
  const setState = (changes) => replaceState((state) => ({ ...state, ...changes }));
  const popup = useRef(null);
  useEffect(() => expose({ setState, getElement: () => popup.current }), []);

  return (
    <User.Provider value="Ada">
      <p id="state">{String(state.open)}</p>
      <button onClick={() => setState({ open: true })}>Open</button>
      <button data-popup-show="bound">Show</button>
      {state.hasPopup && (
        <Popup
          ref={popup}
          id="bound"
          className="mine"
          open={state.open}
          onOpenChange={(open) => setState({ open })}
          keepMounted={state.keepMounted}
          closeButton={state.closeButton}
          size={state.size}
          whenBusy={state.whenBusy}
          onOpening={onEvent}
          onOpened={onEvent}
          onDismissing={onEvent}
          onDismissed={onEvent}
          onClosed={onEvent}
        >
          {({ dismiss }) => (
            <>
              <h2 slot="header">Rename</h2>
              <input id="name" />
              <button slot="footer" onClick={() => dismiss('saved')}>
                Save
              </button>
            </>
          )}
        </Popup>
      )}
      {state.hasCaller && <Caller />}
      <PopupOutlet />
    </User.Provider>
  );
}

createRoot(home).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
