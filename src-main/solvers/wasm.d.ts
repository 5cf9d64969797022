/** `#wasm/NAME` is what the build makes of `NAME/assembly/index.ts` under `src-main/solvers`. */
declare module '#wasm/*' {
  export const bytes: Uint8Array<ArrayBuffer>;
  export const start: number;
  export const end: number;
}
