/** Makes a function work out its result once for each object, and keep it for as long as that object lives. */
export function once<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) {
      value = compute(key);
      known.set(key, value);
    }
    return value as Value;
  };
}

/** Makes a function keep its last result, for as long as it is given the very same arguments. */
export function latest<Inputs extends readonly unknown[], Value>(
  compute: (...inputs: Inputs) => Value,
): (...inputs: Inputs) => Value {
  let last: { readonly inputs: Inputs; readonly value: Value } | undefined;
  return (...inputs) => {
    if (last?.inputs.length !== inputs.length || !last.inputs.every((input, index) => input === inputs[index]))
      last = { inputs, value: compute(...inputs) };
    return last.value;
  };
}
