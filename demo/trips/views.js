import { command, ViewLocator } from 'awaitable-popup/services';
import { html } from 'lit';
import { TripsViewModel } from './pages.js';
import { NightsViewModel, ReviewViewModel, WizardViewModel } from './wizard.js';

const summaryOf = ({ place, nights }) => `${place}, ${nights} ${nights === 1 ? 'night' : 'nights'}`;

const tripsView = ({ viewModel }) => html`
  <ul class="trips">
    ${viewModel.trips.items.map(
      (trip) => html`<li><button ${command(viewModel.plan, trip)}>${summaryOf(trip)}</button></li>`,
    )}
  </ul>
  <p role="status">${viewModel.status}</p>
  <button slot="footer" ${command(viewModel.signOut)}>Sign out</button>
  <button slot="footer" class="main" ${command(viewModel.plan)}>Plan a trip</button>
`;

const wizardView = ({ viewModel }) => html`
  <popup-nav>
    <popup-page heading=${viewModel.title}>
      <p>Step 1 of 3</p>
      <form id="place" @input=${({ target }) => viewModel.edit({ place: target.value })}>
        <label>Place <input autofocus value=${viewModel.draft.place} /></label>
      </form>
      <button slot="footer" form="place" class="main" ${command(viewModel.next)}>Next</button>
    </popup-page>
  </popup-nav>
`;

const nightsView = ({ viewModel }) => html`
  <p>Step 2 of 3</p>
  <form id="nights" @input=${({ target }) => viewModel.edit({ nights: Number(target.value) })}>
    <label>Nights <input type="number" min="1" autofocus value=${viewModel.draft.nights} /></label>
  </form>
  <button slot="footer" form="nights" class="main" ${command(viewModel.next)}>Review</button>
`;

const reviewView = ({ viewModel }) => html`
  <p>Step 3 of 3</p>
  <strong>${summaryOf(viewModel.draft)}</strong>
  <button slot="footer" ${command(viewModel.delete)}>Delete</button>
  <button slot="footer" class="main" autofocus ${command(viewModel.save)}>Save</button>
`;

export const views = new ViewLocator()
  .register(TripsViewModel, tripsView)
  .register(WizardViewModel, wizardView)
  .register(NightsViewModel, nightsView)
  .register(ReviewViewModel, reviewView);
