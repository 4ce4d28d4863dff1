// Programs are written with stand-ins, which `render` replaces by the delimiters that should be in force by then:
// ‹ and › are quotes, « and » enclose a comment, and § is the prefix of a builtin.
import fc from 'fast-check';

const words = (text) => fc.constantFrom(...text.split('¦'));
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const join = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((texts) => texts.join(separator));
/** A template whose holes are arbitraries. */
const t = (texts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));
const sometimes = (odds, arbitrary) => weighted([odds, fc.constant('')], [1, arbitrary]);

const USUAL_QUOTES = ["` '", "` '", '[ ]', '[ ]', '<< >>', '{{{ }}}'];
// prettier-ignore
const ODD_QUOTES = [
  '" "', '[[ ]', '[ ]]', '<> ><', '<< <>', '<: :>', '[] ][', '[[ [', '[ [[', '[x] [y]', '<a a>', '<> >>', '<< ><',
  'q Q', '_< >_', '<q q>', '1 2', '< a', '( )', '(( ))', '(* *)', ', ;', ',, ;;', '<, ,>', '< ,', ') (', '< )', '# !',
  '#< >#', '$ %', '\t| |\t', '\n ;', '< \n', '\x91 \x92', '\xc2\x91 \xc2\x92', '- +', '` ', ' ',
];
// prettier-ignore
const ODD_COMMENTS = [
  ' ', '/* */', '// \n', '% %', '<!-- -->', 'rem \n', 'x y', 'a \n', '( )', '(* *)', ', ;', ',, \n', ') \n', '[ ]',
  '[[ \n', '` !', "' \n", '] \n', '< \n', '\n !', '\t \n', '1 \n', '# ,', '# )', "# '", '# ]', '## ##', '\xe9 \n', ',[ \n',
];
const pairOf = (texts) => fc.constantFrom(...texts).map((text) => text.split(' '));
const delimiters = fc.record({
  quotes: weighted([3, pairOf(USUAL_QUOTES)], [2, pairOf(ODD_QUOTES)]),
  comments: weighted([2, pairOf(['# \n'])], [1, pairOf(ODD_COMMENTS)]),
});

const name = words('a¦b¦c¦ab¦a¦b¦c¦x1¦_¦echo');
const plain = words('x¦y¦z9¦foo¦q¦Q¦1¦2¦0¦ ¦ ¦\n¦\n¦.¦-¦\t¦\r¦\xe9¦\xff¦;¦*¦/¦x y¦(x,y)¦()');
const stray = words('‹¦›¦«¦»¦(¦)¦,¦,¦`¦\'¦[¦]¦<¦>¦#¦$¦"¦{¦}¦:¦!¦%');
const reference = words('$1¦$1¦$2¦$3¦$#¦$@¦$@¦$*¦‹$0›¦‹$1›¦$10¦$25¦$01¦${1}¦$$1');
const number = words(
  '0¦1¦1¦2¦2¦3¦5¦10¦-1¦-1¦¦‹ 1›¦1 ¦+2¦x¦02¦0x1¦2147483647¦-2147483648¦4294967297¦99999999999999999999',
);
const small = words('0¦1¦1¦2¦3¦12¦-1¦¦x¦‹ 1›¦+2¦37');
const builtinName = words(
  'define¦pushdef¦defn¦len¦shift¦ifelse¦ifdef¦divnum¦dnl¦indir¦builtin¦incr¦index¦substr¦translit¦popdef¦__line__',
);
const anyName = weighted([4, t`‹${name}›`], [1, t`‹§${builtinName}›`], [1, words('‹›¦‹a b›¦‹none›¦a')]);
/** Once one of these four is text, GNU m4 outputs bytes of its own code for an argument that is a builtin. */
const definable = anyName.map((text) => text.replace(/§(define|pushdef|indir|builtin)/, '§len'));
const file = words('‹one.m4›¦‹one.m4›¦‹two.m4›¦‹two.m4›¦‹deep.m4›¦‹none.m4›¦‹lib›¦‹›');
const debugLetters = join(words('a¦e¦q¦a¦e¦q¦c¦f¦l¦x¦t¦i¦p¦V'), 0, 4);
const redelimit = words(
  '§changequote¦§changequote(‹[›,‹]›)¦§changequote(‹<<›,‹>>›)¦§changequote()¦§changequote(‹[›)¦§changequote(,‹]›)¦' +
    '§changequote(‹[›,)¦§changecom¦§changecom(‹x›)¦§changecom(‹,›,‹;›)¦§changecom(,‹x›)¦§changecom(‹[›,)¦§changecom()',
);

const LIBRARY =
  '§define(‹echo›,‹$@›)§define(‹star›,‹$*›)§define(‹count›,‹$#›)§define(‹first›,‹$1›)§define(‹quote›,‹‹$@››)' +
  '§define(‹rest›,‹§shift($@)›)§define(‹last›,‹§ifelse($#,1,‹‹$1››,‹last(§shift($@))›)›)' +
  '§define(‹each›,‹§ifelse($#,1,‹$1›,‹‹$1›.each(§shift($@))›)›)\n';
const helper = words('echo¦echo¦star¦count¦first¦quote¦rest¦last¦each¦a¦b¦c¦§shift');

function calls(text) {
  const argument = weighted([3, text], [3, t`‹${text}›`], [1, t`${words(' ¦\n¦ \t¦\v\f\r')}${text}`]);
  const args = (least, most) => join(argument, least, most, ',');
  const extra = sometimes(12, t`,${argument}`);
  const body = join(weighted([2, text], [2, reference]), 0, 3);
  const token = t`§defn(‹§${builtinName}›)`;
  const pattern = words('¦x¦.¦\\w+¦^¦$¦[a-z]*¦\\(x\\)\\|\\(.\\)¦\\<¦ *¦\\(¦\\W');
  const replacement = words('¦-¦\\&\\&¦<\\1>¦\\2¦\\0¦\\¦a¦,¦\\\\');
  const set = words('¦x¦a-z¦z-a¦A-Z¦xyx¦-x¦0-9-¦a-c-e¦\xe0-\xff¦\n ¦,¦()');
  // prettier-ignore
  return weighted(
    [8, t`${helper}(${args(0, 4)})`],
    [6, t`§${words('define¦define¦pushdef')}(${definable},${weighted([6, t`‹${body}›`], [1, argument], [1, token])}${extra})`],
    [2, t`§${words('undefine¦popdef¦popdef¦defn¦defn¦defn¦dumpdef')}(${join(anyName, 1, 2, ',')})`],
    [1, t`${token}${sometimes(1, token)}`],
    [3, t`§ifelse(${args(1, 8)})`],
    [1, t`§ifdef(${anyName},${args(0, 3)})`],
    [2, t`§indir(${anyName}${sometimes(1, t`,${definable}`)},${args(0, 2)})`],
    [1, t`§builtin(‹${builtinName}›${sometimes(1, t`,${definable}`)}${sometimes(1, t`,${args(1, 2)}`)})`],
    [1, t`§${builtinName}${words('¦()¦(,)¦ (x)¦(x)')}`],
    [2, t`§divert${sometimes(1, t`(${small}${extra})`)}${words('¦‹›¦\n')}`],
    [1, t`§undivert${sometimes(1, t`(${join(weighted([4, small], [1, file]), 1, 3, ',')})`)}`],
    [2, t`§${words('divnum¦__line__¦__line__¦__file__¦__program__¦sysval')}${words('‹›¦ ¦\n¦()')}`],
    [2, t`§dnl${words(' ¦ ¦(x)¦‹')}${text}\n`],
    [2, t`§${words('m4wrap¦m4wrap¦errprint¦len')}(${args(1, 2)})`],
    [2, t`§${words('include¦include¦sinclude')}(${file}${extra})`],
    [1, t`§index(${argument},${words('¦x¦y¦ ¦oo¦‹,›')}${extra})`],
    [1, t`§substr(${argument},${small}${sometimes(1, t`,${small}`)}${extra})`],
    [1, t`§translit(${argument},‹${set}›${sometimes(1, t`,‹${set}›`)}${extra})`],
    [1, t`§${words('regexp¦patsubst')}(${argument}${weighted([1, words('')], [2, t`,‹${pattern}›`], [5, t`,‹${pattern}›,‹${replacement}›`])})`],
    [1, t`§${words('incr¦decr')}(${number}${extra})`],
    [1, t`§eval(${words('¦1+2¦-7/2¦1/0¦2**5¦1=1¦x¦(3¦ ¦1+=2')}${join(t`,${small}`, 0, 3)})`],
    [1, t`§format(‹${words('%s¦%5s|%d¦%.2s%s¦%x¦%¦%-3s|')}›${join(t`,${argument}`, 0, 2)})`],
    [1, weighted([6, redelimit], [1, t`§m4exit${sometimes(1, t`(${number})`)}`], [4, words('__gnu__¦unix¦__unix__')])],
    [1, weighted(
      [3, t`§${words('traceon¦traceon¦traceoff')}(${join(anyName, 1, 3, ',')})`],
      [1, words('§traceon‹›¦§traceoff‹›¦§debugmode‹›¦§debugfile‹›¦§debugfile()')],
      [2, t`§debugmode(‹${words('¦+¦-¦z')}${debugLetters}›)`],
    )],
  );
}

function texts(depth) {
  const leaves = [
    [24, plain],
    [8, name],
    [3, words('‹›¦‹x›¦‹‹a››¦«a,b)»¦«‹»')],
    [1, stray],
  ];
  if (depth === 0) return join(weighted(...leaves), 0, 2);
  const inner = texts(depth - 1);
  return join(weighted(...leaves, [4, t`‹${inner}›`], [1, t`«${inner}»`], [14 * depth, calls(inner)]), 0, 3);
}

const [atom, shallow, deep] = [texts(0), texts(1), texts(2)];
const general = join(t`${deep}${words('\n¦\n¦ ¦')}`, 1, 6);

/** Argument lists around the length from which the engine passes them by reference. */
const list = fc
  .tuple(
    fc.integer({ min: 22, max: 30 }),
    words('‹i›¦i¦‹‹i››¦'),
    fc.array(fc.tuple(fc.nat(29), weighted([3, t`‹${atom}›`], [1, shallow])), { maxLength: 3 }),
  )
  .map(([length, usual, exceptions]) => {
    const items = Array.from({ length }, (_, index) => usual.replace('i', `i${index}`));
    for (const [index, text] of exceptions) items[index % 2 ? index % length : index % 4 ? length - 1 : 0] = text;
    return items.join();
  });

/** Places for `$@` in a body. */
function listUses(depth) {
  const all = words('$@¦$@¦$@¦$@¦§shift($@)¦§shift($@)¦$@,$@¦$*¦$1¦$2¦$24¦$#');
  if (depth === 0) return all;
  const inner = listUses(depth - 1);
  const beside = weighted(
    [10, words('')],
    [5, words('x,¦,¦,x¦ ¦‹›¦\n¦,‹y›,')],
    [2, atom],
    [1, stray],
    [1, redelimit],
    [1, t`§defn(‹§len›)${words('¦,')}`],
    [1, shallow],
  );
  const around = t`${beside}${inner}${beside}`;
  const taker = words(
    'len¦ifelse¦ifdef¦define¦pushdef¦defn¦m4wrap¦errprint¦index¦translit¦undefine¦dumpdef¦indir¦builtin¦format¦dnl¦changequote¦changecom',
  );
  // prettier-ignore
  return weighted(
    [2, around],
    [8, t`${words('echo¦echo¦star¦count¦first¦quote¦rest¦last¦each¦b¦§shift')}(${around})`],
    [3, t`‹${around}›`],
    [1, t`(${around})`],
    [1, t`«${around}»`],
    [1, t`§dnl ${around}\n`],
    [2, t`§${taker}(${around})`],
    [2, t`§ifelse(${words('x,x¦x,y,z¦x,y¦x¦‹$@›,‹$@›¦x,y,z,‹$@›,x,y')},‹${around}›${beside})`],
    [1, t`§ifdef(${anyName},‹${around}›,‹${inner}›)`],
    [1, t`§indir(${words('‹echo›¦‹count›¦‹b›¦‹§shift›¦‹§ifelse›')},${around})`],
    [1, t`§define(‹c›,‹${around}›)${words('c¦§defn(‹c›)¦c(1)')}`],
    [1, t`${words('echo¦count¦§shift')}(‹${around}›,${around})`],
  );
}

const lists = t`§define(‹b›,‹${listUses(1)}›)§define(‹a›,‹${join(listUses(3), 1, 2)}›)${sometimes(8, shallow)}
${weighted([4, t`a(${list})`], [1, t`${helper}(a(${list}))`], [1, t`a(echo(${list}))`])}${atom}\n`;

/** Appending to a definition that is long enough for the engine not to copy it. */
const longText = fc.tuple(atom, words('.¦x ¦‹y›¦\n¦$1'), fc.integer({ min: 2040, max: 2060 }), atom);
const append = t`§${words('define¦define¦define¦pushdef¦indir')}(‹${words('a¦a¦a¦b')}›,${weighted([8, words('')], [1, words(' ¦‹›¦x¦(¦,¦§defn(‹§len›)¦§dnl\n')])}§defn(‹${words('a¦a¦a¦b¦a›,‹b')}›)${weighted(
  [4, t`‹${atom}›`],
  [
    3,
    words(
      '¦ x¦,x¦§defn(‹a›)¦§defn(‹b›)¦§defn(‹§len›)¦1¦$¦‹$›¦@¦(,)¦§undefine(‹a›)¦§define(‹a›,‹new›)¦§traceon(‹§define›)',
    ),
  ],
  [1, t`echo(${list})`],
  [1, t`quote(${list})`],
  [1, redelimit],
  [1, shallow],
)})`;
const appends = t`§define(‹a›,‹${longText.map(([head, unit, length, tail]) => head + unit.repeat(length / unit.length) + tail)}›)
${join(weighted([6, append], [2, words('§popdef(‹a›)¦§len(§defn(‹a›))¦a(1)¦§define(‹b›,§defn(‹a›))')], [1, shallow]), 1, 6)}
§defn(‹a›)|§defn(‹b›)|b(2)\n`;

const flag = weighted(
  [
    6,
    words('-s¦-s¦-E¦-E -E¦-G¦-Q¦-L3¦-l4¦--warn-macro-sequence¦-Da=b¦-Db¦-Uc¦-Ulen¦-Dc=$1(¦-ta¦-techo¦-tdefine¦-tshift'),
  ],
  [2, t`-d${debugLetters}`],
  [1, t`-dt${debugLetters}`],
  [1, words('-dV¦-dV -s')],
);

function render(text, { quotes, comments }, prefix) {
  const spelling = { '‹': quotes[0], '›': quotes[1], '«': comments[0], '»': comments[1], '§': prefix };
  return text.replace(/[‹›«»§]/g, (standIn) => spelling[standIn]);
}

/** `changequote` goes last, and by way of quotes that nothing else uses, so that any delimiters can be spelled. */
const switchTo = ({ quotes, comments }, prefix) =>
  `${prefix}changequote(\x01,\x02)${prefix}changecom(\x01${comments[0]}\x02,\x01${comments[1]}\x02)` +
  `${prefix}changequote(\x01${quotes[0]}\x02,\x01${quotes[1]}\x02)`;

/** The size of the pieces in which the engine reads a file. */
const CHUNK = 1 << 16;

/** Puts a comment in front, of the length that makes a chunk end `offset` bytes into `text`. */
const straddle = (text, offset) => `#${'.'.repeat(CHUNK - offset - 2)}\n${text}`;

function programs(body, { straddles = false } = {}) {
  return fc
    .record({
      delimiters,
      prefix: weighted([9, words('')], [1, words('m4_')]),
      flags: weighted([1, fc.constant([])], [1, fc.array(flag, { minLength: 1, maxLength: 3 })]),
      body,
      // Fragments, so that a token can begin in the included file and end after it.
      one: t`${shallow}${words('¦\n¦\n¦a¦ec¦echo¦echo(¦echo(x,¦‹x¦«x¦§dnl¦§__line__¦§defn(‹§len›)¦§include(‹deep.m4›)')}`,
      two: atom,
      more: sometimes(4, t`${shallow}\n`),
      cut: fc.nat(),
    })
    .map(({ delimiters, prefix, flags, body, one, two, more, cut }) => {
      const spell = (text) => render(text, delimiters, prefix);
      const head = switchTo(delimiters, prefix) + spell(LIBRARY);
      const main = head + spell(body);
      const files = {
        'main.m4': straddles ? straddle(main, head.length + (cut % (main.length - head.length + 1))) : main,
        'one.m4': spell(one),
        'two.m4': spell(two),
        'more.m4': spell(more),
      };
      const args = [...flags.flatMap((text) => text.split(' ')), ...(prefix ? ['-P'] : []), 'main.m4'];
      return { args: more ? [...args, 'more.m4'] : args, files, quotes: delimiters.quotes };
    });
}

/** Each with its share of the cases. A program is the command's arguments and the files that it reads, in Latin-1. */
export const FAMILIES = {
  'all the builtins': { share: 0.45, programs: programs(general) },
  'long argument lists': { share: 0.35, programs: programs(lists) },
  'appending to long definitions': { share: 0.1, programs: programs(appends) },
  'tokens across chunks': { share: 0.1, programs: programs(weighted([3, general], [1, lists]), { straddles: true }) },
};
