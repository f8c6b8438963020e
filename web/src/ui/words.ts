/** "1,000". The first call of `toLocaleString` alone takes longer than a frame. */
export const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 step", "1,000 steps". */
export const counted = (count: number, one: string, many = `${one}s`) =>
  `${grouped(count)} ${count === 1 ? one : many}`;

/** "25 Dec 2026, 09:40", in the browser's time zone. */
export const dated = (time: number) =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
