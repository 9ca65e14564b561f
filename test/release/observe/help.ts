/** Reads what `--help` says of a command, and of each command below it. */
export async function observeHelp(product, facts, words = []) {
  const name = ['ringside', ...words].join(' ');
  const help = await product.run([...words, '--help']);
  const [usage, ...sections] = help.split(/\n\n(?=\S)/);
  facts.add(name);

  // Paintball's flags have one dash, and are listed only here.
  for (const [flag] of usage.matchAll(/(?<=[\s[])-[a-z]+( [a-z]+)?( [A-Z]+)*/g))
    facts.add(`${name} ${flag.replace(/[A-Z]+/g, 'VALUE')}`);
  const operands = usage.match(/<[^>]+>|\[[A-Z][^\]]*\]/g) ?? [];
  const least = operands.filter((operand) => operand.startsWith('<')).length;
  for (let count = least; count <= operands.length; count++) facts.add(`${name} takes arguments: ${count}`);
  facts.addIf(operands.at(-1)?.includes('...'), `${name} takes arguments: any more`);

  for (const section of sections) {
    const [heading, ...entries] = section.split(/\n {2}(?=\S)/);
    for (const [at, entry] of entries.entries()) {
      const [term, ...rest] = entry.split(/\s{2,}/);
      const about = rest.join(' ');
      if (heading === 'Arguments:') noteValues(facts, `${name} argument ${at + 1}`, about);
      else if (term.startsWith('-')) noteFlag(facts, name, term, about);
      else if (!heading.startsWith('Example') && !term.startsWith('help'))
        await observeHelp(product, facts, [...words, term.split(/[ |]/)[0]]);
    }
  }
}

function noteFlag(facts, command, term, about) {
  const value = /[<[]/.test(term) ? (term.includes('...') ? ' VALUE...' : ' VALUE') : '';
  for (const [flag] of term.matchAll(/(?<=^| )-[\w-]+/g)) {
    facts.add(`${command} ${flag}${value}`);
    noteValues(facts, `${command} ${flag}`, about);
  }
}

function noteValues(facts, subject, about) {
  const [, variable] = /env: (\w+)/.exec(about) ?? [];
  const [, usual] = /default: (\d+|"[^"]*")[,)]/.exec(about) ?? [];
  const [, choices = ''] = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(about) ?? [];
  facts.addIf(variable, `${subject} is also ${variable}`);
  facts.addIf(usual, `${subject} is by default ${usual}`);
  for (const [choice] of choices.matchAll(/"[^"]*"/g)) facts.add(`${subject} may be ${choice}`);
}
