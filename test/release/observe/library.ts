import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { API, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import { thisTree } from '../product.ts';
import { Facts } from './facts.ts';

/** Exported types that have their own lines, and are only named where others use them. */
const NAMED = ['Game', 'Random', 'Playback'];
const BUILT_IN = ['Uint8Array', 'AbortSignal', 'Promise', 'Map', 'ReadonlyMap', 'Set', 'ReadonlySet'];
/** A game's state and its parsed map are the engine's own: a program only passes them back to the game. */
const OPAQUE = /^games\.\w+<0>\.(state|map)$/;

/** A new project that has the product installed, and a strict tsconfig.json for `main.ts`. */
export function consumerProject(product, source) {
  const folder = product.folder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(product.tree, join(folder, 'node_modules/ringside-arena'));
  symlinkSync(join(thisTree, 'node_modules/@types'), join(folder, 'node_modules/@types'));
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'main.ts'), source);
  return folder;
}

/** The package's exports, and their types by structure, so that no fact depends on a file or on an inner name. */
export async function observeLibrary(product) {
  const facts = new Facts();
  const folder = consumerProject(product, "export * from 'ringside-arena';");
  const api = new API({ cwd: folder });
  try {
    const [{ checker }] = api.createSnapshot({ openProjects: [join(folder, 'tsconfig.json')] }).getProjects();
    const types = new TypeFacts(checker, facts);
    for (const exported of checker.getExportsOfModule(checker.getSymbolOfSourceFile(join(folder, 'main.ts')))) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & SymbolFlags.Value) types.members(exported.name, checker.getTypeOfSymbol(symbol));
      if (symbol.flags & SymbolFlags.Type) types.note(`type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol));
    }
  } finally {
    api.close();
  }
  return facts;
}

class TypeFacts {
  private readonly enclosing = new Set();

  constructor(
    private readonly checker,
    private readonly facts,
  ) {}

  /** `isArgument` is for what a program passes in, which may come to accept null or undefined. */
  note(path, type, isArgument = false) {
    assert(!type.isErrorType(), `the declarations give no type for ${path}`);
    const choices = type.isUnionType() ? type.getTypes() : [type];
    const isEmpty = ({ flags }) => flags & (TypeFlags.Null | TypeFlags.Undefined);
    const isBoolean = ({ flags }) => flags & TypeFlags.BooleanLiteral;
    // "!" marks a value that is never missing. Without it, adding `| undefined` would pass for an addition.
    const suffix = isArgument || choices.some(isEmpty) ? '' : '!';
    const hasBoth = choices.filter(isBoolean).length === 2;
    for (const choice of choices) {
      const name = hasBoth && isBoolean(choice) ? 'boolean' : this.choice(path, choice, isArgument);
      this.facts.add(`${path}: ${name}${suffix}`);
    }
  }

  members(path, type, isArgument = false) {
    const { checker, facts } = this;
    for (const member of checker.getPropertiesOfType(type)) {
      if (member.name !== 'prototype' && !isPrivate(member) && !isThePlatforms(member))
        this.note(`${path}.${member.name}`, checker.getTypeOfSymbol(member), isArgument);
    }
    for (const { valueType } of checker.getIndexInfosOfType(type)) this.note(`${path}[key]`, valueType, isArgument);
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      for (const signature of checker.getSignaturesOfType(type, kind).filter((each) => !isPrivate(each))) {
        const called = kind === SignatureKind.Call ? path : `new ${path}`;
        const parameters = signature.getParameters().map((parameter) => checker.getTypeOfSymbol(parameter));
        for (const [at, parameter] of parameters.entries()) this.note(`${called}(${at})`, parameter, true);
        const least = signature.getParameters().filter((parameter) => !isOptional(parameter)).length;
        for (let count = least; count <= parameters.length; count++) facts.add(`${called} takes arguments: ${count}`);
        this.note(`${called}()`, checker.getReturnTypeOfSignature(signature));
      }
    }
  }

  /** Notes what is inside one choice of a union, and gives its name. */
  private choice(path, type, isArgument) {
    const { checker } = this;
    if (type.isTypeParameter() || type.isIndexedAccessType())
      return `generic${/\[.*/.exec(checker.typeToString(type)) ?? ''}`;
    if (type.isConditionalType()) return 'generic';
    if (!type.isObjectType() && !type.isIntersectionType()) return checker.typeToString(type);
    if (OPAQUE.test(path) || this.enclosing.has(type.id)) return 'object';
    this.enclosing.add(type.id);
    try {
      const name = (type.getAliasSymbol() ?? type.getSymbol())?.name;
      const inner = type.isTypeReference() ? checker.getTypeArguments(type) : [];
      if (checker.isArrayType(type) || checker.isTupleType(type)) {
        for (const item of inner) this.note(`${path}[]`, item, isArgument);
        return checker.isArrayType(type) ? 'list' : `tuple of ${inner.length}`;
      }
      if (BUILT_IN.includes(name) || (NAMED.includes(name) && path !== `type ${name}`)) {
        if (name === 'Promise' || /^games\./.test(path)) this.note(`${path}<0>`, inner[0], isArgument);
        return name;
      }
      this.members(path, type, isArgument);
      return 'object';
    } finally {
      this.enclosing.delete(type.id);
    }
  }
}

function declarationOf(thing) {
  return (thing.valueDeclaration ?? thing.declaration)?.resolve();
}

function isPrivate(thing) {
  return /^(private|protected) /.test(declarationOf(thing)?.getText() ?? '');
}

/** Such as what a class inherits from Error, which changes with TypeScript and with Node. */
function isThePlatforms(member) {
  return /\/@types\/node\/|\/lib\.[\w.]+\.d\.ts$/.test(member.valueDeclaration?.path ?? '');
}

function isOptional(parameter) {
  const { questionToken, dotDotDotToken } = declarationOf(parameter);
  return Boolean(questionToken ?? dotDotDotToken);
}
