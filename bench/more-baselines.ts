/** Plain JavaScript for the four programs of other shapes, in the manner of baseline.mjs. */
const DATA = [1, 17, 2, 5, 3, 40, 1, 333, 3, 2, 2, 11, 2, 7, 1, 90, 3, 64, 1, 1];

export const moreBaselines = {
  doubles(rounds: number): number {
    let area = 0;
    for (let r = 0; r < rounds; r++) {
      area = 0;
      for (let i = 1, x = 1, y = 0; i <= 1000; i++) {
        y -= x / 1024;
        x += y / 1024;
        area += (x * x) / (i + 1);
      }
    }
    return Math.floor(area * 1000);
  },

  dispatch(rounds: number): number {
    const modulo = (x: number, m: number): number => x - Math.floor(x / m) * m;
    const operations = [
      (a: number, v: number): number => modulo(a + v, 1009),
      (a: number, v: number): number => modulo(a * v, 1009),
      (a: number, v: number): number => modulo((a + v) * 31 + 17, 1009),
    ];
    let a = 1;
    for (let r = 0; r < rounds; r++) {
      a = 1;
      for (let pass = 0; pass < 50; pass++) {
        for (let i = 0; i < DATA.length; i += 2) a = operations[DATA[i] - 1](a, DATA[i + 1]);
      }
    }
    return a;
  },

  report(rounds: number): number {
    let file = new Uint8Array();
    for (let r = 0; r < rounds; r++) {
      let text = '';
      for (let i = 1; i <= 200; i++) {
        const digits = (i * 12.25).toFixed(2);
        const amount = digits.length > 6 ? `$${digits.slice(0, -6)},${digits.slice(-6)}` : `$${digits}`;
        text += `ITEM ${String(i).padStart(4)}  WIDGET  ${amount.padStart(11)}\r\n`;
      }
      file = new TextEncoder().encode(text);
    }
    return Math.floor((file.length - 1) / 128);
  },

  churn(rounds: number): string {
    const words = new Array<string>(100);
    for (let r = 0; r < rounds; r++) {
      for (let i = 0; i < 100; i++) words[i] = String.fromCharCode(65 + (i % 26)).repeat(18);
      for (let i = 1; i <= 300; i++)
        words[(i * 7) % 100] = words[(i * 7) % 100].slice(9) + words[(i * 13) % 100].slice(0, 9);
    }
    return words[37];
  },
};
