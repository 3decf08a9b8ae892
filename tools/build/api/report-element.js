const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function table(headings, rows) {
  return rows.length ? [headings, headings.map(() => '-'), ...rows].map(row).join('\n') : '';
}

/** One element's section of the report, as blocks of Markdown. */
export function reportElement({
  tagName,
  name,
  entry,
  description,
  attributes,
  events,
  slots,
  cssParts,
  cssProperties,
}) {
  const typeOf = ({ type, values }) => values?.map(code).join(', ') ?? code(type?.text);
  return [
    `### \`<${tagName}>\``,
    description,
    `Importing \`${entry.specifier}\` registers it. Its properties and methods are under [\`${name}\`](#${name.toLowerCase()}).`,
    table(
      ['Attribute', 'Type', 'Meaning'],
      attributes.map((each) => [code(each.name), typeOf(each), each.description]),
    ),
    table(
      ['Event', 'Type', 'When'],
      events.map((each) => [code(each.name), typeOf(each), each.description]),
    ),
    table(
      ['Slot', 'Holds'],
      slots.map((each) => [code(each.name) || '(default)', each.description]),
    ),
    table(
      ['Part', 'Is'],
      cssParts.map((each) => [code(each.name), each.description]),
    ),
    table(
      ['CSS property', 'Default', 'Sets'],
      cssProperties.map((each) => [code(each.name), code(each.default), each.description]),
    ),
  ];
}
