interface Group {
  /** The branch being read is never compiled. */
  dead: boolean;
  /** No later branch can be. */
  settled: boolean;
}

const NEVER = /^(0|false|\(0\))(&&[^|?]*)?$/;
const ALWAYS = /^(1|true|\(1\))$/;

/** Follows `#if 0` and `#if 1`. Every other condition may hold in some build. */
export class Conditions {
  private readonly groups: Group[] = [];

  get dead(): boolean {
    return this.groups.at(-1)?.dead ?? false;
  }

  /** Whether the condition of an `#if` or `#elif` here would be evaluated at all. */
  evaluates(directive: string): boolean {
    return directive === 'if' ? !this.dead : !this.groups.at(-1)?.settled;
  }

  /** `condition` comes without its spaces and comments. */
  take(directive: string, condition: string): void {
    if (directive === 'endif') this.groups.pop();
    if (/^if(n?def)?$/.test(directive)) this.groups.push({ dead: false, settled: this.dead });
    else if (!/^(else|elif(n?def)?)$/.test(directive)) return;
    const group = this.groups.at(-1);
    if (!group) return;
    const tested = directive.endsWith('if') ? condition : '';
    group.dead = group.settled || NEVER.test(tested);
    group.settled ||= ALWAYS.test(tested);
  }
}
