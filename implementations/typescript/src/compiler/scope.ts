/** The names that are bound at some point of a walk over a tree. A look-up takes constant time at any depth. */
export class Scope<Binding> {
  private readonly bindings: Map<string, Binding | undefined> = new Map<string, Binding | undefined>();

  lookUp(name: string): Binding {
    const binding: Binding | undefined = this.bindings.get(name);
    if (binding === undefined) throw new Error(`${name} is not bound`);
    return binding;
  }

  /** Binds `name` for as long as `walk` runs. */
  within<Result>(name: string, binding: Binding, walk: () => Result): Result {
    const shadowed: Binding | undefined = this.bindings.get(name);
    this.bindings.set(name, binding);
    const result: Result = walk();
    this.bindings.set(name, shadowed);
    return result;
  }
}
