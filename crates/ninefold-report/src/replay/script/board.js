// Painting one strategy's board, in each of the views.

import { inBrief } from "./numbers.js";
import { Pen } from "./pen.js";
import { valuesIn } from "./puzzle.js";

/** @import { Surface } from "./surface.js" */
/** @import { Position, Track } from "./track.js" */

/**
 * @typedef {object} View
 * @property {string} cells what they show: `values`, `candidates`, `work` or `domains`
 * @property {boolean} heat whether they are shaded by their work
 * @property {number} hottest the work that takes the deepest shade, on every board
 */

/** With more clashes than this, the lines between them would hide the board. */
const MOST_LINKS = 16;

export class Board {
  #surface;
  #track;
  #puzzle;
  #pen;
  /** The cells that are not givens. */
  #open;

  /**
   * @param {Surface} surface
   * @param {Track} track
   */
  constructor(surface, track) {
    this.#surface = surface;
    this.#track = track;
    this.#puzzle = track.puzzle;
    this.#pen = new Pen(surface, track.puzzle);
    this.#open = track.puzzle.cells.filter((cell) => track.puzzle.givens[cell] === 0);
  }

  /**
   * @param {Position} position
   * @param {View} view
   * @returns {void}
   */
  paint(position, view) {
    this.#surface.using("given").fillRect(0, 0, this.#surface.width, this.#surface.height);
    this.#surface.using("paper");
    for (const cell of this.#open) this.#pen.shade(cell);
    if (view.heat && view.cells !== "domains") this.#heat(position, view.hottest);
    this.#lines();
    if (view.cells === "domains") return this.#domains();
    if (view.cells === "work") this.#work(position);
    else this.#values(position, view.cells === "candidates");
    this.#surface.using("ink");
    if (position.current !== null) this.#pen.frame(position.current);
  }

  /**
   * The shade follows the logarithm of the work, so a cell that was written once has none.
   * @param {Position} position
   * @param {number} hottest
   * @returns {void}
   */
  #heat({ work }, hottest) {
    for (const cell of this.#open.filter((touched) => work[touched] > 1)) {
      this.#surface.using("heat", (Math.log(work[cell]) / Math.log(hottest)) ** 1.5);
      this.#pen.shade(cell);
    }
  }

  /** @returns {void} */
  #lines() {
    this.#surface.using("ink", 0.2);
    this.#pen.rule(1, 1, this.#pen.thin);
    this.#surface.using("muted");
    this.#pen.rule(this.#puzzle.boxRows, this.#puzzle.boxColumns, this.#pen.thick);
  }

  /**
   * @param {Position} position
   * @param {boolean} withCandidates
   * @returns {void}
   */
  #values(position, withCandidates) {
    const { values, current, phase } = position;
    const clashes = this.#puzzle.clashes(values);
    this.#links(clashes);
    const clashing = new Set(clashes.flat());
    this.#givens(clashing);
    this.#symbols(this.#open.filter((cell) => values[cell] > 0), values, clashing, "inserted");

    const empty = this.#open.filter((cell) => values[cell] <= 0);
    const candidates = new Map(empty.map((cell) => [cell, valuesIn(this.#track.candidates(position, cell))]));
    // A local search breaks the rules on purpose, so no cell is a dead end to it.
    const deadEnds = this.#track.lane.score ? [] : empty.filter((cell) => !candidates.get(cell)?.length);
    this.#deadEnds(deadEnds);
    if (withCandidates) {
      this.#surface.using("ink");
      this.#pen.pencil([...candidates]);
    } else if (phase !== "over") {
      this.#deleted(empty.filter((cell) => values[cell] < 0 && !deadEnds.includes(cell)), values, current);
    }
  }

  /**
   * @param {Set<number>} [clashing]
   * @returns {void}
   */
  #givens(clashing = new Set()) {
    const { cells, givens } = this.#puzzle;
    this.#symbols(cells.filter((cell) => givens[cell] > 0), givens, clashing, "ink");
  }

  /**
   * A value that clashes stands on a disc.
   * @param {number[]} cells
   * @param {ArrayLike<number>} values
   * @param {Set<number>} clashing
   * @param {"ink" | "inserted"} colour
   * @returns {void}
   */
  #symbols(cells, values, clashing, colour) {
    const pen = this.#pen;
    pen.letter((this.#puzzle.side > 16 ? 0.8 : 0.68) * pen.fit, colour === "ink" ? 700 : 400);
    this.#surface.using("clash");
    for (const cell of cells) {
      if (clashing.has(cell)) this.#surface.disc(pen.centre(cell), pen.size * 0.46);
    }
    for (const onDisc of [false, true]) {
      this.#surface.using(onDisc ? "paper" : colour);
      for (const cell of cells) {
        if (clashing.has(cell) === onDisc) pen.write(pen.centre(cell), this.#puzzle.symbol(values[cell]));
      }
    }
  }

  /**
   * @param {[number, number][]} clashes
   * @returns {void}
   */
  #links(clashes) {
    if (clashes.length > MOST_LINKS) return;
    this.#surface.using("clash", 0.55);
    for (const [cell, peer] of clashes) {
      this.#surface.line(this.#pen.centre(cell), this.#pen.centre(peer), this.#pen.size / 9);
    }
  }

  /**
   * @param {number[]} cells
   * @param {Int8Array} values
   * @param {number | null} current
   * @returns {void}
   */
  #deleted(cells, values, current) {
    this.#pen.letter(0.56 * this.#pen.fit);
    for (const cell of cells) {
      this.#surface.using("ink", cell === current ? 1 : 0.4);
      this.#pen.write(this.#pen.centre(cell), this.#puzzle.symbol(-values[cell]));
      this.#pen.strike(this.#pen.centre(cell));
    }
  }

  /**
   * @param {number[]} cells
   * @returns {void}
   */
  #deadEnds(cells) {
    this.#pen.letter(0.55, 700);
    for (const cell of cells) {
      const [x, y] = this.#pen.centre(cell);
      this.#surface.using("clash");
      this.#pen.triangle(cell);
      this.#surface.using("paper");
      this.#pen.write([x, y + this.#pen.size * 0.1], "!");
    }
  }

  /**
   * @param {Position} position
   * @returns {void}
   */
  #work({ work }) {
    this.#surface.using("ink");
    this.#pen.letter(0.38);
    for (const cell of this.#open.filter((touched) => work[touched] > 0)) {
      this.#pen.write(this.#pen.centre(cell), inBrief(work[cell]));
    }
  }

  /** @returns {void} */
  #domains() {
    const domains = this.#open.map((cell) => ({ cell, ...this.#track.firstDomain(cell) }));
    this.#givens();
    this.#surface.using("ink");
    this.#pen.pencil(domains.map(({ cell, domain }) => [cell, valuesIn(domain)]));
    this.#surface.using("clash");
    this.#pen.pencil(domains.map(({ cell, ruledOut }) => [cell, valuesIn(ruledOut)]), { struck: true });
    this.#deadEnds(domains.filter(({ domain }) => domain === 0).map(({ cell }) => cell));
  }
}
