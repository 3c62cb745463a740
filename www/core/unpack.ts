export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  if (native) return native(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** The wasm in a script is gzip in base64. */
export function unpack(packed: string): Promise<ArrayBuffer> {
  const gzip = new Response(fromBase64(packed)).body;
  return new Response(gzip?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}
