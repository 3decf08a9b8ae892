export { bindCommand, command } from './services/bind-command.js';
export { createNavigationService, type NavigationOptions } from './services/navigation-service.js';
export { createPopupService, type ServiceOptions } from './services/popup-service.js';
export { ViewLocator, type View, type ViewContext } from './services/view-locator.js';
