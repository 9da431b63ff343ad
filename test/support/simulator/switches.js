/** Switches from GPIO lines to ground, as the kernel reports them to those who watch with a pull-up. */
class Switches {
  #closed = new Set();
  #watches = new Set();

  set(line, closed, bounces) {
    for (let moves = 2 * bounces; moves >= 0; moves--) {
      this.#closed[closed === (moves % 2 === 0) ? "add" : "delete"](line);
      for (const watch of this.#watches) if (watch.levels.has(line)) this.#moved(watch, line);
    }
  }

  watch(lines, debounceMs, listener) {
    const levels = new Map(lines.map((line) => [line, this.#levelOf(line)]));
    const watch = { levels, debounceMs, listener, timers: new Map() };
    this.#watches.add(watch);
    const stop = () => {
      this.#watches.delete(watch);
      for (const timer of watch.timers.values()) clearTimeout(timer);
    };
    return { stop, levels: lines.reduce((bits, line, bit) => bits | (levels.get(line) << bit), 0) };
  }

  fail(error) {
    for (const { listener } of [...this.#watches]) listener(error);
  }

  #levelOf(line) {
    return this.#closed.has(line) ? 0 : 1;
  }

  #moved(watch, line) {
    const report = () => {
      const level = this.#levelOf(line);
      if (level === watch.levels.get(line)) return;
      watch.levels.set(line, level);
      watch.listener([{ line, level, nanoseconds: Math.round(performance.now() * 1e6) }]);
    };
    if (watch.debounceMs === 0) return report();
    clearTimeout(watch.timers.get(line));
    watch.timers.set(line, setTimeout(report, watch.debounceMs));
  }
}

module.exports = { Switches };
