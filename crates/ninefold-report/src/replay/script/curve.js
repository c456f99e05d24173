// The curve of a strategy's filled cells, or of its score, over the actions of the race.

import { NO_SCORE } from "./decode.js";
import { inBrief } from "./numbers.js";

/** @import { LogScale } from "./numbers.js" */
/** @import { Surface } from "./surface.js" */
/** @import { Position, Track } from "./track.js" */

/** @typedef {{action: number, low: number, high: number}} Stretch */

const STRETCHES = 300;

/**
 * The lowest and highest point of each short stretch of the scale, so that no retreat is lost.
 * @param {Track} track
 * @param {LogScale} scale
 * @returns {Stretch[]}
 */
export function outline({ heights }, scale) {
  const stretches = [];
  for (let index = 0, action = 0; action < heights.length; index++) {
    const last = Math.min(index < STRETCHES ? scale.action(index / STRETCHES) : Infinity, heights.length - 1);
    let [low, high] = [Infinity, NO_SCORE];
    for (; action <= last; action++) {
      if (heights[action] !== NO_SCORE && heights[action] < low) low = heights[action];
      if (heights[action] > high) high = heights[action];
    }
    if (high !== NO_SCORE) stretches.push({ action: last, low, high });
  }
  return stretches;
}

export class Curve {
  #surface;
  #scale;
  #floor;
  #goal;
  #margin;
  #band = new Path2D();

  /**
   * @param {Surface} surface
   * @param {LogScale} scale
   * @param {Stretch[]} stretches
   * @param {number} goal
   */
  constructor(surface, scale, stretches, goal) {
    this.#surface = surface;
    this.#scale = scale;
    this.#goal = goal;
    this.#floor = Math.min(goal - 1, ...stretches.map(({ low }) => low));
    this.#margin = surface.fontSize * 0.45;
    for (const { action, high } of stretches) this.#band.lineTo(this.#x(action), this.#y(high));
    for (const { action, low } of stretches.toReversed()) this.#band.lineTo(this.#x(action), this.#y(low));
  }

  /**
   * What is still to come is faint.
   * @param {Position} position
   * @returns {void}
   */
  paint({ actions, height }) {
    const { context, width, height: depth } = this.#surface;
    context.clearRect(0, 0, width, depth);
    this.#axes();
    this.#trace(0.16);
    context.save();
    context.beginPath();
    context.rect(0, 0, this.#x(actions), depth);
    context.clip();
    this.#trace(1);
    context.restore();
    if (height === NO_SCORE) return;
    this.#surface.using("ink");
    this.#surface.disc([this.#x(actions), this.#y(height)], this.#margin * 0.8);
  }

  /**
   * @param {number} opacity
   * @returns {void}
   */
  #trace(opacity) {
    const context = this.#surface.using("lane", opacity);
    context.lineWidth = this.#surface.fontSize / 6;
    context.lineJoin = "round";
    context.fill(this.#band);
    context.stroke(this.#band);
  }

  /** @returns {void} */
  #axes() {
    const surface = this.#surface;
    const [top, bottom] = [this.#y(this.#goal), this.#y(this.#floor)];
    surface.using("rule");
    for (const y of [top, bottom]) surface.line([this.#x(0), y], [surface.width - this.#margin, y], 1);
    surface.setFont(surface.fontSize);
    surface.context.textAlign = "center";
    let free = 0;
    for (const tick of this.#scale.ticks()) {
      const [x, label] = [this.#x(tick), inBrief(tick)];
      surface.using("rule");
      surface.line([x, top], [x, bottom], 1);
      const half = surface.using("muted").measureText(label).width / 2;
      if (x - half < free || x + half > surface.width) continue;
      surface.context.fillText(label, x, surface.height - surface.fontSize * 0.15);
      free = x + half + this.#margin;
    }
  }

  /**
   * @param {number} action
   * @returns {number}
   */
  #x(action) {
    return this.#margin + this.#scale.share(action) * (this.#surface.width - 2 * this.#margin);
  }

  /**
   * @param {number} height
   * @returns {number}
   */
  #y(height) {
    const room = this.#surface.height - this.#margin - this.#surface.fontSize * 1.4;
    return this.#margin + Math.min((this.#goal - height) / (this.#goal - this.#floor), 1) * room;
  }
}
