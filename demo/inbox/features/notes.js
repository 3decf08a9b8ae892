import 'awaitable-popup/drag';

export const title = 'Tool panel';
export const hint =
  'Press Notes. Drag the panel by its title and pull its edges, with awaitable-popup/drag.';

export const markup = /* HTML */ `
  <app-popup id="notes" size="300 240" close-button
    modeless light-dismiss="escape" movable resizable>
    <h3 slot="header">Notes</h3>
    <textarea aria-label="Notes"
      placeholder="Write something down"></textarea>
  </app-popup>
`;
