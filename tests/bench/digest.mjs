/** The size and a hash of a closed λμ-term, given node by node in pre-order, as driver.cpp has it. */
export class Digest {
  size = 0;
  hash = 0;

  /** `kind` is a letter of the protocol's Tree. Returns the index of the node. */
  add(kind, binder = -1) {
    this.hash = Math.imul(this.hash ^ (8 * (binder + 1) + 'valmsnr'.indexOf(kind)), 0x9e3779b1);
    this.hash = (this.hash ^ (this.hash >>> 15)) >>> 0;
    return this.size++;
  }

  toString() {
    return `${this.size}:${this.hash}`;
  }
}
