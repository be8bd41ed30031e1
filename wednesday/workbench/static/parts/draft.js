// A network while it is being edited. Nothing reaches the grammar until it is saved.

export class Draft {
  constructor({ name, about, states, origin }) {
    Object.assign(this, { name, about, origin, states: new Map(Object.entries(states)), state: "start", index: 0 });
    this.saved = origin ? this.snapshot() : null;
  }

  static blank(name) {
    return new Draft({ name, about: "", states: { start: [{ main: "", to: "end" }], end: [{ exit: "1" }] } });
  }

  get arcs() {
    return this.states.get(this.state);
  }

  get arc() {
    return this.arcs[this.index];
  }

  get changed() {
    return this.saved !== this.snapshot();
  }

  request() {
    return { name: this.name, about: this.about, states: Object.fromEntries(this.states) };
  }

  snapshot() {
    return JSON.stringify(this.request());
  }

  point(state, index = 0) {
    if (this.states.has(state)) Object.assign(this, { state, index });
  }

  addArc() {
    this.index = this.arcs.push({ modifier: "" }) - 1;
  }

  removeArc() {
    this.arcs.splice(this.index, 1);
    this.index = Math.max(0, this.index - 1);
  }

  addState(name) {
    if (!this.states.has(name)) this.states.set(name, []);
    this.point(name);
  }

  renameState(name) {
    const old = this.state;
    if (this.states.has(name)) return;
    this.states = new Map([...this.states].map(([state, arcs]) => [state === old ? name : state, arcs]));
    for (const arc of [...this.states.values()].flat()) {
      for (const key of ["to", "jump"]) if (arc[key] === old) arc[key] = name;
    }
    this.state = name;
  }

  // The arcs that lead to it go with it.
  removeState() {
    const gone = this.state;
    this.states.delete(gone);
    for (const [state, arcs] of this.states)
      this.states.set(
        state,
        arcs.filter((arc) => (arc.jump ?? arc.to) !== gone),
      );
    this.point("start");
  }
}
