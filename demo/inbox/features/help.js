import 'awaitable-popup/menu';

export const title = 'In HTML';
export const hint =
  'Press Help. This menu needs awaitable-popup/menu, and no script of its own. Its button has data-popup-show="help".';

export const markup = /* HTML */ `
  <app-popup id="help" menu placement="bottom-end">
    <button data-popup-show="about">About</button>
    <hr />
    <a href="#playground">Go to the playground</a>
    <a href="demo/trips/index.html">Open the trips app</a>
  </app-popup>

  <app-popup id="about" size="320" close-button>
    <h3 slot="header">About this inbox</h3>
    <p>The mails are samples, and none is really sent.</p>
  </app-popup>
`;
