// Both functions return strings of a fixed length, so comparing the strings compares the dates.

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
