import { type ILookaheadStrategy, LLkLookaheadStrategy } from "chevrotain";

function lazily<Arguments extends unknown[], Result>(
  build: () => (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  let built: ((...given: Arguments) => Result) | undefined;
  return function (this: unknown, ...given) {
    built ??= build();
    return built.apply(this, given);
  };
}

/** Chevrotain's own lookahead of two tokens, but computed for each decision when it is first made. */
export class LazyLookahead extends LLkLookaheadStrategy implements ILookaheadStrategy {
  constructor() {
    super({ maxLookahead: 2 });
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
