export function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function largestFirst<Item, Key>(groups: Map<Key, Item[]>): [Key, Item[]][] {
  return [...groups].sort(([, one], [, other]) => other.length - one.length);
}
