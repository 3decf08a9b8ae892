import { mailbox } from '../mailbox.js';

export const title = 'Modeless';
export const hint =
  'Press Filter. The page stays usable, and a press outside closes the panel and still lands.';
export const code = [watchFilters];

export const markup = /* HTML */ `
  <app-popup id="filters" label="Filter" size="240"
    anchor="opener" placement="bottom-start" modeless
    history>
    <form id="filter" method="dialog">
      <label>Words <input name="words"></label>
      <label>
        <input name="unread" type="checkbox"> Unread
      </label>
      <label>
        <input name="starred" type="checkbox"> Starred
      </label>
    </form>
    <button slot="footer" type="reset" form="filter">
      Clear
    </button>
  </app-popup>
`;

export function watchFilters(form) {
  form.oninput = () => {
    const filter = Object.fromEntries(new FormData(form));
    mailbox.set({ filter });
  };
  form.onreset = () => mailbox.set({ filter: {} });
}
