import { element } from "../dom.js";
import type { Band, Sparsity } from "../messages.js";
import { counted } from "../phrases.js";

/** Middle tones, which show on both colour schemes, so a change of scheme needs no redrawing. */
const COLOURS: readonly string[] = [
  "#3b82f6",
  "#e0730b",
  "#12a37f",
  "#c257d6",
  "#e5484d",
  "#0ea5c6",
  "#a38b00",
  "#8b7cf6",
];
const RULE_COLOUR = "#8888";

// In CSS pixels.
const LARGEST_CELL = 22;
const PLOT_HEIGHT = 360;
const PLOT_WIDTH = 480;
/** Canvas pixels to a CSS pixel. */
const SHARPNESS = 2;

interface CellSize {
  readonly width: number;
  readonly height: number;
}

function draw(band: Band, sparsity: Sparsity, cell: CellSize, colour: string): HTMLCanvasElement {
  const { gridColumns, columns, scalarColumns } = sparsity;
  const canvas = element("canvas", "");
  canvas.width = gridColumns * cell.width;
  canvas.height = band.gridRows * cell.height;
  canvas.style.height = `${canvas.height / SHARPNESS}px`;
  canvas.role = "img";
  canvas.ariaLabel = `Sparsity of the rows in: ${band.title}`;
  const context = canvas.getContext("2d");
  if (!context) return canvas;
  context.fillStyle = RULE_COLOUR;
  for (const row of cell.height >= 8 ? band.coneStarts : [])
    context.fillRect(0, row * cell.height - 1, canvas.width, 2);
  if (scalarColumns > 0 && scalarColumns < columns)
    context.fillRect((canvas.width * scalarColumns) / columns - 1, 0, 2, canvas.height);
  const gap = Math.floor(Math.min(cell.width, cell.height) / 12);
  const binned = band.gridRows < band.rows || gridColumns < columns;
  const fullest = band.cells.reduce((most, count) => Math.max(most, count), 1);
  context.fillStyle = colour;
  band.cells.forEach((count, at) => {
    if (count === 0) return;
    context.globalAlpha = binned ? 0.35 + (0.65 * count) / fullest : 1;
    const [x, y] = [(at % gridColumns) * cell.width, Math.floor(at / gridColumns) * cell.height];
    context.fillRect(x + gap, y + gap, cell.width - 2 * gap, cell.height - 2 * gap);
  });
  return canvas;
}

function caption({ bands, columns, scalarColumns, gridColumns }: Sparsity): string {
  const rows = bands.reduce((sum, band) => sum + band.rows, 0);
  const binned = gridColumns < columns || bands.some((band) => band.gridRows < band.rows);
  return [
    `${counted(rows, "row")} by ${counted(columns, "column")}, grouped by set.`,
    binned
      ? "A cell covers several entries, and is stronger where more are used."
      : "A mark is a variable that a row uses.",
    scalarColumns < columns ? `The last ${counted(columns - scalarColumns, "column")} belong to matrix variables.` : "",
    bands.some(({ title }) => title.includes("exponential"))
      ? "An exponential cone has its rows in MOF's order, the reverse of the other formats'."
      : "",
  ].join(" ");
}

/** The constraint matrix, with a band for each type of set. */
export function sparsityFigure(sparsity: Sparsity): HTMLElement {
  const { bands, gridColumns } = sparsity;
  if (bands.length === 0 || gridColumns === 0)
    return element("p", "detail", "There is none: no constraint goes beyond bounds.");
  const gridRows = bands.reduce((sum, band) => sum + band.gridRows, 0);
  const side = (room: number, count: number): number => Math.ceil(SHARPNESS * Math.min(LARGEST_CELL, room / count));
  const cell: CellSize = { width: side(PLOT_WIDTH, gridColumns), height: side(PLOT_HEIGHT, gridRows) };
  const plot = element("div", "plot");
  plot.style.setProperty("--plot-width", `${(gridColumns * cell.width) / SHARPNESS}px`);
  bands.forEach((band, k) => {
    const colour = COLOURS[k % COLOURS.length];
    const label = element("span", "", band.title, " ", element("small", "", counted(band.rows, "row")));
    const strip = element("div", "band", draw(band, sparsity, cell, colour), label);
    strip.style.setProperty("--band", colour);
    plot.append(strip);
  });
  return element("figure", "", plot, element("figcaption", "detail", caption(sparsity)));
}
