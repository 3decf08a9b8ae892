// The markup that the three versions share.
import { html } from './html.js';
import { versions } from './versions/index.js';

/** Where a project's form comes from, and where it is sent. A new project has no id. */
const formUrl = (version, id) => (id ? `${version.path}/${id}/edit` : `${version.path}/new`);

export const flashMessage = (text) => html`<popup-toast icon="success">${text}</popup-toast>`;

export const dismissEditor = html`<popup-dismiss value="saved"></popup-dismiss>`;

function rowMenu(version, { id, name }) {
  const deleteUrl = `${version.path}/${id}/delete`;
  return html`
    <button
      id="actions-${id}"
      class="more"
      data-popup-show="menu-${id}"
      aria-haspopup="menu"
      aria-label="Actions for ${name}"
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 12h.01M12 12h.01M19 12h.01" /></svg>
    </button>
    <app-popup menu id="menu-${id}" placement="bottom-end">
      <a href="${version.path}/${id}" ${version.linkAttributes}>Open</a>
      ${version.editButton(formUrl(version, id), (attributes) => html`<button type="submit" ${attributes}>Edit</button>`)}
      <hr />
      <form
        method="post"
        action="${deleteUrl}"
        ${version.deleteAttributes(deleteUrl, `Delete “${name}”? This cannot be undone.`)}
        data-popup-confirm-affirmative="Delete"
        data-popup-confirm-destructive
      >
        <button class="popup-destructive">Delete</button>
      </form>
    </app-popup>
  `;
}

function row(version, project) {
  return html`
    <li id="project-${project.id}">
      <div>
        <a href="${version.path}/${project.id}" ${version.linkAttributes}>${project.name}</a>
        <p>${project.description}</p>
      </div>
      ${rowMenu(version, project)}
    </li>
  `;
}

export function projectList(version, projects) {
  if (projects.length === 0) return html`<p class="empty">There are no projects yet.</p>`;
  return html`<ul>
    ${projects.map((project) => row(version, project))}
  </ul>`;
}

function field(name, label, draft, errors) {
  const error = errors[name];
  const hasFocus = name === (Object.keys(errors)[0] ?? 'name');
  return html`
    <div class="field">
      <label for="${name}">${label}</label>
      <input
        id="${name}"
        name="${name}"
        value="${draft[name]}"
        autocomplete="off"
        ${hasFocus && html`autofocus`}
        ${error && html`aria-invalid="true" aria-describedby="${name}-error"`}
      />
      ${error && html`<p id="${name}-error" class="error">${error}</p>`}
    </div>
  `;
}

export function projectForm(version, draft, errors = {}) {
  const url = formUrl(version, draft.id);
  return html`
    <form class="editor" method="post" action="${url}" ${version.formAttributes(url)}>
      <h2>${draft.id ? 'Edit project' : 'New project'}</h2>
      ${field('name', 'Name', draft, errors)} ${field('description', 'Description (optional)', draft, errors)}
      <div class="buttons">
        <button type="button" class="button" data-popup-dismiss>Cancel</button>
        <button class="button primary">Save</button>
      </div>
    </form>
  `;
}

export function listView(version, projects, form) {
  const newButton = (attributes) =>
    html`<button type="submit" class="button primary" ${attributes}>New project</button>`;
  return html`
    <div class="title">
      <h1>Projects</h1>
      ${version.editButton(formUrl(version), newButton)}
    </div>
    <div id="projects" class="card">${projectList(version, projects)}</div>
    ${version.editor(form)}
  `;
}

export function detailView(version, title, text) {
  return html`
    <div class="title">
      <h1>${title}</h1>
      <a class="button" href="${version.path}/" ${version.linkAttributes}>All projects</a>
    </div>
    <p id="details" class="card">${text}</p>
  `;
}

export function page(version, { title, content, flash, nonce }) {
  const tab = (other) =>
    html`<a href="${other.path}/" ${other === version && html`aria-current="true"`}>${other.label}</a>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · ${version.label}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/style.css" />
        <script src="/dist/awaitable-popup.lazy.min.js" defer></script>
        ${version.head(nonce)}
      </head>
      <body>
        <header>
          <span class="brand"><img src="/icon.svg" alt="" width="24" height="24" />awaitable-popup</span>
          <!-- Each version has its own scripts, so these links load a whole page. -->
          <nav aria-label="Version" data-turbo="false">${versions.map(tab)}</nav>
        </header>
        <main>${content}</main>
        <footer>${version.summary} All three versions show the same data.</footer>
        <div id="flash">${flash && flashMessage(flash)}</div>
      </body>
    </html>`;
}
