export interface PolicyOptions {
  /** A `value` from `policies()`, in any letter case, or `code`. */
  policy: string;
  /** For randomized policies and noisy predictions. The default is 1. */
  seed?: number;
  /** How many requests `lookahead` sees. The default is 2. */
  lookahead?: number;
  /** How many steps a prediction of `predicted` may be off. The default is 0. */
  noise?: number;
  /** The rules of `custom`. */
  design?: string;
  /** For the policy `code`: JavaScript that defines `class Policy`. It runs with your rights. */
  code?: string;
}
