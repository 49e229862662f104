/** What is known of widgets while their tree stands still. It keeps no widget alive that is an object. */
export class Memo<Widget, Value> {
  private objects?: WeakMap<object, Value>;
  private others?: Map<Widget, Value>;

  get(widget: Widget): Value | undefined {
    return Object(widget) === widget ? this.objects?.get(widget as object) : this.others?.get(widget);
  }

  set(widget: Widget, value: Value): Value {
    if (Object(widget) === widget) (this.objects ??= new WeakMap()).set(widget as object, value);
    else (this.others ??= new Map()).set(widget, value);
    return value;
  }
}

/** A memo for each of some keys. */
export class Memos<Key, Widget, Value> {
  private memos?: Map<Key, Memo<Widget, Value>>;

  of(key: Key): Memo<Widget, Value> {
    let memo = this.memos?.get(key);
    if (memo === undefined) (this.memos ??= new Map()).set(key, (memo = new Memo()));
    return memo;
  }
}
