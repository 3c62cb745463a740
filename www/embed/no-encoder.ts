// In hindsight.js, this stands in for lzma1's encoder, which that library loads even to unpack.
// oxlint-disable-next-line typescript/no-extraneous-class -- it is made, and never used
export class Encoder {}
