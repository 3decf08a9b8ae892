import { html } from 'lit/html.js';
import { Control } from '../fields/control.js';
import { LiveValidation, readValidateOn } from '../fields/live-validation.js';
import type { FieldEntry } from '../fields/read-fields.js';
import { fieldStyles } from '../fields/styles.js';
import { fieldMessagesIn } from '../fields/words.js';
import { isTag } from '../platform/dom/nodes.js';
import { reveal } from '../platform/focus/focus.js';
import type { Body, BodyContext } from './question.js';

/** What a list of fields needs to know of the call. */
interface FieldListOptions {
  isPrompt: boolean;
  validateOn?: unknown;
  requireValid?: boolean | undefined;
}

/** The body of a form or a prompt. `fail` ends the popup with an error. */
export function fieldList(
  entries: FieldEntry[],
  { isPrompt, validateOn, requireValid = false }: FieldListOptions,
  context: BodyContext<unknown>,
  fail: (error: unknown) => void,
): Body<unknown> {
  const { frame } = context;
  const strings = fieldMessagesIn(frame.language);
  frame.addStyles(fieldStyles);
  let isRedrawDue = false;
  /** A redraw goes through every field, so the fields whose choices arrive together share one. */
  const requestRedraw = () => {
    if (isRedrawDue) return;
    isRedrawDue = true;
    queueMicrotask(() => {
      isRedrawDue = false;
      if (!context.popup.signal.aborted) context.redraw();
    });
  };
  const controls = entries.map((entry, index) => {
    const changed = () => {
      control.clearError();
      control.check();
      requestRedraw();
    };
    const control = new Control(entry, frame, { id: `${frame.id}-${index}`, strings, changed, fail });
    control.element.addEventListener('input', () => {
      if (!control.error) return;
      control.clearError();
      context.redraw();
    });
    return control;
  });
  const values = () => Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  const first = controls.find(({ field }) => !field.disabled)?.focusTarget;
  first?.setAttribute('autofocus', '');
  // As in the browser's own prompt, typing replaces a suggested answer.
  if (isPrompt && isTag(first, 'input')) first.addEventListener('focus', () => first.select(), { once: true });

  const showErrors = (errors: string[]) => {
    for (const [index, control] of controls.entries()) control.error = errors[index] ?? '';
    context.redraw();
    const wrong = controls.find(({ error }) => error);
    reveal(wrong?.element.closest('.popup-field')?.querySelector('[role=alert]'));
    controls.find(({ error, field }) => error && !field.disabled)?.focusTarget.focus();
    return !wrong;
  };
  const usualTiming = readValidateOn(validateOn) ?? 'submit';
  const liveControls = controls.filter(({ field }) => (readValidateOn(field.validateOn) ?? usualTiming) === 'input');
  const live = new LiveValidation(liveControls, { values, redraw: requestRedraw }, context.popup.signal);
  if (liveControls.length > 0) live.watch(controls);
  if (requireValid) live.checkInitialValues();

  return {
    render: () =>
      html`${controls.map((control) => control.render(context.isBusy, isPrompt ? frame.captionId : undefined))}`,
    isLabelledByMessage: isPrompt,
    read: () => (isPrompt ? controls[0]?.value : values()),
    isDirty: () => controls.some(({ isDirty }) => isDirty),
    isValid: () => controls.every((control) => control.check() === '') && live.areAllValid,
    update(changes) {
      if (isPrompt) controls[0]?.update(changes);
    },
    showFieldErrors(errors) {
      const unshown = new Map(Object.entries(errors));
      showErrors(controls.map(({ name }) => unshown.get(name) ?? ''));
      for (const { name } of controls) unshown.delete(name);
      return [...unshown.values()];
    },
    check() {
      if (!showErrors(controls.map((control) => control.check()))) return false;
      if (!controls.some(({ field }) => 'validate' in field)) return true;
      const allValues = values();
      const verdicts = controls.map((control) => live.follow(control, control.validate(allValues)));
      return Promise.all(verdicts).then(showErrors);
    },
  };
}
