/** `#wasm/NAME` is what the build makes of `src-main/solvers/NAME/assembly/index.ts`. */
declare module '#wasm/*' {
  export const bytes: Uint8Array<ArrayBuffer>;
  export const start: number;
  export const end: number;
}
