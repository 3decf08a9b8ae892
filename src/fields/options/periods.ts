// Reads dates and times in the forms of HTML. A month or a week has a fixed length, so comparing the strings compares
// the dates.

const thursday = 4;

/** Returns a month as `YYYY-MM`, or `undefined` if the text is not a month. */
export function readMonth(text: string): string | undefined {
  const [, year, month = ''] = /^(?!0000)(\d{4})-(0?[1-9]|1[0-2])$/.exec(text.normalize('NFKC').trim()) ?? [];
  return year && `${year}-${month.padStart(2, '0')}`;
}

/** Returns an ISO 8601 week as `YYYY-Www`, or `undefined` if the text is not a week. */
export function readWeek(text: string): string | undefined {
  const [, year, week = ''] = /^(?!0000)(\d{4})-W(0?[1-9]|[1-4]\d|5[0-3])$/i.exec(text.normalize('NFKC').trim()) ?? [];
  if (!year) return undefined;
  const hasWeek53 = ['01-01', '12-31'].some((day) => new Date(`${year}-${day}`).getUTCDay() === thursday);
  return week === '53' && !hasWeek53 ? undefined : `${year}-W${week.padStart(2, '0')}`;
}

/** Returns a day as `YYYY-MM-DD`, or `undefined` if the text is not a day that exists. */
export function readDay(text: string): string | undefined {
  const [, year = 0, month = 0, day = 0] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 ? text : undefined;
}

/** Returns a time as `HH:MM`, with any seconds, or `undefined` if the text is not a time. */
export function readTime(text: string): string | undefined {
  return /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/.test(text) ? text : undefined;
}

/** Returns a day and a time joined by `T`, or `undefined` if the text is not both. */
export function readDayAndTime(text: string): string | undefined {
  const [, day = '', time = ''] = /^(.*)[T ](.*)$/.exec(text) ?? [];
  return readDay(day) && readTime(time) && `${day}T${time}`;
}
