// Keeps the page's controls in the fragment of its address, which no server gets to see.

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Mail and chat programs cut longer links. */
const LONGEST_FRAGMENT = 30_000;
/** Browsers refuse to change the address many times a second. */
const PAUSE = 250;

export class Address {
  private readonly controls = controlsIn(document);
  private readonly defaults = this.controls.map(valueOf);
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** The controls must still have their first values. */
  constructor(private readonly onSave: (hasAll: boolean) => void) {}

  /** Sets each control. One that the address leaves out, or gives a value it cannot take, is reset. */
  restore(): void {
    clearTimeout(this.timer);
    const state: unknown = history.state;
    const saved = new URLSearchParams(typeof state === "string" ? state : location.hash.slice(1));
    for (const [at, control] of this.controls.entries()) {
      const value = saved.get(control.id);
      if (value !== null) setValue(control, value);
      if (value === null || (control instanceof HTMLSelectElement && control.value !== value))
        setValue(control, this.defaults[at]!);
    }
  }

  saveSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), PAUSE);
  }

  /** What is too long for a link stays in the tab's history, and so survives a reload. */
  private save(): void {
    const changed = this.controls
      .filter((control, at) => valueOf(control) !== this.defaults[at])
      .filter((control) => control.type !== "radio" || valueOf(control) === "true")
      .map((control) => [control.id, valueOf(control)]);
    const all = new URLSearchParams(changed).toString();
    const shared = changed.filter(
      (it) => new URLSearchParams([it]).toString().length <= LONGEST_FRAGMENT,
    );
    history.replaceState(all, "", `#${new URLSearchParams(shared).toString()}`);
    this.onSave(shared.length === changed.length);
  }
}

export function controlsIn(parent: ParentNode): Control[] {
  return [...parent.querySelectorAll<Control>("input, select, textarea")];
}

function isSwitch(control: Control): control is HTMLInputElement {
  return control.type === "checkbox" || control.type === "radio";
}

function valueOf(control: Control): string {
  return isSwitch(control) ? String(control.checked) : control.value;
}

function setValue(control: Control, value: string): void {
  if (isSwitch(control)) control.checked = value === "true";
  else control.value = value;
}
