/** The look of every figure. Text and axes take `currentColor`, so one drawing serves a light page, a dark one and print. */

export const FONT = { family: 'Helvetica, Arial, sans-serif', size: 11.5 } as const;

/** In pixels. Printed 8.5 cm wide, as in one column of a journal, the text is 7 points high. */
export const PANEL = { width: 400, height: 270, left: 62, right: 14, top: 10, bottom: 40 } as const;

export const GREY = '#8c8c8c';

/** Okabe and Ito's colours for colour-blind readers, without the yellow and the black that vanish on one of the two grounds. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

/** Outlines about the origin. Seven against six colours give 42 different pairs. */
const SHAPES = [
  'M3.4,0A3.4,3.4 0 1 1-3.4,0A3.4,3.4 0 1 1 3.4,0Z',
  'M-3,-3H3V3H-3Z',
  'M0,-4.2L3.8,2.6H-3.8Z',
  'M0,-4.2L4.2,0L0,4.2L-4.2,0Z',
  'M0,4.2L3.8,-2.6H-3.8Z',
  'M-3.2,-3.2L3.2,3.2M-3.2,3.2L3.2,-3.2',
  'M-4,0H4M0,-4V4',
];

const DASHES = [undefined, '6 3', '1.5 2.5'];

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly dash?: string;
  readonly shape?: string;
}

/** Series differ in shape as well as colour, so they stay apart in greyscale. */
export const penOf = (index: number): Pen => ({
  colour: COLOURS[index % COLOURS.length],
  width: 1.3,
  dash: DASHES[Math.floor(index / COLOURS.length) % DASHES.length],
  shape: SHAPES[index % SHAPES.length],
});

/** Broad and pale, so that a solver that agrees with it stays visible on top. The dark page recolours it. */
export const REFERENCE_PEN: Pen = { colour: '#cfcfcf', width: 5 };
export const GUIDE_PEN: Pen = { colour: 'currentColor', width: 0.8 };

/** Coordinates need no more than a tenth of a pixel. */
export const pixels = (value: number): number => Math.round(10 * value) / 10;
