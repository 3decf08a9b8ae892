export { FakeNavigationService } from './testing/fake-navigation-service.js';
export { FakePopupService } from './testing/fake-popup-service.js';
export type { Call, Expectation, QuestionKind, Script } from './testing/script.js';
