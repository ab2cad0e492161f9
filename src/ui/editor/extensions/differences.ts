export interface Difference {
  from: number;
  to: number;
  insert: string;
}

/** Small changes that turn one text into another, so that the cursor and the view stay with the lines both have. */
export function differences(before: string, after: string): Difference[] {
  const rows = (text: string): string[] => text.split(/(?=\n)/);
  const newRows = rows(after);
  const places = new Map(newRows.map((row, i) => [row.trim(), i]));
  const changes: Difference[] = [];
  let [from, at, next] = [0, 0, 0];
  const replace = (to: number, insert: string): void => {
    if (before.slice(from, to) !== insert) changes.push(trimmed(before, { from, to, insert }));
  };
  for (const row of rows(before)) {
    const place = row.trim() ? (places.get(row.trim()) ?? -1) : -1;
    if (place >= next) {
      replace(at, newRows.slice(next, place).join(''));
      from = at;
      replace(at + row.length, newRows[place]);
      [from, next] = [at + row.length, place + 1];
    }
    at += row.length;
  }
  replace(at, newRows.slice(next).join(''));
  return changes;
}

/** The same change without the text that it would only put back, at either end. */
function trimmed(text: string, { from, to, insert }: Difference): Difference {
  let [start, end] = [0, insert.length];
  while (from < to && start < end && text[from] === insert[start]) [from, start] = [from + 1, start + 1];
  while (from < to && start < end && text[to - 1] === insert[end - 1]) [to, end] = [to - 1, end - 1];
  return { from, to, insert: insert.slice(start, end) };
}
