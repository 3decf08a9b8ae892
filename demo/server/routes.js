// What each address does. Each function returns a reply: `{ status, type, headers, body }`, all of them optional.
import { detailView, dismissEditor, flashMessage, listView, page, projectForm, projectList } from './views.js';

/** A cookie carries the flash message across a redirect. The page that shows the message deletes the cookie. */
const flashCookie = ({ path }, text) =>
  `projects-flash=${encodeURIComponent(text)}; Path=${path}; Max-Age=${text ? 60 : 0}; HttpOnly; SameSite=Strict`;

function readFlash({ headers }) {
  const cookie = headers.cookie?.split('; ').find((pair) => pair.startsWith('projects-flash='));
  return new URLSearchParams(cookie).get('projects-flash') ?? undefined;
}

function showPage({ version, request, nonce }, title, content) {
  const flash = readFlash(request);
  const headers = flash ? { 'set-cookie': flashCookie(version, '') } : {};
  return { headers, body: page(version, { title, content, flash, nonce }) };
}

function showList(context, form) {
  return showPage(context, 'Projects', listView(context.version, context.projects.all(), form));
}

function showForm(context, draft, errors) {
  const { version, request } = context;
  const form = projectForm(version, draft, errors);
  return version.wantsFragment(request) ? { body: version.formReply(form) } : showList(context, form);
}

function showChange({ version, request, projects }, message, dismiss) {
  if (!version.wantsFragment(request)) {
    return { status: 303, headers: { location: `${version.path}/`, 'set-cookie': flashCookie(version, message) } };
  }
  const list = projectList(version, projects.all());
  return { type: version.changeType, body: version.changeReply({ list, flash: flashMessage(message), dismiss }) };
}

function save(context, id) {
  const { projects, fields } = context;
  const draft = { id, name: fields.get('name') ?? '', description: fields.get('description') ?? '' };
  const errors = projects.validate(draft);
  if (Object.keys(errors).length > 0) return { ...showForm(context, draft, errors), status: 422 };
  return showChange(context, `Saved “${projects.save(draft).name}”`, dismissEditor);
}

function remove(context, { id, name }) {
  context.projects.delete(id);
  return showChange(context, `Deleted “${name}”`);
}

function showProject(context, { name, description }) {
  return showPage(context, name, detailView(context.version, name, description || 'This project has no description.'));
}

function showNotFound(context) {
  const view = detailView(context.version, 'Not found', 'There is no such project. It may have been deleted.');
  return { ...showPage(context, 'Not found', view), status: 404 };
}

/** `path` is what follows the version's own path, as `/3/edit`. */
export function route(context, path) {
  const { method } = context.request;
  if (method === 'GET' && path === '/') return showList(context);
  if (method === 'GET' && path === '/new') return showForm(context, { name: '', description: '' });
  if (method === 'POST' && path === '/new') return save(context);

  const [, id, action] = /^\/(\d+)(.*)/.exec(path) ?? [];
  const project = context.projects.find(Number(id));
  if (!project) return showNotFound(context);
  if (method === 'GET' && action === '') return showProject(context, project);
  if (method === 'GET' && action === '/edit') return showForm(context, project);
  if (method === 'POST' && action === '/edit') return save(context, project.id);
  if (method === 'POST' && action === '/delete') return remove(context, project);
  return showNotFound(context);
}
