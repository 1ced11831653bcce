import type { Clock } from '../../src/platform/clock.js';

/** Runs with real time, plus whatever a test adds. Alarms ring only when a test moves it. */
export class TestClock implements Clock {
  private offset = 0;
  readonly alarms = new Set<{ time: Date; callback: () => void }>();

  now(): Date {
    return new Date(Date.now() + this.offset);
  }

  at(time: Date, callback: () => void): () => void {
    const alarm = { time, callback };
    this.alarms.add(alarm);
    return () => this.alarms.delete(alarm);
  }

  advance({ days = 0, hours = 0, minutes = 0, seconds = 0 }): void {
    this.offset += (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
    for (const alarm of [...this.alarms]) {
      if (alarm.time <= this.now() && this.alarms.delete(alarm)) alarm.callback();
    }
  }
}
