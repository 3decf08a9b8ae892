import { findAnchorElement } from '../core/features.js';
import { showReadyMade } from '../core/show-ready-made.js';
import { attachController, overrideControls, type Controlled } from '../shared/attach-controller.js';
import { checkUpdate, pickOptions, showingOptionNames } from '../shared/check-options.js';
import type { PopupContext } from '../shared/content.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { Answer, unwrapOutcome, wrapCallerAnswer } from '../ui/answer.js';
import { checkFrame } from '../ui/check-frame.js';
import { Frame } from '../ui/frame.js';
import type { PresetOptions } from '../ui/options.js';
import { Question, type QuestionContent, type QuestionKind } from './question.js';
import type { ParsedCall } from './read-call.js';

/** Shows a question. Resolves with the answer, or `undefined` if the user cancelled or the popup was closed by code. */
export async function showQuestion<T>(
  call: ParsedCall<PresetOptions<T>>,
  kind: QuestionKind<T>,
): Promise<Answer<T> | undefined> {
  const content: QuestionContent<T> = { ...call.options, message: call.message };
  checkFrame(content);
  let question: Question<T> | undefined;
  /** What a controller has changed while the popup waits for its turn. */
  let pendingChanges: QuestionContent<T> | undefined;

  const renderQuestion = (context: PopupContext): undefined => {
    const current = { ...content, ...pendingChanges };
    const frame = new Frame(context.container, current, findAnchorElement(current.anchor, context.container));
    // A listener is used instead of a returned clean-up function, so that it also runs if the next lines throw.
    context.container.addEventListener('closed', frame.cleanUp);
    question = new Question(context, frame, content, kind);
    if (pendingChanges) question.update(pendingChanges);
  };
  const beforeDismiss = (outcome: PopupOutcome) =>
    question ? question.allows(outcome) : { ...content, ...pendingChanges }.beforeDismiss?.(unwrapOutcome(outcome));
  const settingNames = showingOptionNames().filter((name) => name !== 'beforeDismiss');
  const controlsFor = (showing: Controlled) =>
    overrideControls(showing, {
      dismiss: (value) => showing.dismiss(wrapCallerAnswer(value)),
      update(given: QuestionContent<T>) {
        const changes = checkUpdate(given, call.names);
        checkFrame(changes);
        kind.checkChanges?.(changes);
        if (question) question.update(changes);
        else pendingChanges = { ...pendingChanges, ...changes };
        showing.update(pickOptions(changes, settingNames));
      },
    });

  const { result } = await showReadyMade({
    kind: 'question',
    render: renderQuestion,
    options: { ...pickOptions(content, settingNames), beforeDismiss },
    findAction: (outcome) => question?.findAction(outcome),
    connect: (showing, untilDismissed) => attachController(content.controller, controlsFor(showing), untilDismissed),
  });
  return result instanceof Answer ? (result as Answer<T>) : undefined;
}
