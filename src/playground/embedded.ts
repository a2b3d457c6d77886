export interface Sample {
  readonly file: string;
  readonly title: string;
  readonly text: string;
}

export interface Embedded {
  /** Held as text so that a worker can be replaced without asking the host again. */
  readonly workerCode: string;
  readonly samples: readonly Sample[];
}

/** scripts/playground/site.ts defines it. */
declare const EMBEDDED: Embedded;

export const embedded: Embedded = EMBEDDED;
