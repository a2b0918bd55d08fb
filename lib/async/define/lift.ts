// A synchronous operation works on an async view as it is. Lifting only adapts its arguments, and awaits its callback.
import { answer, type Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { operationBehind, type AnyStep } from '../../engine/define/define.js';
import type { Definition } from '../../engine/define/operation.js';
import type { Cursor, Sink } from '../../engine/model/cursor.js';
import type { Form, Opening, Parameter } from '../../engine/model/form.js';
import { asyncAggregates } from './aggregates.js';
import { asyncStage, asyncTerminal } from './define.js';
import { gate, Outcome, type Ask } from '../traversal/gate.js';
import { OPENED_BY } from '../reading/source-kinds.js';
import { asyncViewOf } from '../reading/source.js';
import { traversalOf } from '../traversal/traversal.js';

/** A promise would make a key that equals no other, so it is refused. */
function refusingPromises(name: string, keyOf: unknown): unknown {
  return keyOf && ((item: unknown, index: number) => answer((keyOf as Callback)(item, index), name));
}

function liftedParam(param: Parameter): Parameter {
  const check = param.check as (name: string, value: unknown) => unknown;
  switch (param.role) {
    case 'key':
      return { ...param, check: (name, value) => refusingPromises(name, check(name, value)) };
    case 'sequence':
      return {
        ...param,
        check: (name, value: unknown[]) =>
          check(name, param.isRest ? value.map((source) => asyncViewOf(source, name)) : asyncViewOf(value, name)),
      };
    case 'terminal':
      return { ...param, check: (name, value) => check(name, asyncAggregates(name, value)) };
    default:
      return param;
  }
}

/** How a gate calls a user's callback. */
const ASKS: Record<NonNullable<Definition['awaits']>, (fn: Callback) => Ask> = {
  each: (fn) => (item, index) => fn(item, index),
  fold: (fn) => (item, index, result) => fn(result, item, index),
  untilFalse: (fn) => (item, index, held) => (index === 0 || held) && fn(item, index),
};

function awaitingForm(form: Form, askOf: (fn: Callback) => Ask): Form {
  /** A gate calls the user's callback and waits. The stage then gets a callback that reads the settled result. */
  function gatedCursor(opening: Opening, fn: unknown, ...rest: unknown[]): Cursor {
    const { input, scope } = opening;
    const outcome = new Outcome(rest[0]);
    const next = gate(open(input, scope), scope, askOf(fn as Callback), outcome);
    return form.cursor!({ ...opening, input: OPENED_BY.extend(undefined, () => next) }, () => outcome.value, ...rest);
  }

  function awaitingSink(opening: Opening, ...args: unknown[]): Sink {
    const sink = form.sink!(opening, ...args);
    const traversal = traversalOf(opening.scope);
    function ask(item: unknown, index: number): unknown {
      traversal.throwIfStopped();
      return sink.ask!.call(undefined, item, index);
    }
    return { ...sink, ask, awaits: true };
  }

  return form.sink ? { ...form, sink: awaitingSink } : { ...form, cursor: gatedCursor };
}

/** The definition behind a synchronous free function, made fit for the async side. */
/* @__NO_SIDE_EFFECTS__ */
export function liftedDefinition(fn: object): Definition {
  const { definition } = operationBehind(fn);
  const { name, params = [], awaits, choose } = definition;
  const lifted = { ...definition, params: params.map(liftedParam) };
  if (!awaits) return lifted;
  if (!choose) return { ...awaitingForm(definition, ASKS[awaits]), name, params: lifted.params };
  // A form is known by its identity, so each is adapted once.
  const forms = new Map<Form, Form>();
  return {
    ...lifted,
    choose(...args) {
      const form = choose(...args) ?? definition;
      if (!forms.has(form)) forms.set(form, awaitingForm(form, ASKS[awaits]));
      return forms.get(form);
    },
  };
}

/* @__NO_SIDE_EFFECTS__ */
export function lift(fn: object): AnyStep {
  return (operationBehind(fn).role === 'stage' ? asyncStage : asyncTerminal)(liftedDefinition(fn));
}
