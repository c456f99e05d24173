// The marks that a board is drawn with, each in the colour that its surface last used.

/** @import { Puzzle } from "./puzzle.js" */
/** @import { Surface } from "./surface.js" */

/** In CSS pixels. A candidate with less room is a dot. */
const SMALLEST_LETTERING = 6;
/** From the middle of a digit down to its baseline, as a share of the font's size. */
const BASELINE = 0.36;

export class Pen {
  #surface;
  #puzzle;
  #fontSize = 0;

  /**
   * @param {Surface} surface
   * @param {Puzzle} puzzle
   */
  constructor(surface, puzzle) {
    this.#surface = surface;
    this.#puzzle = puzzle;
    this.thin = Math.max(1, Math.round(surface.width / 600));
    this.thick = 2 * this.thin;
    /** The side of a cell. */
    this.size = (surface.width - this.thick) / puzzle.side;
    /** The candidates in one row of a cell. */
    this.slots = Math.ceil(Math.sqrt(puzzle.side));
    /** How far lettering must shrink for the longest symbol to fit. */
    this.fit = puzzle.symbols.some((symbol) => symbol.length > 1) ? 0.8 : 1;
    surface.context.textAlign = "center";
  }

  /**
   * @param {number} cell
   * @returns {[number, number]}
   */
  centre(cell) {
    const [row, column] = this.#puzzle.place(cell);
    return [this.thin + (column + 0.5) * this.size, this.thin + (row + 0.5) * this.size];
  }

  /**
   * @param {number} share of a cell's side
   * @param {number} [weight]
   * @returns {void}
   */
  letter(share, weight) {
    this.#fontSize = this.size * share;
    this.#surface.setFont(this.#fontSize, weight);
  }

  /**
   * @param {[number, number]} centre
   * @param {string} text
   * @returns {void}
   */
  write([x, y], text) {
    this.#surface.context.fillText(text, x, y + this.#fontSize * BASELINE);
  }

  /**
   * @param {[number, number]} centre
   * @returns {void}
   */
  strike([x, y]) {
    const reach = this.#fontSize * 0.48;
    this.#surface.line([x - reach, y + reach], [x + reach, y - reach], Math.max(1, this.#fontSize / 13));
  }

  /**
   * @param {number} cell
   * @returns {void}
   */
  shade(cell) {
    this.#surface.context.fillRect(...this.#square(cell));
  }

  /**
   * @param {number} cell
   * @returns {void}
   */
  frame(cell) {
    this.#surface.context.lineWidth = Math.max(this.thick, Math.round(this.size / 8));
    this.#surface.context.strokeRect(...this.#square(cell));
  }

  /**
   * @param {number} cell
   * @returns {void}
   */
  triangle(cell) {
    const [{ context }, [x, y], reach] = [this.#surface, this.centre(cell), this.size * 0.44];
    context.beginPath();
    context.moveTo(x, y - reach);
    context.lineTo(x + reach, y + reach * 0.85);
    context.lineTo(x - reach, y + reach * 0.85);
    context.fill();
  }

  /**
   * Writes values small, each in its own place in its cell.
   * @param {[cell: number, values: number[]][]} marks
   * @param {{struck?: boolean}} [style]
   * @returns {void}
   */
  pencil(marks, { struck = false } = {}) {
    const pitch = (this.size - this.thick) / this.slots;
    const legible = pitch >= SMALLEST_LETTERING * devicePixelRatio || pitch >= 2 * SMALLEST_LETTERING;
    this.letter((pitch / this.size) * this.fit ** 2 * 1.05);
    for (const [cell, values] of marks) {
      const [left, top] = this.centre(cell).map((middle) => middle - (pitch * (this.slots - 1)) / 2);
      for (const value of values) {
        const x = left + ((value - 1) % this.slots) * pitch;
        const y = top + Math.floor((value - 1) / this.slots) * pitch;
        if (legible) this.write([x, y], this.#puzzle.symbol(value));
        if (struck) this.strike([x, y]);
        else if (!legible) this.#surface.context.fillRect(x - pitch / 3, y - pitch / 3, pitch / 1.5, pitch / 1.5);
      }
    }
  }

  /**
   * Rules the board after every so many rows and columns.
   * @param {number} rows
   * @param {number} columns
   * @param {number} width
   * @returns {void}
   */
  rule(rows, columns, width) {
    const { context, width: length } = this.#surface;
    for (let line = 0; line <= this.#puzzle.side; line++) {
      const start = this.#edge(line) - Math.ceil(width / 2);
      if (line % rows === 0) context.fillRect(0, start, length, width);
      if (line % columns === 0) context.fillRect(start, 0, width, length);
    }
  }

  /**
   * @param {number} line
   * @returns {number} a whole pixel, so that lines are sharp
   */
  #edge(line) {
    return Math.round(this.thin + line * this.size);
  }

  /**
   * @param {number} cell
   * @returns {[x: number, y: number, width: number, height: number]}
   */
  #square(cell) {
    const [row, column] = this.#puzzle.place(cell);
    const [x, y] = [this.#edge(column), this.#edge(row)];
    return [x, y, this.#edge(column + 1) - x, this.#edge(row + 1) - y];
  }
}
