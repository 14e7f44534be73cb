// Maps the values of one axis to pixels, and chooses its ticks.

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** `padding` is the share of the range that is added at each end; ticks are `spacing` apart. */
export function scale({ logarithmic, names }, values, { from, to, padding, spacing }) {
  const [forth, back] = logarithmic ? [Math.log10, (x) => 10 ** x] : [Number, Number];
  const known = values
    .filter((x) => x !== null)
    .map(forth)
    .filter(Number.isFinite);
  let low = known.reduce((a, b) => Math.min(a, b), Infinity);
  let high = known.reduce((a, b) => Math.max(a, b), -Infinity);
  const room = names.length ? 0.6 : (high - low) * padding || Math.abs(low) * 0.05 || 1;
  [low, high] = [low - room, high + room];
  const most = Math.max(2, Math.abs(to - from) / spacing);
  const choose = logarithmic ? logarithmicTicks : evenTicks;
  return {
    at: (value) => from + ((forth(value) - low) / (high - low)) * (to - from),
    ticks: names.length
      ? names.map((text, value) => ({ value, text }))
      : choose(back(low), back(high), most),
  };
}

const tick = (value) => ({ value, text: String(Number(value.toPrecision(10))).replace("-", "−") });
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, n) => first + n);

function evenTicks(low, high, most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = power * [1, 2, 5, 10].find((factor) => (high - low) / (factor * power) <= most);
  return range(Math.ceil(low / step), Math.floor(high / step)).map((n) => tick(n * step));
}

function logarithmicTicks(low, high, most) {
  if (high < 8 * low) return evenTicks(low, high, most);
  const exponents = range(Math.floor(Math.log10(low)), Math.floor(Math.log10(high)));
  const isInside = ({ value }) => low <= value && value <= high;
  if (high < 1000 * low) {
    return exponents.flatMap((n) => [1, 2, 5].map((m) => tick(m * 10 ** n))).filter(isInside);
  }
  const every = Math.ceil(exponents.length / (1.5 * most));
  const raised = (n) =>
    String(n)
      .replace("-", "⁻")
      .replace(/\d/g, (digit) => RAISED[digit]);
  const powers = exponents.filter((n) => n % every === 0);
  return powers.map((n) => ({ value: 10 ** n, text: `10${raised(n)}` })).filter(isInside);
}
