// A user's text as a program that the core can drive. crate/wasm/src/app/interpreter.rs is the other side.
import { parse, type Program } from 'acorn';
import { messageOf } from '../core/errors.ts';
import type { CodeAnalysis, CodeTrouble } from '../generated/types/index.ts';
import { analyse, topLevelNames } from './analyse.ts';
import { CodeObject, type Context, type Evaluate } from './code-object.ts';
import { Guard } from './guard.ts';
import { GUARD, instrument } from './instrument.ts';
import { STAND_INS } from './stand-ins.ts';

interface CompiledCode {
  analysis: CodeAnalysis;
  addPage(name: string): void;
  construct(k: number, seed: number, isAudited: boolean): CodeObject;
}

function syntaxTrouble(error: unknown, source: string): CodeTrouble {
  if (Object(error).pos >= source.length)
    return { kind: 'unfinished', line: source.trimEnd().split('\n').length };
  const text = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
  return {
    kind: 'syntax',
    line: Object(error).loc?.line ?? null,
    text: text[0]?.toLowerCase() + text.slice(1),
  };
}

function read(source: string): { tree: Program; evaluate: Evaluate } {
  try {
    const tree = parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
    const bindings = `()=>[typeof Policy==='function'?Policy:undefined,${topLevelNames(tree).join()}]`;
    // The block lets the code declare the names of the stand-ins.
    const body = `'use strict';{${instrument(source, tree)}\n;return ${bindings}}`;
    return { tree, evaluate: new Function(GUARD, ...STAND_INS, body) as Evaluate };
  } catch (error) {
    throw syntaxTrouble(error, source);
  }
}

/** Runs none of the code. All that it and its results throw is a `CodeTrouble`. */
export function compile(source: string): CompiledCode {
  const { tree, evaluate } = read(source);
  const { analysis, globals } = analyse(tree);
  const context: Context = {
    evaluate,
    globals,
    readsCached: analysis.readsCached,
    guard: new Guard(),
    names: [],
    pages: Object.create(null),
    states: new Map(),
  };
  return {
    analysis,
    addPage: (name) => void (context.pages[name] = context.names.push(name) - 1),
    construct: (k, seed, isAudited) => new CodeObject(context, k, seed, isAudited),
  };
}
