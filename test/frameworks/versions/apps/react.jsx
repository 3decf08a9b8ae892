import { showPopupAsync } from 'awaitable-popup';
import { PopupOutlet, reactContent } from 'awaitable-popup/react';
import { Component, createContext, lazy, StrictMode, useContext, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { fail, home, lastingPanel, loading, noteUnmount, offer, say, toastTasks } from './page.mjs';

const User = createContext('nobody');

function Plain({ greeting, dismiss }) {
  const user = useContext(User);
  return <button onClick={() => dismiss(`${greeting}, ${user}`)}>Answer</button>;
}

function Counter({ dismiss }) {
  const user = useContext(User);
  const [count, setCount] = useState(0);
  // Strict mode runs the clean-up once more, straight after the first render.
  const hasCounted = count > 0;
  useEffect(() => (hasCounted ? noteUnmount : undefined), [hasCounted]);
  return (
    <>
      <button id="count" onClick={() => setCount(count + 1)}>
        {count}
      </button>
      <button id="done" onClick={() => dismiss(`${user}: ${count}`)}>
        Done
      </button>
    </>
  );
}

class Base extends Component {
  render() {
    return <Plain {...this.props} />;
  }
}

function Menu({ isOpen, anchor, onDismissed }) {
  const popup = useRef(null);
  useEffect(() => {
    const element = popup.current;
    element.addEventListener('dismissed', onDismissed);
    return () => element.removeEventListener('dismissed', onDismissed);
  }, [onDismissed]);
  useEffect(() => {
    popup.current.anchor = anchor;
    popup.current.open = isOpen;
  }, [anchor, isOpen]);

  return (
    <app-popup ref={popup} id="menu" class="menu" label="Menu" size="240 auto">
      <button data-popup-dismiss="picked">Pick</button>
    </app-popup>
  );
}

const show = (component, options) => () => showPopupAsync(reactContent(component, { greeting: 'Hello' }), options);
const tasks = {
  ...toastTasks(
    () => reactContent(Counter),
    () => reactContent(fail),
  ),
  Plain: show(Plain),
  Modeless: show(Plain, lastingPanel),
  Lazy: show(lazy(() => loading.then(() => ({ default: Plain })))),
  Inheriting: show(class extends Base {}),
  Throwing: show(fail),
  Unloadable: show(lazy(() => loading.then(fail))),
};

function App() {
  const [anchor, setAnchor] = useState();
  const onDismissed = ({ detail }) => {
    setAnchor(undefined);
    say(detail.result ?? detail.reason);
  };
  return (
    <User.Provider value="Ada">
      <button id="menu-button" onClick={(event) => setAnchor(event.currentTarget)}>
        Open menu
      </button>
      <Menu isOpen={anchor !== undefined} anchor={anchor} onDismissed={onDismissed} />
      <PopupOutlet />
    </User.Provider>
  );
}

createRoot(home).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
offer(tasks);
