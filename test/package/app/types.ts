// Compiled, never run. A line under @ts-expect-error fails the compilation if it stops being an error.
import { showPopupAsync, type AppPopup, type PopupContent, type PopupContext } from 'awaitable-popup';

/** Assignability would let `any` through. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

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
