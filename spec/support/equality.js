const isPlainObject = (value) => value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;

/** One with no holes, and no other properties than its items. */
const isPlainArray = (value) =>
  Array.isArray(value) && value.constructor === Array && Object.keys(value).length === value.length;

/** True for equal primitives, and for plain arrays and objects of such. All else is for Jest to judge. */
function isSurelyEqual(one, other) {
  if (Object.is(one, other)) return true;
  if (isPlainArray(one) && isPlainArray(other)) {
    return one.length === other.length && one.every((item, index) => isSurelyEqual(item, other[index]));
  }
  if (!isPlainObject(one) || !isPlainObject(other)) return false;
  const keys = Reflect.ownKeys(one);
  return isSurelyEqual(keys, Reflect.ownKeys(other)) && keys.every((key) => isSurelyEqual(one[key], other[key]));
}

/** `toEqual` for use in a loop. Jest builds all its matchers and an error at each `expect`, even one that passes. */
export function expectEqual(actual, expected) {
  if (!isSurelyEqual(actual, expected)) expect(actual).toEqual(expected);
}
