// Why not custom-element-vs-code-integration (1.5): it offers a type's name, such as "PopupSize", as an attribute's
// value, and does not mark boolean attributes.
import { globalAttributes } from './global-attributes.js';

const markdown = (value) => value && { kind: 'markdown', value };

function attributeFor({ name, description, type, values }) {
  return {
    name,
    description: markdown(description),
    values: values?.map((value) => ({ name: value })),
    // The set "v" means no value, so the editor adds no `=""`.
    valueSet: type?.text === 'boolean' ? 'v' : undefined,
  };
}

/** Custom data for the HTML support of VS Code. */
export function vscodeData(elements) {
  const tags = elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map(attributeFor),
  }));
  return { version: 1.1, tags, globalAttributes: globalAttributes.map(attributeFor) };
}
