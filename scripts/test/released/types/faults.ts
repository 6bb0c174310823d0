// What assignability lets through: an optional key or a parameter that is gone, and a method's narrowed parameter.

type Callable = (...args: never) => unknown;
type Primitive = string | number | boolean | null | undefined;
type KeysOf<T> = T extends unknown ? keyof T : never;
type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Deeper<Depth extends unknown[]> = [...Depth, 0];

/** A sentence for each fault, or `never`. `Ours` says that we write the functions here, and users call them. */
export type Faults<Was, Now, Path extends string, Ours, Depth extends unknown[] = []> = true extends
  | IsSame<Depth["length"], 5>
  | IsSame<Was, Now>
  ? never
  : Was extends Primitive
    ? never
    : Was extends Callable
      ? InCall<Was, Extract<Now, Callable>, Path, Ours, Deeper<Depth>>
      : Was extends Promise<infer Value>
        ? Faults<Value, Awaited<Now>, Path, Ours, Deeper<Depth>>
        : Was extends readonly (infer Item)[]
          ? Faults<Item, Extract<Now, readonly unknown[]>[number], Path, Ours, Deeper<Depth>>
          : InKeys<Was, Now, keyof Was, Path, Ours, Deeper<Depth>>;

type InKeys<Was, Now, Key, Path extends string, Ours, Depth extends unknown[]> = Key extends keyof Was &
  string
  ? Key extends KeysOf<Now>
    ? Faults<Was[Key], At<Now, Key>, `${Path}.${Key}`, Ours, Depth>
    : `${Path}.${Key} is gone`
  : never;

type InCall<Was extends Callable, Now extends Callable, Path extends string, Ours, Depth extends unknown[]> =
  | InParameters<Parameters<Was>, Parameters<Now>, keyof Parameters<Was>, Path, Ours, Depth>
  | Faults<ReturnType<Was>, ReturnType<Now>, `${Path}()`, Ours, Depth>;

type InParameters<Was, Now, Key, Path extends string, Ours, Depth extends unknown[]> = Key extends keyof Was &
  `${number}`
  ? Key extends keyof Now
    ? Fits<Was[Key], Now[Key], Ours> extends true
      ? Faults<Was[Key], Now[Key], `${Path}(${Key})`, Ours extends true ? false : true, Depth>
      : `${Path}(${Key}) does not fit`
    : `${Path}(${Key}) is gone`
  : never;

type Fits<Was, Now, Ours> = Ours extends true ? Extends<Was, Now> : Extends<Now, Was>;
type Extends<A, B> = [A] extends [B] ? true : false;
