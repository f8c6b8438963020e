export const grouped = (count: number) => count.toLocaleString('en');

/** "1 step", "1,000 steps". */
export const counted = (count: number, one: string, many = `${one}s`) =>
  `${grouped(count)} ${count === 1 ? one : many}`;
