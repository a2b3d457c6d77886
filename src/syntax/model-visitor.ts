import { ModelBuilder } from "../model/builder.js";
import { type Place, Visitor } from "./visitor.js";

/** The base of a new format's visitor, which lowers through a `ModelBuilder`. */
export abstract class ModelVisitor extends Visitor {
  private readonly builder: ModelBuilder = Object.assign(new ModelBuilder(), { draft: this.problem });

  /** Changes the model. What the builder refuses, such as an unknown name, becomes an error at `place`. */
  protected build(place: Place, change: (builder: ModelBuilder) => void): void {
    try {
      change(this.builder);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.error("invalid-value", error.message, place);
    }
  }

  override finish(_length: number): void {
    this.builder.settle(this.problem);
  }
}
