// What ../filling.ts gives the module: see its trail.
export declare function enter(): bool;
export declare function leave(): void;
export declare function visit(isStraight: bool): void;
