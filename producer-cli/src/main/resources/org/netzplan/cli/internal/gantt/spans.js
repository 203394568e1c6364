"use strict";
/** Ids are a sender's text, so they are only ever keys of a Map. */
function groupBy(items, keysOf) {
  const groups = new Map();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push(item);
    }
  }
  return groups;
}

/** Turns triples of from, to and amount into pairs of a time and the sum from then on. */
function staircase(spans) {
  const changes = new Map();
  for (const [from, to, amount] of spans) {
    changes.set(from, (changes.get(from) ?? 0) + amount);
    changes.set(to, (changes.get(to) ?? 0) - amount);
  }
  let sum = 0;
  return [...changes].sort((a, b) => a[0] - b[0]).map(([time, change]) => [time, (sum += change)]);
}

/** Gives each span the first lane that is free, and returns pairs of span and lane. */
function inLanes(spans) {
  const ends = [];
  return [...spans].sort((a, b) => a.start - b.start).map((span) => {
    const free = ends.findIndex((end) => end <= span.start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = span.finish;
    return [span, lane];
  });
}

/** Pairs of from and to, sorted and joined where they overlap. */
function merged(pairs) {
  const joined = [];
  for (const [from, to] of pairs.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}
