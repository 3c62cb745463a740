// Rewrites code so that it knows which line it is on, and so that no loop or recursion runs unwatched.
// Browsers' stack traces differ, and a thrown string has none.
import type { AnyNode, Node, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';

/** The name under which the code is given its `Guard`. */
export const GUARD = '$hindsight';
const LINE = '$hindsightLine';
const TICK = `if(--${GUARD}.fuel<0)${GUARD}.refuel();`;

const lineOf = (node: Node): number => node.loc?.start.line ?? 0;
export const isFunction = (node: Node): boolean => /^(Arrow)?Function/.test(node.type);

export function instrument(source: string, tree: Program): string {
  // Children are visited first, so what opens goes before theirs, and what closes after.
  const [opening, closing] = [new Map<number, string>(), new Map<number, string>()];
  const wrap = ({ start, end }: { start: number; end: number }, before: string, after = ''): void => {
    opening.set(start, before + (opening.get(start) ?? ''));
    closing.set(end, (closing.get(end) ?? '') + after);
  };

  fullAncestor(tree, (node: AnyNode, _, ancestors) => {
    const hasOwnLine = ancestors.some((outer) => isFunction(outer) && !Object(outer).expression);
    const mark = (at: Node): string => `${hasOwnLine ? LINE : `${GUARD}.line`}=${lineOf(at)}`;
    const markAll = (statements: Node[]): void => statements.forEach((one) => wrap(one, `${mark(one)};`));
    const inBlock = (body?: Node | null, first = ''): void => {
      if (body) wrap(body, `{${mark(body)};${first}`, '}');
    };
    const markValue = (value?: Node | null): void => {
      if (value) wrap(value, `(${mark(value)},`, ')');
    };
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
      case 'StaticBlock':
        return markAll(node.body);
      case 'SwitchCase':
        return markAll(node.consequent);
      case 'IfStatement':
        return [node.consequent, node.alternate].forEach((branch) => inBlock(branch));
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        markValue(node.test);
        return inBlock(node.body, TICK);
      case 'ForInStatement':
      case 'ForOfStatement':
        return inBlock(node.body, TICK);
      case 'PropertyDefinition':
        return markValue(node.value);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const { body } = node;
        if (body.type !== 'BlockStatement') return wrap(body, `(--${GUARD}.fuel<0&&${GUARD}.refuel(),`, ')');
        if (body.body.length === 0) return undefined;
        const inside = { start: body.start + 1, end: body.end - 1 };
        return wrap(
          inside,
          `let ${LINE}=${lineOf(node)};try{${TICK}`,
          `}catch(e){throw ${GUARD}.blame(e,${LINE})}`,
        );
      }
      default:
        return undefined;
    }
  });

  const text = withoutExports(source, tree);
  const places = [...new Set([0, ...opening.keys(), ...closing.keys()])].toSorted((a, b) => a - b);
  const piece = (place: number, index: number): string =>
    (closing.get(place) ?? '') + (opening.get(place) ?? '') + text.slice(place, places[index + 1]);
  return TICK + places.map(piece).join('');
}

/** The code may come from a module. Spaces keep every place as it was. */
function withoutExports(source: string, { body }: Program): string {
  return body.reduce(
    (text, statement) => {
      if (statement.type === 'ImportDeclaration')
        throw Object.assign(new Error('A policy cannot import anything'), { loc: statement.loc?.start });
      if (!statement.type.startsWith('Export')) return text;
      const end: number = Object(statement).declaration?.start ?? statement.end;
      return text.slice(0, statement.start) + ' '.repeat(end - statement.start) + text.slice(end);
    },
    source.replace(/^#!/, '//'),
  );
}
