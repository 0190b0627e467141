import { addMemberSource, declare, instantiate } from "./interfaces";

const FIELDS = Symbol("fields");

const fieldNames = new Map<string, readonly string[]>();

/** For an interface that has nothing but read-only attributes. Gives the function that makes its objects. */
export function defineRecord(name: string, attributes: string): <Fields extends object>(fields: Fields) => Fields {
  declare(name);
  fieldNames.set(name, attributes.split(" "));
  return (fields) => Object.defineProperty(instantiate(name), FIELDS, { value: fields }) as typeof fields;
}

addMemberSource((_, name) => {
  const getterOf = (field: string): PropertyDescriptor => ({
    get(this: { [FIELDS]: Record<string, unknown> }) {
      return this[FIELDS][field];
    },
  });
  return Object.fromEntries(fieldNames.get(name)?.map((field) => [field, getterOf(field)]) ?? []);
});
