// Jobs whose cost depends on a size. Each sets itself up, and gives the steps that are measured, by name and in order.
import {
  chooseAsync,
  dismissAll,
  dismissToasts,
  formAsync,
  menuAsync,
  PopupController,
  promptAsync,
  toastAsync,
} from '../../../dist/index.js';
import { once } from './events.js';

const range = (size, make) => Array.from({ length: size }, (_, index) => make(index));
const firstNames = ['Ann', 'Zoë', 'Omar', 'Kenji', 'Maria', 'Łukasz', 'Priya'];
const people = (size) =>
  range(size, (id) => ({ label: `${firstNames[id % firstNames.length]} Lee ${id}`, hint: 'Sales', value: { id } }));

function open(request) {
  const opened = once(document, 'opened', { capture: true });
  request();
  return opened;
}

function close(action = dismissAll) {
  const closed = once(document, 'closed', { capture: true });
  action();
  return closed;
}

function form(size, field) {
  const fields = Object.fromEntries(range(size, (index) => [`field${index}`, field]));
  return {
    open: () => open(() => formAsync('Details', fields)),
    confirm: () => close(() => document.querySelector('.popup-affirmative').click()),
  };
}

export const growthJobs = {
  fields: (size) => form(size, { initial: 'Ada', validate: (text) => text !== '' }),
  'late fields'(size) {
    const { promise, resolve } = Promise.withResolvers();
    const { open, confirm } = form(size, { type: 'select', choices: promise });
    return { open, load: () => resolve(['Yes', 'No']), confirm };
  },
  updates(size) {
    const controller = new PopupController();
    return {
      open: () => open(() => promptAsync('Name?', { controller })),
      update: () => range(size, (index) => controller.update({ message: `Step ${index}` })),
      close,
    };
  },
  list(size) {
    const controller = new PopupController();
    const [before, after] = [people(size), people(size).reverse()];
    const initial = before.map(({ value }) => value);
    return {
      open: () => open(() => chooseAsync('Who?', before, { multiple: true, initial, controller })),
      update: () => controller.update({ choices: after }),
      close,
    };
  },
  menu(size) {
    const items = people(size);
    return { open: () => open(() => menuAsync(items, { anchor: 'opener' })), close };
  },
  toasts: (size) => ({
    open: () => void range(size, (index) => toastAsync(`Saved ${index}`, { timeout: 0 })),
    close: () => void dismissToasts(),
  }),
  picker(size) {
    const choices = people(size);
    return { open: () => open(() => chooseAsync('Assign to', choices, { search: true })), close };
  },
};
