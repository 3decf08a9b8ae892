// Compiled, never run. A line under @ts-expect-error fails the compilation if it stops being an error.
import {
  alertAsync,
  askAsync,
  chooseAsync,
  confirmAsync,
  formAsync,
  menuAsync,
  watchMenuButton,
  PopupController,
  promptAsync,
  withLoaderAsync,
  showPopupAsync,
  toastAsync,
  withToastAsync,
  type AppPopup,
  type CheckboxField,
  type PopupContent,
  type PopupContext,
  type RangeField,
} from 'awaitable-popup';
import { typeOf } from './type-of.js';

declare const popup: AppPopup<'yes' | 'no'>;
declare const content: PopupContent<number>;

// The result's type comes from the source.
typeOf((await showPopupAsync(popup)).result).is<'yes' | 'no' | undefined>(true);
typeOf((await popup.showAsync()).result).is<'yes' | 'no' | undefined>(true);
typeOf((await showPopupAsync(content)).result).is<number | undefined>(true);
typeOf((await showPopupAsync(({ dismiss }: PopupContext<Date>) => dismiss())).result).is<Date | undefined>(true);

// An id knows no type, unless the caller gives one.
typeOf((await showPopupAsync('sure')).result).is<unknown>(true);
typeOf((await showPopupAsync<string>('sure')).result).is<string | undefined>(true);

// Nor does a plain node.
typeOf((await showPopupAsync(document.createElement('div'))).result).is<unknown>(true);

// Guards and events get it too.
showPopupAsync(content, { beforeDismiss: ({ result }) => typeOf(result).is<number | undefined>(true) });
popup.addEventListener('dismissed', ({ detail }) => typeOf(detail.result).is<'yes' | 'no' | undefined>(true));

// The tags are known.
typeOf(document.createElement('app-popup')).is<AppPopup>(true);

// @ts-expect-error -- the check itself can fail
typeOf(JSON.parse('1')).is<number>(true);
// @ts-expect-error -- not one of the popup's answers
popup.dismiss('maybe');
// @ts-expect-error -- not the content's kind of answer
showPopupAsync<number>(({ dismiss }) => dismiss('one'));
// @ts-expect-error -- the content answers with a number
showPopupAsync<string>(content);
// @ts-expect-error -- the popup answers with a string
showPopupAsync<number>(popup);
// @ts-expect-error -- there may be no result
(await showPopupAsync(content)).result.toFixed();
// @ts-expect-error -- not a source
showPopupAsync(42);
// @ts-expect-error -- not a placement
showPopupAsync('sure', { placement: 'middle' });

// Ready-made popups.
typeOf(await alertAsync(new Error('Oops'))).is<void>(true);
typeOf(await confirmAsync('Sure?')).is<boolean>(true);
typeOf(await promptAsync('Name?', 'Ada')).is<string | null>(true);
typeOf(await promptAsync('Name?', { validate: (name) => name.length > 1 })).is<string | null>(true);
typeOf(await promptAsync('Age?', { type: 'number', action: (age) => age.toFixed() })).is<number | null>(true);
typeOf(await promptAsync('Size?', { type: 'select', choices: ['S', 'M'] })).is<'S' | 'M' | null>(true);
typeOf(await chooseAsync('Which?', ['a', { label: 'None', value: 0 }])).is<'a' | 0 | null>(true);
typeOf(await withLoaderAsync(async ({ signal }) => signal.aborted)).is<boolean>(true);
const values = await formAsync(
  'About you',
  {
    name: { label: 'Name' },
    nick: { validate: (nick) => nick.length > 1 || 'Too short' },
    age: { type: 'number', validate: (age) => age > 0 },
    pets: { type: 'number', required: false },
    news: { type: 'checkbox' },
    size: { type: 'select', choices: ['S', { label: 'Other', value: null }] },
  },
  { action: ({ age }) => age.toFixed() },
);
type Values = { name: string; nick: string; age: number; pets: number | null; news: boolean; size: 'S' | null };
typeOf(values).is<Values | null>(true);

const sizes = [{ label: 'Small', choices: [1, 2] }];
typeOf(await chooseAsync('Which?', ['a', { label: 'More', choices: ['b', { label: 'C', value: 3 }] }])).is<
  'a' | 'b' | 3 | null
>(true);
typeOf(await chooseAsync('Which?', [{ label: 'A', value: 'a', choices: ['b'] }])).is<'a' | null>(true);
typeOf(await chooseAsync('Which?', Promise.resolve(sizes))).is<number | null>(true);
typeOf(await chooseAsync('Who?', ['a', { label: 'B', hint: 'Sales', value: 2 }], { search: true })).is<'a' | 2 | null>(
  true,
);
typeOf(await chooseAsync('Which?', sizes, { search: true, multiple: true })).is<number[] | null>(true);
declare function findCities(query: string, signal: AbortSignal): Promise<{ label: string; value: Date }[]>;
typeOf(await chooseAsync('City', (query, { signal }) => findCities(query, signal))).is<Date | null>(true);
typeOf(await chooseAsync('City', (query) => [query, { label: 'More', choices: [1] }])).is<string | 1 | null>(true);
typeOf(
  await chooseAsync('City', (query, { signal }) => findCities(query, signal), {
    multiple: true,
    action: (cities) => cities.map((city) => city.getTime()),
  }),
).is<Date[] | null>(true);
// @ts-expect-error -- a search function gives a list
chooseAsync('City', (query) => query);
typeOf(await chooseAsync('Which?', ['a', 'b'], { multiple: true, initial: ['a'], action: (all) => all.join() })).is<
  ('a' | 'b')[] | null
>(true);
typeOf(await promptAsync('When?', { type: 'time', validate: (time) => time > '09:00' })).is<string | null>(true);
typeOf(await promptAsync('How loud?', { type: 'range', action: (level) => level.toFixed() })).is<number | null>(true);
typeOf(await promptAsync('Photo?', { type: 'file', validate: (file) => file.size > 0 })).is<File | null>(true);
typeOf(await promptAsync('Photos?', { type: 'file', multiple: true })).is<File[] | null>(true);
await promptAsync('Photo?', { type: 'file', required: true, action: (file) => typeOf(file).is<File>(true) });
await promptAsync('Photos?', { type: 'file', multiple: true, validate: (files) => typeOf(files).is<File[]>(true) });
await promptAsync('Agree?', { type: 'checkbox', action: (isTicked) => typeOf(isTicked).is<boolean>(true) });
await promptAsync('Size?', { type: 'radio', choices: ['S', 'M'], action: (size) => typeOf(size).is<'S' | 'M'>(true) });
declare const either: CheckboxField | RangeField;
typeOf(await promptAsync('Which?', either)).is<boolean | number | null>(true);
const order = await formAsync('Order', {
  ink: { type: 'color' },
  week: { type: 'week' },
  copies: { type: 'range', validate: (copies) => copies > 0 },
  side: { type: 'radio', choices: ['front', 'back'] },
  fold: { type: 'radio', choices: ['half'], required: false },
  size: { type: 'select', choices: Promise.resolve(sizes), placeholder: 'Size' },
  trim: { type: 'select', choices: ['round'], placeholder: 'None', required: false },
  extras: { type: 'select', choices: ['gloss', 'staple'], multiple: true },
  cover: { type: 'file', validate: (file) => file.size > 0 },
  text: { type: 'file', required: true },
  pictures: { type: 'file', multiple: true, validate: (files) => files.length < 9 },
});
type Order = {
  ink: string;
  week: string;
  copies: number;
  side: 'front' | 'back';
  fold: 'half' | null;
  size: number;
  trim: 'round' | null;
  extras: ('gloss' | 'staple')[];
  cover: File | null;
  text: File;
  pictures: File[];
};
typeOf(order).is<Order | null>(true);

// @ts-expect-error -- several choices start from an array
chooseAsync('Which?', ['a', 'b'], { multiple: true, initial: 'a' });
// @ts-expect-error -- neither text nor options
promptAsync('Age?', 42);
// @ts-expect-error -- not an option
promptAsync('Name?', { intial: 'Ada' });
// @ts-expect-error -- a select needs choices
promptAsync('Size?', { type: 'select' });
// @ts-expect-error -- a slider starts with a number
promptAsync('How loud?', { type: 'range', initial: 'ten' });
// @ts-expect-error -- a slider gives a number
promptAsync('How loud?', { type: 'range', action: (level) => level.trim() });
// @ts-expect-error -- radios need choices
formAsync('Side', { side: { type: 'radio' } });
// @ts-expect-error -- not one of the choices
chooseAsync('Which?', ['a', 'b'], { initial: 'c' });
// @ts-expect-error -- a number field starts with a number
formAsync('Age', { age: { type: 'number', initial: 'ten' } });
// @ts-expect-error -- there is no such field
formAsync('Name', { name: { label: 'Name' } }, { action: ({ nmae }) => nmae });

// The buttons type the answer, with no `as const`.
typeOf(await askAsync('Save?', ['No', 7, { label: 'Yes', value: true, action: () => 1 }])).is<'No' | 7 | true | null>(
  true,
);
await askAsync('Save?', ['No', 'Yes'], { action: (value) => typeOf(value).is<'No' | 'Yes'>(true) });
typeOf(await askAsync('Save?', ['No', 'Yes'], { controller: new PopupController() })).is<'No' | 'Yes' | null>(true);
// @ts-expect-error A button needs a value.
await askAsync('Save?', [{ label: 'Yes' }]);
// @ts-expect-error There is no such icon.
await alertAsync('Saved', { icon: 'tick' });
// @ts-expect-error There is no such role.
await alertAsync('Saved', { classes: { confirmButton: 'btn' } });

// A menu's items type its answer, at any depth. Submenus and separators are no answers.
typeOf(await menuAsync(['Rename', 7])).is<'Rename' | 7 | null>(true);
const picked = await menuAsync(
  [
    'Rename',
    { separator: true },
    { label: 'Pin', value: 'pin', checked: true, shortcut: 'P' },
    {
      label: 'Move to',
      choices: ['Inbox', { separator: true }, { label: 'Year', choices: [2030, { label: 'Older', value: false }] }],
    },
  ],
  { beforeDismiss: ({ result }) => typeOf(result).is<'Rename' | 'pin' | 'Inbox' | 2030 | false | undefined>(true) },
);
typeOf(picked).is<'Rename' | 'pin' | 'Inbox' | 2030 | false | null>(true);
typeOf(await menuAsync(sizes)).is<number | null>(true);
typeOf(await menuAsync(['Rename'], { controller: new PopupController() })).is<'Rename' | null>(true);
// A link gives its href, unless it has a value. A heading is no answer.
typeOf(await menuAsync([{ heading: 'Go to' }, { label: 'Help', href: '/help', target: '_blank' }])).is<'/help' | null>(
  true,
);
typeOf(await menuAsync([{ label: 'Help', value: 1, href: '/help', hint: 'F1' }])).is<1 | null>(true);
// So do items that load.
declare function loadFolders(signal?: AbortSignal): Promise<{ label: string; value: Date }[]>;
typeOf(await menuAsync(loadFolders())).is<Date | null>(true);
typeOf(await menuAsync(['Rename', { label: 'Move to', choices: loadFolders() }])).is<'Rename' | Date | null>(true);
typeOf(await menuAsync(['Rename', { label: 'Move to', choices: ({ signal }) => loadFolders(signal) }])).is<
  'Rename' | Date | null
>(true);
await menuAsync([{ label: 'Name', value: 'name', radioGroup: 'sort', keepOpen: true }], {
  onSelect(value, { checked }) {
    typeOf(value).is<'name'>(true);
    typeOf(checked).is<boolean | undefined>(true);
  },
});
watchMenuButton(document.createElement('button'), (options) => menuAsync(['Rename'], options));
// @ts-expect-error -- an item needs a value, an href or choices
await menuAsync([{ label: 'Rename' }]);
// @ts-expect-error -- a menu is always modeless
await menuAsync(['Rename'], { modeless: false });

// A toast's buttons type its result.
typeOf((await toastAsync('Saved')).result).is<undefined>(true);
const archived = await toastAsync('Archived', { buttons: ['Undo', { label: 'Open', value: 1, action: () => 'done' }] });
typeOf(archived.result).is<'Undo' | 1 | undefined>(true);
const controlled = await toastAsync('Archived', { buttons: ['Undo'], controller: new PopupController() });
typeOf(controlled.result).is<'Undo' | undefined>(true);
const rating: PopupContent<number> = ({ dismiss }) => dismiss(5);
typeOf((await toastAsync(rating, { buttons: ['Later'] })).result).is<number | 'Later' | undefined>(true);
await withToastAsync(Promise.resolve(1), {
  success: () => rating,
  successOptions: (count) => ({ title: count.toFixed() }),
  failureOptions: { buttons: [{ label: 'Retry', value: true, action: () => undefined }] },
});
// @ts-expect-error -- a toast stands at the top or the bottom
await toastAsync('Saved', { placement: 'left' });

// A task types what withToastAsync gives, and what its message is made from.
typeOf(await withToastAsync(Promise.resolve(new Date()))).is<Date>(true);
typeOf(await withToastAsync(async ({ signal }) => signal.aborted, { success: 'Done' })).is<boolean>(true);
await withToastAsync(async ({ signal }) => ({ isLate: signal.aborted }), {
  success: (value) => void typeOf(value).is<{ isLate: boolean }>(true),
  failure: (error) => void typeOf(error).is<unknown>(true),
});
// @ts-expect-error -- the task gives a number
await withToastAsync(async () => 1, { success: (name: string) => name });
