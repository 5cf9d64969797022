/** `#wasm/NAME` is what the build makes of `src-main/solvers/NAME/assembly/index.ts`. */
declare module '#wasm/*' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
