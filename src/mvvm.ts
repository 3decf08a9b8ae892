export type { Busy } from './mvvm/busy.js';
export { Container, Token, type Class, type Inject, type Key, type Resolver } from './mvvm/container.js';
export {
  errorHandlers,
  UnhandledError,
  type ErrorHandler,
  type ErrorHandlers,
  type ErrorType,
} from './mvvm/error-handlers.js';
export { Messenger, type SubscribeOptions } from './mvvm/messenger.js';
export { GroupedList, ObservableList } from './mvvm/observable-list.js';
export { ObservableObject, type Change } from './mvvm/observable-object.js';
export { ObserveController } from './mvvm/observe-controller.js';
export type { RouteArguments, RouteName, Routes, RouteTarget } from './mvvm/routes.js';
export { SafeCommand, type CommandOptions } from './mvvm/safe-command.js';
export { safeContinueWith, safeFireAndForget, safeInvoke, type SafeOptions } from './mvvm/safe.js';
export {
  NavigationService,
  PopupService,
  RichPopupService,
  type AttachOptions,
  type PushArguments,
} from './mvvm/services.js';
export { PopupViewModel, ViewModel, type DataOf, type ResultOf } from './mvvm/view-model.js';
export { watchChanges } from './mvvm/watch-changes.js';
