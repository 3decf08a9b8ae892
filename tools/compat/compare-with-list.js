import { browsersWithout } from './support.js';

const covers = (listed, id) => id === listed || id.startsWith(`${listed}.`);

/** Says, a sentence each, how the newer features that were `found` differ from those that are listed. */
export function compareWithList(found, features) {
  const listed = features.flatMap(({ ids }) => ids);
  const unlisted = [...found].filter(([id]) => !listed.some((each) => covers(each, id)));
  const unused = listed.filter((each) => ![...found.keys()].some((id) => covers(each, id)));
  return [
    ...unlisted.map(
      ([id, place]) =>
        `${place} uses ${id}, which the oldest ${browsersWithout(id).join(' and ')} lacks. Give it a fallback, and list it.`,
    ),
    ...unused.map((id) => `${id} is listed, but it is no longer used, or every supported browser has it. Take it off.`),
  ];
}
