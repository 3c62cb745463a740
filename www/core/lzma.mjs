// lzma1 gives its source for its types, and that fails our stricter checks. lzma.d.mts stands in.
export { compress, decompress } from 'lzma1';
