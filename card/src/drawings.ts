/**
 * Where the probes go in each scheme, as SVG. The panel's help shows these, and the build writes
 * them out for the manual. They hold only the pipes' usual designations, so need no translation.
 */
export interface Palette {
  ink: string;
  paper: string;
  hot: string;
  cold: string;
  warning: string;
}

export const WIDTH = 360;
export const HEIGHT = 190;
const SUPPLY = 50;
const RETURN = 120;
const BRANCH = 165;

function pens({ ink, paper, hot, cold, warning }: Palette) {
  const outline = `fill="${paper}" stroke="${ink}" stroke-width="1.5"`;
  const pipe = (colour: string, d: string, more = "") =>
    `<path d="${d}" fill="none" stroke="${colour}" stroke-width="3" stroke-linejoin="round"${more}/>`;
  const arrow = (colour: string, x: number, y: number, turn = 0) =>
    `<path d="M-5-6 6 0-5 6z" fill="${colour}" transform="translate(${x} ${y}) rotate(${turn})"/>`;
  const text = (x: number, y: number, words: string, colour = ink, size = 14) =>
    `<text x="${x}" y="${y}" fill="${colour}" font-size="${size}">${words}</text>`;
  const probe = (x: number, y: number, name: string, colour = ink) =>
    `<path d="M${x} ${y}v-13" stroke="${colour}" stroke-width="2"/>` +
    `<circle cx="${x}" cy="${y}" r="5" fill="${colour}" stroke="${paper}" stroke-width="1.5"/>` +
    text(x, y - 17, name, colour);
  const plates = (y: number, height: number) =>
    `<rect x="155" y="${y}" width="50" height="${height}" rx="6" ${outline}/>` +
    [166, 173, 180, 187, 194]
      .map((x, index) => pipe(index % 2 ? cold : hot, `M${x} ${y + 10}v${height - 20}`))
      .join("");
  const meter = (x: number, y: number) =>
    `<rect x="${x - 12}" y="${y - 11}" width="24" height="22" rx="4" ${outline}/>` +
    text(x, y + 5, "Q");
  const pump = (x: number, y: number) =>
    `<circle cx="${x}" cy="${y}" r="10" ${outline}/><path d="M${x - 9} ${y}l13-8v16z" fill="${ink}"/>`;
  const valve = (x: number, y: number, ways = "") =>
    `<path d="M${x - 9} ${y - 6}v12l18-12v12z${ways}" ${outline} stroke-linejoin="round"/>`;
  const radiator = (y: number) =>
    [321, 329, 337, 345]
      .map((x) => `<rect x="${x - 4}" y="${y - 17}" width="8" height="34" rx="4" ${outline}/>`)
      .join("");
  const tap = (x: number, y: number) =>
    `<path d="M${x} ${y}h12q8 0 8 8v4M${x + 8} ${y}v-8m-6 0h12" fill="none" stroke="${ink}" stroke-width="3"/>` +
    `<path d="M${x + 20} ${y + 16}q-7 11 0 11t0-11" fill="${cold}"/>`;

  const network =
    pipe(hot, `M8 ${SUPPLY}H155M155 ${RETURN}H8`) +
    arrow(hot, 20, SUPPLY) +
    arrow(hot, 20, RETURN, 180);
  const unit = plates(30, 110);
  const primary = network + unit + probe(125, SUPPLY, "T1") + probe(125, RETURN, "T2");
  const radiators =
    pipe(cold, `M205 ${SUPPLY}H333V${RETURN}H205`) +
    arrow(cold, 290, SUPPLY) +
    pump(290, RETURN) +
    radiator(85);
  const heating = radiators + probe(235, SUPPLY, "T11");
  const taps =
    pipe(cold, `M205 ${SUPPLY}H328`) +
    arrow(cold, 290, SUPPLY) +
    tap(328, SUPPLY) +
    probe(235, SUPPLY, "T3");
  const main = pipe(cold, `M352 ${RETURN}H205`) + arrow(cold, 340, RETURN, 180);
  // The loop comes back from the taps, and the cold main joins it from below.
  const loop = (join: number) =>
    pipe(cold, `M318 ${SUPPLY}V${RETURN}H205M352 ${BRANCH}H${join}V${RETURN}`) +
    arrow(cold, 340, BRANCH, 180) +
    pump(298, RETURN);

  return {
    four_probes: heating + primary + probe(235, RETURN, "T21"),
    three_probes: heating + primary + meter(70, SUPPLY),
    hot_water: taps + main + primary + probe(235, RETURN, "B1"),
    hot_water_mixed_loop:
      loop(272) +
      taps +
      primary +
      probe(238, RETURN, "B1+T4") +
      text(298, RETURN - 17, "T4", cold) +
      text(310, BRANCH - 7, "B1", cold),
    hot_water_loop_apart:
      loop(228) + taps + primary + probe(265, RETURN, "T4") + probe(265, BRANCH, "B1"),
    cooling:
      pipe(cold, `M205 ${SUPPLY}H352`) +
      arrow(cold, 340, SUPPLY) +
      main +
      primary +
      probe(235, SUPPLY, "T11") +
      probe(235, RETURN, "T21"),
    shared_meter:
      heating +
      pipe(
        hot,
        `M88 ${SUPPLY}V${RETURN - 7}m0 14V${BRANCH - 7}H155M155 ${BRANCH + 9}H66V${RETURN}`,
      ) +
      primary +
      meter(50, SUPPLY) +
      probe(235, RETURN, "T21") +
      pipe(cold, `M205 ${BRANCH - 7}H240`) +
      plates(148, 36) +
      tap(240, BRANCH - 7),
    parallel:
      pipe(hot, "M8 40H155M108 40V66m0 12V118H155M155 72H88V150M155 150H8") +
      pipe(cold, "M205 40H333V150H205M252 40V66m0 12V118H205M205 72H272V150") +
      arrow(hot, 20, 40) +
      arrow(hot, 20, 150, 180) +
      plates(26, 60) +
      plates(104, 60) +
      valve(133, 40) +
      valve(133, 118) +
      radiator(90) +
      probe(58, 40, "T1") +
      probe(58, 150, "T2") +
      probe(300, 40, "T11") +
      probe(300, 150, "T21"),
    bypass:
      heating +
      pipe(hot, `M88 ${SUPPLY}V${RETURN}`, ' stroke-dasharray="6 4"') +
      primary +
      valve(88, RETURN, `M88 ${RETURN}l-6-10h12z`) +
      probe(235, RETURN, "T21") +
      probe(50, RETURN, "T2", warning) +
      `<path d="M43 136l14 14m0-14-14 14" stroke="${warning}" stroke-width="3"/>` +
      `<path d="M117 143l6 6 11-13" fill="none" stroke="${ink}" stroke-width="3"/>`,
  };
}

export type DrawingName = keyof ReturnType<typeof pens>;

/** Return the content of each drawing's `svg` element. */
export function drawings(palette: Palette): Record<DrawingName, string> {
  const all = pens(palette);
  for (const name of Object.keys(all) as DrawingName[]) {
    all[name] =
      `<g font-family="sans-serif" font-weight="600" text-anchor="middle">${all[name]}</g>`;
  }
  return all;
}
