import { type ILookaheadStrategy, LLkLookaheadStrategy } from "chevrotain";

/** How many tokens a decision may look at. */
export const LOOKAHEAD = 2;

function lazily<Arguments extends unknown[], Result>(
  build: () => (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  let built: ((...given: Arguments) => Result) | undefined;
  return function (this: unknown, ...given) {
    built ??= build();
    return built.apply(this, given);
  };
}

/** Chevrotain's own lookahead, but computed for each decision when it is first made. */
export class LazyLookahead extends LLkLookaheadStrategy implements ILookaheadStrategy {
  constructor() {
    super({ maxLookahead: LOOKAHEAD });
  }

  override buildLookaheadForAlternation(
    options: Parameters<ILookaheadStrategy["buildLookaheadForAlternation"]>[0],
  ): ReturnType<ILookaheadStrategy["buildLookaheadForAlternation"]> {
    return lazily(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(
    options: Parameters<ILookaheadStrategy["buildLookaheadForOptional"]>[0],
  ): ReturnType<ILookaheadStrategy["buildLookaheadForOptional"]> {
    return lazily(() => super.buildLookaheadForOptional(options));
  }
}
