type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value has exactly the type `T`, so `any` never passes. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

export interface Order {
  id: number;
  customer: string;
}

export declare const numbers: number[];
export declare const words: readonly string[];
export declare const mixed: (string | number | undefined)[];
export declare const orders: Set<Order>;
export declare const stock: Map<string, number>;
export declare function isText(value: unknown): value is string;
