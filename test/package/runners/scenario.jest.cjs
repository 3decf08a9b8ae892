const runner = require('@jest/globals');
const library = require('@testing-library/dom');
const { userEvent } = require('@testing-library/user-event');
const popups = require('awaitable-popup');
const scenario = require('./scenario.cjs');

require('awaitable-popup/drag');
require('awaitable-popup/pages');

scenario({ runner, clock: runner.jest, popups, library, userEvent });
