export { attachViewModel } from './services/attach-view-model.js';
export { bindCommand, command, type CommandArguments } from './services/bind-command.js';
export { createNavigationService } from './services/navigation-service.js';
export type { NavigationOptions, ServiceOptions } from './services/options.js';
export { createPopupService } from './services/popup-service.js';
export { ViewLocator, type View, type ViewContext } from './services/view-locator.js';
