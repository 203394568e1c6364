"use strict";
const UNIT_SECONDS = { SECONDS: 1, MINUTES: 60, HOURS: 3600, DAYS: 86400 };
const DAY = 86400;
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const CLOCK_STEPS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 10800, 21600, 43200, DAY, 2 * DAY, 7 * DAY];

const number = (value) => value.toLocaleString("en");

/** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= least);
}

/** Times as bare numbers. */
class UnitClock {
  caption = "time units";
  point = number;
  length = number;
  brief = number;

  ticks(from, to, gap) {
    const step = roundStep(gap);
    const ticks = [];
    for (let time = Math.ceil(from / step) * step + 0; time <= to; time += step) {
      ticks.push({ time, text: number(time) });
    }
    return ticks;
  }
}

/** Times on the wall clock of the request's zone, whatever the zone of the browser. */
class WallClock {
  constructor(data) {
    this.caption = data.network.timeline.zone;
    this.unit = UNIT_SECONDS[data.network.timeline.unit];
    this.epoch = data.epochSecond;
    this.offsets = data.offsets;
  }

  /** Seconds since 1970 as if the zone were UTC. */
  wall(time) {
    const [, offset] = this.offsets.findLast(([since]) => since <= time) ?? this.offsets[0];
    return this.epoch + time * this.unit + offset;
  }

  parts(wall) {
    const date = new Date(wall * 1000);
    const two = (value) => String(value).padStart(2, "0");
    return {
      day: `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`,
      year: date.getUTCFullYear(),
      clock: `${two(date.getUTCHours())}:${two(date.getUTCMinutes())}${this.unit === 1 ? ":" + two(date.getUTCSeconds()) : ""}`,
    };
  }

  point(time) {
    const { day, year, clock } = this.parts(this.wall(time));
    return Number.isNaN(year) ? number(time) : `${day} ${year}, ${clock}`;
  }

  length(units) {
    let rest = Math.abs(units) * this.unit;
    const words = [];
    for (const [seconds, name] of [[DAY, "d"], [3600, "h"], [60, "min"], [1, "s"]]) {
      if (rest >= seconds) words.push(`${Math.floor(rest / seconds)} ${name}`);
      rest %= seconds;
    }
    return (units < 0 ? "-" : "") + (words.join(" ") || "0");
  }

  /** A length in its two largest units. */
  brief(units) {
    return this.length(units).split(" ").slice(0, 4).join(" ");
  }

  ticks(from, to, gap) {
    const least = Math.max(1, gap) * this.unit;
    const step = CLOCK_STEPS.find((seconds) => seconds >= least) ?? 7 * DAY * roundStep(least / (7 * DAY));
    const monday = 4 * DAY;
    const ticks = [];
    // Each stretch between two clock changes has its own grid.
    this.offsets.forEach(([since, offset], i) => {
      const shift = this.epoch + offset;
      const begin = Math.max(from, since) * this.unit + shift;
      const end = Math.min(to, this.offsets[i + 1]?.[0] ?? to) * this.unit + shift;
      for (let wall = Math.ceil((begin - monday) / step) * step + monday; wall < end; wall += step) {
        const { day, year, clock } = this.parts(wall);
        ticks.push({ time: (wall - shift) / this.unit, text: step < DAY ? `${clock}\n${day}` : `${day}\n${year}` });
      }
    });
    return ticks;
  }
}
