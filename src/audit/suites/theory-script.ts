// The declarations, definitions and imports of a theory file as steps, up to the statement that Henkin rejects.
import { symbolsMadeBy } from '../../../generators/derivations/dialect.js';
import { extendsHistory } from '../../../spec/calculi/derivation.js';
import { widthOf, type Move } from '../../../spec/calculi/step.js';
import { conditionMeanings, type Condition } from '../../../spec/language/conditions.js';
import { initialTheory } from '../../../spec/language/logic.js';
import { atoms, constant, typeOf } from '../../../spec/language/term.js';
import { beside, identity } from '../../files/paths.js';
import { SourceError, type Place, type Source } from '../../files/source.js';
import type { Statement } from '../../syntax/statements.js';
import { emptyTheory } from '../../theories/builder.js';
import { Loader } from '../../theories/load.js';
import { cannot, type Line, type Script } from './script.js';

/** How far a file has come: the step after which its theory is, all steps that made that, and its constants. */
interface Branch {
  readonly tip: number;
  readonly history: readonly number[];
  readonly constants: readonly string[];
}

const ROOT: Branch = { tip: 0, history: [], constants: initialTheory.constants.map(({ name }) => name) };

function movesFor(statement: Statement | undefined, constants: readonly string[]): Move[] {
  switch (statement?.kind) {
    case 'type':
      return [{ rule: 'DECLARE_TYPE', name: statement.name, arity: statement.arity }];
    case 'const':
      return [{ rule: 'DECLARE_CONSTANT', name: statement.name, type: statement.type }];
    case 'axiom':
      return [{ rule: 'AXIOM', term: statement.formula }];
    case 'typedef': {
      const { name, parameters, predicate: term } = statement;
      return [{ rule: 'DEFINE_SUBTYPE', name, abs: `abs_${name}`, rep: `rep_${name}`, parameters, term }];
    }
    case 'define': {
      const { name, body: term } = statement;
      const instance: Move = { rule: 'DEFINE_INSTANCE', constant: constant(name, typeOf(term)), term };
      if (constants.includes(name)) return [instance];
      return atoms(term).some((atom) => atom.kind === 'const' && atom.name === name)
        ? [{ rule: 'DECLARE_CONSTANT', name, type: typeOf(term) }, instance]
        : [{ rule: 'DEFINE_CONSTANT', name, term }];
    }
    case 'import-std':
      return cannot(`it imports ${statement.library}, which is proved and not only defined`);
    default:
      return cannot('it has a statement that is no declaration, definition or axiom');
  }
}

class Recorder {
  readonly lines: Line[] = [];
  /** The statement that the last line comes from. */
  latest: Place | undefined;
  readonly #branches = new Map<string, Branch>();
  #tip = 0;

  #add(move: Move, place: Place): number {
    const last = this.lines.at(-1)?.step;
    const id = last ? last.id + widthOf(last) : 1;
    this.lines.push({ step: { ...move, id }, statement: `${place.file}:${place.line}` });
    this.latest = place;
    return id;
  }

  #extend(branch: Branch, move: Move, place: Place): Branch {
    if (branch.tip !== this.#tip) this.#add({ rule: 'CHECKOUT', step: branch.tip }, place);
    const tip = (this.#tip = this.#add(move, place));
    const made = symbolsMadeBy({ ...move, id: tip }).filter(([kind]) => kind === 'constants');
    const constants = [...branch.constants, ...made.map(([, name]) => name)];
    return { tip, history: [...branch.history, tip], constants };
  }

  #join(own: Branch, other: Branch, place: Place): Branch {
    if (extendsHistory(own.history, other.history)) return own;
    if (extendsHistory(other.history, own.history)) return other;
    const history = [...new Set([...own.history, ...other.history])];
    const constants = [...new Set([...own.constants, ...other.constants])];
    return this.#extend({ ...own, history, constants }, { rule: 'MERGE', step: other.tip }, place);
  }

  readonly hear = (file: string, statement: Statement | undefined, place: Place): void => {
    const branchOf = (path: string): Branch => this.#branches.get(identity(path)) ?? ROOT;
    const own = branchOf(file);
    this.#branches.set(
      identity(file),
      statement?.kind === 'import'
        ? this.#join(own, branchOf(beside(file, statement.path)), place)
        : movesFor(statement, own.constants).reduce((so, move) => this.#extend(so, move, place), own),
    );
  };
}

/** Throws Henkin's own error for a file that it was meant to accept. */
export async function theoryScript(source: Source, isRejected: boolean): Promise<Script> {
  const recorder = new Recorder();
  const { lines } = recorder;
  try {
    await new Loader(emptyTheory(), recorder.hear).load(source.file!, source);
  } catch (error) {
    if (!(error instanceof SourceError) || !isRejected) throw error;
    if (error.place !== recorder.latest || !Object.hasOwn(conditionMeanings, error.code))
      cannot(`Henkin rejects it as it reads it [${error.code}], before there is a step to ask about`);
    return { lines: lines.with(-1, { ...lines.at(-1)!, breaks: error.code as Condition }) };
  }
  return lines.length > 0 ? { lines } : cannot('it declares and defines nothing');
}
