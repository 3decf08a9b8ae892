import { describe, PopupError } from '../../shared/errors.js';
import type { OptionContext } from './option-values.js';

/**
 * A field's pattern as an expression for the whole text. The browser tries only the `v` flag, and drops a pattern that
 * it refuses, such as `[a-z0-9-]+`; so the older syntaxes are tried too.
 */
export function compilePattern(pattern: string, { subject }: OptionContext): RegExp {
  // With no flag, \p{L} would compile, but stand for the text "p{L}".
  const flags = /\\[pP]\{/.test(pattern) ? ['v', 'u'] : ['v', 'u', ''];
  let fault: unknown;
  for (const flag of flags) {
    try {
      // The pattern is compiled alone first, because the group around it would make "a)(b" valid.
      return new RegExp(`^(?:${new RegExp(pattern, flag).source})$`, flag);
    } catch (error) {
      fault = error;
    }
  }
  throw new PopupError(
    'bad-source',
    `${subject} has the pattern ${describe(pattern)}, which is no regular expression (${String(fault)}). ` +
      'Put a backslash before a sign that stands for itself.',
  );
}
