import * as library from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import * as popups from 'awaitable-popup';
import 'awaitable-popup/drag';
import 'awaitable-popup/pages';
import * as runner from 'vitest';
import scenario from './scenario.cjs';

scenario({ runner, clock: runner.vi, popups, library, userEvent });
