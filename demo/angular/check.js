// Type-checks the app and its templates. Templates have no `@ts-expect-error`, so this does the same job for them: the
// line after a `<!-- mistake: … -->` comment must have an error, and no other line may.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';

const mistakesPath = 'src/template-mistakes.ts';
const lines = readFileSync(mistakesPath, 'utf8').split('\n');
const mistakes = lines.flatMap((line, index) => (line.includes('<!-- mistake:') ? [index + 1] : []));

const { diagnostics } = performCompilation(readConfiguration('tsconfig.check.json'));
const lineOf = ({ file, start }) =>
  file?.fileName.endsWith(mistakesPath) ? file.getLineAndCharacterOfPosition(start).line : undefined;

const unexpected = diagnostics.filter((diagnostic) => !mistakes.includes(lineOf(diagnostic)));
const missed = mistakes.filter((line) => !diagnostics.some((diagnostic) => lineOf(diagnostic) === line));

if (unexpected.length > 0) console.error(formatDiagnostics(unexpected));
for (const line of missed) console.error(`${mistakesPath}:${line + 1} should not compile: ${lines[line].trim()}`);
if (unexpected.length + missed.length > 0) process.exitCode = 1;
