// The adapter for HOL88. Each step becomes one phrase of its ML, which prints the reply between two marks.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { eightRules } from '../../../spec/calculi/eight-rules.js';
import type { Step } from '../../../spec/calculi/step.js';
import { findConstant, findType } from '../../../spec/language/theory.js';
import { ToolError } from '../../files/input.js';
import { shippedPath } from '../../files/shipped.js';
import { StepEncoder, type WireStep } from './wire.js';
import { Child, ChildFailure } from './child.js';
import { temporaryFolder } from './leftovers.js';
import type { Adapter, Kernel, Reply } from './kernel.js';
import type { Profile } from '../profiles/profile.js';
import { ReplyReader } from './replies.js';

const profile: Profile = {
  name: 'hol88',
  calculus: 'eight-rules',
  rules: [...eightRules.primitives, 'DECLARE_TYPE', 'DECLARE_CONSTANT', 'DEFINE_CONSTANT'],
  // Its INST_TYPE renames variables to keep them apart, and takes the first of two pairs for one type variable.
  renamesVariables: true,
  tolerated: ['inst-type-apart', 'inst-type-distinct', 'subst-markers'],
  // A symbol must be one token of its parser, and with the suffix that can only be an alphanumeric one.
  uncarriedNames: {
    variables: '\\p{Cs}',
    typeVariables: '\\p{Cs}',
    constants: "^(?![A-Za-z0-9][\\w']*$)",
    types: "^(?![A-Za-z][\\w']*$)",
  },
};

/** Its ML is interpreted, on a small stack, and prints each reply as a tree. */
export const HOL88_LIMITS: Kernel['limits'] = {
  ...{ nodes: 260, depth: 130, binders: 66, freeVariables: 66, hypotheses: 34 },
  ...{ termPairs: 34, typePairs: 34, typeDepth: 34, symbols: 260, steps: 300 },
};

/** HOL88 cannot forget a symbol, so each derivation's get a suffix, and the process is renewed after this many. */
const DERIVATIONS_PER_PROCESS = 100;

export async function hol88Adapter(seconds: number): Promise<Adapter> {
  const folder = temporaryFolder();
  let [encoder, served] = [new StepEncoder(), 0];
  let child: Child | undefined;

  async function ask(phrase: string): Promise<string> {
    const noise: string[] = [];
    for (
      let line = await child!.ask(`${phrase}\ntty_write \`\\L@end\\L\`;;`, seconds);
      line !== '@end';
      line = await child!.nextLine(seconds)
    ) {
      if (line.startsWith('Broken at')) {
        // Lisp's debugger would wait for ever. The cause comes on the other pipe.
        await setTimeout(50);
        throw child!.failure("fell into Lisp's debugger");
      }
      noise.push(line);
    }
    const reply = noise.find((line) => line.startsWith('@reply '));
    if (!reply) throw child!.failure(`printed ${noise.join(' ').slice(-300)}`);
    return reply.slice('@reply '.length);
  }

  async function launch(): Promise<void> {
    child?.close();
    child = new Child({ file: 'hol88', args: [], cwd: folder.path });
    await ask(
      readFileSync(shippedPath('adapters', 'hol88.ml'), 'utf8').replace('THEORY', `henkin${served}`),
    ).catch((error: Error) => {
      child?.close();
      throw new ToolError(`hol88 would not start (Debian's package is hol88): it ${error.message}`);
    });
  }

  const token = (text: string): string => `\`${text.replace(/[\\`]/g, '\\$&')}\``;
  const typeName = (name: unknown): string =>
    token(
      name === '->'
        ? 'fun'
        : findType(eightRules.theory, String(name))
          ? String(name)
          : `${String(name)}__${served}`,
    );
  const constantName = (name: unknown): string =>
    token(findConstant(eightRules.theory, String(name)) ? String(name) : `${String(name)}__${served}`);

  function node(each: WireStep['nodes'][number]): string {
    switch (each.kind) {
      case 'tyvar':
        return `keep_type ${each.id} (mk_vartype ${token(`*${each.name}`)})`;
      case 'tyapp':
        return `keep_type ${each.id} (mk_type (${typeName(each.name)}, map ty [${each.args.join('; ')}]))`;
      case 'var':
        return `keep_term ${each.id} (mk_var (${token(each.name)}, ty ${each.type}))`;
      case 'const':
        return `keep_term ${each.id} (mk_const (${constantName(each.name)}, ty ${each.type}))`;
      case 'app':
        return `keep_term ${each.id} (mk_comb (tm ${each.fn}, tm ${each.arg}))`;
      case 'abs':
        return `keep_term ${each.id} (mk_abs (tm ${each.variable}, tm ${each.body}))`;
    }
  }

  function call(step: Step, wire: WireStep): string {
    const {
      term,
      type,
      markers = [],
      types = [],
    } = wire as unknown as { term: number; type: number; markers?: number[]; types?: number[][] };
    const [first, ...rest] = ('premises' in step ? step.premises : []).map((id) => `(th ${id})`);
    switch (step.rule) {
      case 'SUBST':
        return `[SUBST [${rest.map((equation, i) => `${equation}, tm ${markers[i]}`).join('; ')}] (tm ${term}) ${first}]`;
      case 'INST_TYPE':
        return `[INST_TYPE [${types.map(([alpha, image]) => `ty ${image}, ty ${alpha}`).join('; ')}] ${first}]`;
      case 'DECLARE_TYPE':
        return `(new_type ${step.arity} ${typeName(step.name)}; [])`;
      case 'DECLARE_CONSTANT':
        return `(new_constant (${constantName(step.name)}, ty ${type}); [])`;
      case 'DEFINE_CONSTANT':
        return `[new_definition (${token(`d${served}_${step.id}`)}, mk_eq (mk_var (${constantName(step.name)}, type_of (tm ${term})), tm ${term}))]`;
      default:
        return `[${[step.rule, ...('term' in step ? [`(tm ${term})`] : []), first ?? '', ...rest].join(' ')}]`;
    }
  }

  /** Takes off what was put on a name for HOL88's sake. */
  function modelName(kind: string, name: string): string {
    if (kind === 'var') return name;
    if (kind === 'tyvar') return name.slice(1);
    return kind === 'tyapp' && name === 'fun' ? '->' : name.replace(new RegExp(`__${served}$`), '');
  }

  /** ML prints each name as its bytes, and a refusal after an exclamation mark. */
  function readReply(text: string): Reply {
    const named = (_: string, kind: string, bytes: string): string =>
      `"${kind}","name":${JSON.stringify(modelName(kind, Buffer.from(bytes.split(' ').slice(1).map(Number)).toString()))}`;
    return text.startsWith('!')
      ? { refused: text.slice(1) }
      : new ReplyReader().read(JSON.parse(text.replace(/"(\w+)","name":<([\d ]*)>/g, named)));
  }

  await launch();
  return {
    profile,
    async reset() {
      encoder = new StepEncoder();
      if (++served % DERIVATIONS_PER_PROCESS === 0 || !child) await launch();
      else await ask('forget ();;');
    },
    async apply(step) {
      const wire = encoder.encode(step);
      try {
        const reply = readReply(
          await ask(
            `answer ${step.id} (\\(). (${[...wire.nodes.map(node), call(step, wire)].join(';\n')}));;`,
          ),
        );
        if ('refused' in reply) encoder.forgetLatest();
        return reply;
      } catch (error) {
        if (!(error instanceof ChildFailure)) throw error;
        child!.close();
        child = undefined;
        return { crashed: `the kernel ${error.message}`, hung: error.hung };
      }
    },
    close() {
      child?.close();
      folder.remove();
    },
  };
}
