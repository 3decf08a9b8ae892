// Why not custom-element-jet-brains-integration (1.8): it lists no `values` for an enumerated attribute, and makes
// parts and CSS properties global, where each belongs to one element.
import { manifest } from '../entries.js';
import { globalAttributes } from './global-attributes.js';

const named = ({ name, description }) => ({ name, description });
const typed = (item) => ({ ...named(item), type: item.type?.text });

function attributeFor(attribute) {
  const { type, values } = attribute;
  if (values)
    return { ...named(attribute), value: { kind: 'plain', type: 'enum' }, values: values.map((name) => ({ name })) };
  return { ...named(attribute), value: { kind: 'plain', type: type?.text === 'boolean' ? 'boolean' : 'string' } };
}

function elementFor({ tagName, description, attributes, members, events, slots, cssParts, cssProperties }) {
  return {
    name: tagName,
    description,
    attributes: attributes.map(attributeFor),
    slots: slots.map(named),
    js: { properties: members.filter(({ kind }) => kind === 'field').map(typed), events: events.map(typed) },
    css: { parts: cssParts.map(named), properties: cssProperties.map(named) },
  };
}

/** Web Types, for the JetBrains editors. */
export function webTypes(elements) {
  return {
    name: manifest.name,
    version: manifest.version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements: elements.map(elementFor), attributes: globalAttributes.map(attributeFor) } },
  };
}
