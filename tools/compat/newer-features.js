/**
 * Every feature that the package uses and that some supported browser lacks. `npm run lint` holds this list to the
 * source, `npm test -- fallbacks` hides what is on it, and a test holds docs/browsers.md to it.
 *
 * Each id is a path in `@mdn/browser-compat-data`, and covers the paths below it. A feature with `whyNotHidden` stays
 * in place during the run that hides the others.
 *
 * @type {{ name: string, ids: string[], fallback: string, whyNotHidden?: string }[]}
 */
export const newerFeatures = [
  {
    name: '`showPopover({ source })`',
    ids: ['api.HTMLElement.showPopover.options_source_parameter'],
    fallback:
      "The package moves focus between the popup and its opener. After the page's last control, Tab goes to its first.",
  },
  {
    name: '`CloseWatcher`',
    ids: ['api.CloseWatcher'],
    fallback: "Escape is read from `keydown`. Android's Back closes a popup only if it has `history`.",
  },
  {
    name: 'Navigation API',
    ids: [
      'api.Window.navigation',
      'api.Navigation',
      'api.NavigateEvent',
      'api.NavigationCurrentEntryChangeEvent',
      'api.NavigationDestination',
      'api.NavigationHistoryEntry',
    ],
    fallback: 'History entries are counted, and the address is polled for route changes.',
  },
  {
    name: '`command` and `commandfor`',
    ids: ['api.CommandEvent', 'api.HTMLButtonElement.commandForElement'],
    fallback: 'The package reads the attributes, and fires a plain `command` event.',
  },
  {
    name: '`checkVisibility()`',
    ids: ['api.Element.checkVisibility'],
    fallback: 'An element counts as drawn if it has client rectangles.',
  },
  {
    name: '`ariaLabelledByElements` and `ariaDescribedByElements`',
    ids: ['api.Element.ariaLabelledByElements', 'api.Element.ariaDescribedByElements'],
    fallback: "A popup is named with its header's text, which takes in hidden text and leaves out `alt`.",
  },
  {
    name: '`ariaControlsElements`',
    ids: ['api.Element.ariaControlsElements'],
    fallback: 'A button in a shadow root does not tell assistive technology which menu it controls.',
  },
  {
    name: '`currentCSSZoom`',
    ids: ['api.Element.currentCSSZoom'],
    fallback: 'The computed `zoom` of each ancestor is multiplied.',
  },
  {
    name: '`getComposedRanges()` and `Selection.direction`',
    ids: ['api.Selection.getComposedRanges', 'api.Selection.direction'],
    fallback: "The page's selection is saved with `getRangeAt()` and its anchor, which may not see into a shadow root.",
  },
  {
    name: '`auxclick`',
    ids: ['api.Element.auxclick_event'],
    fallback:
      'A press of another mouse button counts as over at the next press or key. A middle click on a link leaves its menu open, and does not ask its `data-popup-confirm`.',
  },
  {
    name: '`beforeunload`',
    ids: ['api.Window.beforeunload_event'],
    fallback: 'A popup that closes just as the page is left still removes its history entry.',
    whyNotHidden: 'There is no fallback to run.',
  },
  {
    name: '`contextmenu`',
    ids: ['api.Element.contextmenu_event'],
    fallback: 'The package times a long press itself.',
    whyNotHidden: 'A long press is timed in every browser.',
  },
  {
    name: '`scrollbar-gutter`',
    ids: ['css.properties.scrollbar-gutter'],
    fallback: "Padding holds the page still. The page's own fixed elements may shift by the scrollbar's width.",
  },
  {
    name: '`light-dark()`',
    ids: ['css.types.color.light-dark'],
    fallback: 'Text is white on a popup whose `color` is `transparent`.',
  },
  {
    name: '`:open`',
    ids: ['css.selectors.open'],
    fallback: 'The browser is left to keep Escape for an open `<select>` or picker.',
  },
  {
    name: '`:dir()`',
    ids: ['css.selectors.dir'],
    fallback:
      'Right-to-left layout holds, but arrows, countdown bars, the resize grip and page slides are not mirrored.',
  },
  {
    name: '`content-visibility`',
    ids: ['css.properties.content-visibility'],
    fallback: 'A long list or menu is laid out in full.',
  },
  {
    name: '`text-wrap: pretty` and `scrollbar-width`',
    ids: ['css.properties.text-wrap', 'css.properties.scrollbar-width'],
    fallback: 'Text wraps as usual, and a loader that is taller than its region shows a scrollbar.',
  },
  {
    name: 'Touch events, `cursor`, `resize` and `forced-color-adjust`',
    ids: [
      'api.TouchEvent',
      'api.TouchList',
      ...['start', 'move', 'end', 'cancel'].map((phase) => `api.Element.touch${phase}_event`),
      ...['cursor', 'resize', 'forced-color-adjust'].map((name) => `css.properties.${name}`),
    ],
    fallback: 'None is needed. Safari lacks each only where there is no touch screen, no mouse or no forced colours.',
    whyNotHidden: 'The tests have all three.',
  },
];
