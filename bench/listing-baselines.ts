/** Plain JavaScript for the programs in the manner of old listings, written as baseline.mjs is. */
const f = Math.fround;

const VOCABULARY = (
  'GO TAKE DROP OPEN LOOK LIGHT READ ATTACK CLIMB INVENTORY ' +
  'NORTH SOUTH EAST WEST LANTERN KEYS GRATE SWORD TROLL SCROLL ROPE GOLD DOOR WATER'
).split(' ');
const VERBS = 10;
const COMMANDS = [
  'GO NORTH',
  'TAKE THE BRASS LANTERN',
  'LIGHT LANT',
  'OPEN THE IRON GRATE',
  'CLIMB DOWN THE ROPE',
  'LOOK',
  'ATTACK THE  UGLY TROLL',
  'TAKE GOLD',
  'READ THE OLD SCROLL',
  'SING A SONG',
  'INVEN',
  'DROP KEYS IN THE WATER',
];
const DAYS = ['SATURDAY', 'SUNDAY', 'MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY'];
const MONTHS = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const nextSeed = (seed: number): number => (seed * 421 + 1663) % 7875;

export const listingBaselines = {
  life(rounds: number): number {
    const cells = new Float32Array(22 * 22);
    const next = new Float32Array(22 * 22);
    const neighbours = (i: number, j: number): number => {
      let count = 0;
      for (let x = -1; x <= 1; x++) for (let y = -1; y <= 1; y++) count += cells[i + x + 22 * (j + y)];
      return count - cells[i + 22 * j];
    };
    let total = 0;
    for (let r = 0; r < rounds; r++) {
      for (let i = 1, seed = 1; i <= 20; i++)
        for (let j = 1; j <= 20; j++) {
          seed = nextSeed(seed);
          cells[i + 22 * j] = seed < 2900 ? 1 : 0;
        }
      total = 0;
      for (let generation = 0; generation < 5; generation++) {
        for (let i = 1; i <= 20; i++)
          for (let j = 1; j <= 20; j++) {
            const count = neighbours(i, j);
            const lives = count === 3 || (count === 2 && cells[i + 22 * j] !== 0);
            next[i + 22 * j] = lives ? 1 : 0;
            if (lives) total++;
          }
        for (let i = 1; i <= 20; i++) for (let j = 1; j <= 20; j++) cells[i + 22 * j] = next[i + 22 * j];
      }
    }
    return total;
  },

  parser(rounds: number): number {
    const lookUp = (word: string): number => {
      for (let k = 0; k < VOCABULARY.length; k++) if (word.slice(0, 4) === VOCABULARY[k].slice(0, 4)) return k + 1;
      return 0;
    };
    let score = 0;
    for (let r = 0; r < rounds; r++) {
      score = 0;
      for (let m = 0; m < COMMANDS.length; m++) {
        const command = COMMANDS[m] + ' ';
        let verb = 0;
        let noun = 0;
        let word = '';
        for (let i = 0; i < command.length; i++) {
          if (command[i] !== ' ') word += command[i];
          else if (word !== '') {
            const found = lookUp(word);
            if (found > VERBS) noun = found - VERBS;
            else if (found > 0) verb = found;
            word = '';
          }
        }
        score += (m + 1) * (verb * 25 + noun);
      }
    }
    return score;
  },

  lander(rounds: number): number {
    const [gravity, exhaust, step, mass] = [f(1.62), 2900, 0.25, 7000];
    let score = 0;
    for (let r = 0; r < rounds; r++) {
      score = 0;
      for (let flight = 1; flight <= 6; flight++) {
        let height = 2000 + flight * 250;
        let speed = 40;
        let fuel = 900;
        do {
          const wanted = f(f(f(Math.sqrt(height)) * f(1.3)) + 1);
          let burn = 0;
          if (speed >= wanted) {
            burn = Math.min(f(f(f(speed - wanted) * 3) + 4), 14);
            if (f(burn * step) > fuel) burn = f(fuel / step);
          }
          const pull = f(gravity - f(f(exhaust * burn) / f(mass + fuel)));
          height = f(f(height - f(speed * step)) - f(f(f(pull * step) * step) / 2));
          speed = f(speed + f(pull * step));
          fuel = f(fuel - f(burn * step));
        } while (height > 0);
        score = f(f(score + fuel) - f(speed * 10));
      }
    }
    return Math.floor(score);
  },

  shell(rounds: number): number {
    const a = new Float32Array(301);
    let swaps = 0;
    for (let r = 0; r < rounds; r++) {
      for (let i = 1, seed = 7; i <= 300; i++) {
        seed = nextSeed(seed);
        a[i] = seed / 100;
      }
      swaps = 0;
      for (let gap = 150; gap > 0; gap >>= 1)
        for (let j = 1; j <= 300 - gap; j++)
          for (let i = j; i >= 1 && a[i] > a[i + gap]; i -= gap) {
            const held = a[i];
            a[i] = a[i + gap];
            a[i + gap] = held;
            swaps++;
          }
    }
    return swaps + Math.round(a[150] * 100);
  },

  maze(rounds: number): number {
    const cells = new Float32Array(18 * 18);
    const [pathX, pathY, exits] = [new Int16Array(257), new Int16Array(257), new Int16Array(4)];
    let total = 0;
    for (let r = 0; r < rounds; r++) {
      for (let i = 0; i <= 17; i++)
        for (let j = 0; j <= 17; j++) cells[i + 18 * j] = i === 0 || j === 0 || i === 17 || j === 17 ? 9 : 0;
      cells[1 + 18] = 5;
      total = 0;
      for (let seed = 3, x = 1, y = 1, depth = 0; ;) {
        let count = 0;
        if (cells[x - 1 + 18 * y] === 0) exits[count++] = 1;
        if (cells[x + 18 * (y - 1)] === 0) exits[count++] = 2;
        if (cells[x + 1 + 18 * y] === 0) exits[count++] = 3;
        if (cells[x + 18 * (y + 1)] === 0) exits[count++] = 4;
        if (count === 0) {
          if (depth === 0) break;
          x = pathX[depth];
          y = pathY[depth--];
          continue;
        }
        pathX[++depth] = x;
        pathY[depth] = y;
        seed = (seed * 125 + 1) % 8192;
        const way = exits[Math.floor((seed / 8192) * count)];
        if (way === 1) x--;
        else if (way === 2) y--;
        else if (way === 3) x++;
        else y++;
        cells[x + 18 * y] = way;
        total += depth * way;
      }
    }
    return total;
  },

  calendar(rounds: number): string {
    const weekday = (day: number, month: number, year: number): number => {
      const m = month > 2 ? month : month + 12;
      const y = month > 2 ? year : year - 1;
      const leapDays = Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400);
      return (day + Math.floor((13 * (m + 1)) / 5) + y + leapDays) % 7;
    };
    let total = 0;
    let unlucky = '';
    for (let r = 0; r < rounds; r++) {
      total = 0;
      for (let year = 1970; year <= 1979; year++)
        for (let month = 1; month <= 12; month++) {
          const length = month === 2 && year % 4 === 0 ? 29 : MONTH_LENGTHS[month - 1];
          for (let day = 1; day <= length; day += 6) {
            const w = weekday(day, month, year);
            if (day === 13 && w === 6) {
              unlucky = `${DAYS[w]} 13 ${MONTHS[month - 1].slice(0, 3)}`;
              total += unlucky.length * month;
            }
            total += w;
          }
        }
    }
    return `${unlucky} ${total}`;
  },

  gauss(rounds: number): number {
    const size = 14;
    const a = new Float32Array(15 * 16);
    const x = new Float32Array(15);
    let sum = 0;
    for (let r = 0; r < rounds; r++) {
      for (let i = 1, seed = 5; i <= size; i++)
        for (let j = 1; j <= size + 1; j++) {
          seed = nextSeed(seed);
          a[i + 15 * j] = f(seed / 787.5) - 5;
        }
      for (let k = 1; k < size; k++) {
        let pivot = k;
        for (let i = k + 1; i <= size; i++) if (Math.abs(a[i + 15 * k]) > Math.abs(a[pivot + 15 * k])) pivot = i;
        if (pivot !== k)
          for (let j = k; j <= size + 1; j++) {
            const held = a[k + 15 * j];
            a[k + 15 * j] = a[pivot + 15 * j];
            a[pivot + 15 * j] = held;
          }
        for (let i = k + 1; i <= size; i++) {
          const factor = f(a[i + 15 * k] / a[k + 15 * k]);
          for (let j = k; j <= size + 1; j++) a[i + 15 * j] -= f(factor * a[k + 15 * j]);
        }
      }
      sum = 0;
      for (let i = size; i >= 1; i--) {
        let rest = a[i + 15 * (size + 1)];
        for (let j = i + 1; j <= size; j++) rest = f(rest - f(a[i + 15 * j] * x[j]));
        x[i] = rest / a[i + 15 * i];
        sum = f(sum + Math.abs(x[i]));
      }
    }
    return Math.floor(sum * 100);
  },

  loan(rounds: number): number {
    const toCent = (amount: number): number => Math.floor(amount * 100 + 0.5) / 100;
    let total = 0;
    for (let r = 0; r < rounds; r++) {
      total = 0;
      for (let percent = 8; percent <= 10; percent++) {
        const rate = percent / 1200;
        let balance = 48500;
        let growth = 1;
        for (let month = 0; month < 240; month++) growth *= 1 + rate;
        const payment = toCent((balance * rate * growth) / (growth - 1));
        for (let month = 0; month < 240; month++) {
          const interest = toCent(balance * rate);
          total += interest;
          balance = balance + interest - payment;
        }
      }
    }
    return Math.floor(total);
  },

  regression(rounds: number): number {
    const [x, y, histogram] = [new Float32Array(201), new Float32Array(201), new Float32Array(11)];
    let error = 0;
    for (let r = 0; r < rounds; r++) {
      for (let i = 1, seed = 9; i <= 200; i++) {
        seed = (seed * 125 + 1) % 8192;
        x[i] = i / 10;
        y[i] = f(f(3.7) + f(f(0.85) * x[i])) + f(f(f(seed / 8192) - 0.5) * 4);
      }
      let sumX = 0;
      let sumY = 0;
      let sumXX = 0;
      let sumXY = 0;
      for (let i = 1; i <= 200; i++) {
        sumX = f(sumX + x[i]);
        sumY = f(sumY + y[i]);
        sumXX = f(sumXX + f(x[i] ** 2));
        sumXY = f(sumXY + f(x[i] * y[i]));
      }
      const slope = f(f(f(200 * sumXY) - f(sumX * sumY)) / f(f(200 * sumXX) - f(sumX * sumX)));
      const intercept = f(f(sumY - f(slope * sumX)) / 200);
      for (let k = 1; k <= 10; k++) histogram[k] = 0;
      error = 0;
      for (let i = 1; i <= 200; i++) {
        const residual = f(f(y[i] - intercept) - f(slope * x[i]));
        error = f(error + f(residual * residual));
        histogram[Math.min(Math.max(Math.floor(residual * 2) + 6, 1), 10)]++;
      }
      error = f(Math.sqrt(f(error / 198)));
    }
    return Math.floor(error * 1000) * 100 + histogram[5];
  },
};
