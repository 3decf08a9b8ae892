export const id = 'markup-only';
export const title = 'Markup only';
export const summary = `<code>data-popup-show</code> opens and <code>data-popup-dismiss</code> answers,
  with no script of your own. The outcome is the <code>detail</code> of the <code>dismissed</code> event.`;

export const markup = /* HTML */ `
  <button data-popup-show="share">Share</button>

  <app-popup id="share" anchor="opener" arrow>
    <h3 slot="header">Share this page</h3>
    <p>Who may open the link?</p>
    <button slot="footer" data-popup-dismiss="team">My team</button>
    <button slot="footer" data-popup-dismiss="anyone">Anyone</button>
  </app-popup>
`;
