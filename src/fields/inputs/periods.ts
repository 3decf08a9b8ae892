// Both give text of a fixed length, so that it compares as the periods do.

const thursday = 4;

/** A month as `YYYY-MM`, or `undefined` for what is none. */
export function readMonth(text: string): string | undefined {
  const [, year, month = ''] = /^(?!0000)(\d{4})-(0?[1-9]|1[0-2])$/.exec(text.normalize('NFKC').trim()) ?? [];
  return year && `${year}-${month.padStart(2, '0')}`;
}

/** A week of ISO 8601 as `YYYY-Www`, or `undefined` for what is none. */
export function readWeek(text: string): string | undefined {
  const [, year, week = ''] = /^(?!0000)(\d{4})-W(0?[1-9]|[1-4]\d|5[0-3])$/i.exec(text.normalize('NFKC').trim()) ?? [];
  if (!year) return undefined;
  const hasWeek53 = ['01-01', '12-31'].some((day) => new Date(`${year}-${day}`).getUTCDay() === thursday);
  return week === '53' && !hasWeek53 ? undefined : `${year}-W${week.padStart(2, '0')}`;
}
