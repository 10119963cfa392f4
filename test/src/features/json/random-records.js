// Makes shapes and records from a seed. A tame record is valid. A wild one has all that JSON cannot show.
import { PREFIXES } from '../../../support/turtle.js'

const NAMES = ['title', 'size', 'part', 'id', '__proto__', 'constructor', 'toJSON', 'length', 'fn', 'en', 'a.b', '0']
const SHAPE_COUNT = 3

const PLAIN = {
  text: ['sh:datatype xsd:string', '"a"', '"12"', '"true"', '"http://example.org/x"', '" ü\\n"'],
  integer: ['sh:datatype xsd:integer', '0', '-7', '"012"^^xsd:integer', '123456789012345678901'],
  decimal: ['sh:datatype xsd:decimal', '3.10', '0.0000001', '0.12345678901234567890123'],
  double: ['sh:datatype xsd:double', '1e3', '2.5e-30', '"INF"^^xsd:double'],
  boolean: ['sh:datatype xsd:boolean', '"1"^^xsd:boolean', 'false'],
  date: ['sh:datatype xsd:date', '"2024-02-29"^^xsd:date', '"1999-01-01Z"^^xsd:date'],
  tagged: ['sh:datatype rdf:langString', '"a"@en', '"b"@en', '"a"@de-at', '"c"@id'],
  unique: ['sh:datatype rdf:langString ; sh:uniqueLang true', '"a"@en', '"b"@de', '"c"@id'],
  link: ['sh:nodeKind sh:IRI', 'ex:x', 'ex:y', '<urn:z>', '<mailto:a@example.org>'],
  option: ['sh:in (ex:x "b" 3 "d"@en)', 'ex:x', '"b"', '3', '"d"@en'],
  either: ['sh:or ([ sh:datatype xsd:integer ] [ sh:datatype xsd:date ])', '4', '"2020-01-02"^^xsd:date'],
  any: ['sh:description "Any"', '"a"', '5', 'true', 'ex:x', '"b"@en'],
}
const STRAYS = ['"many"^^xsd:integer', '""', '"a"@en', '"z"@en', '"a"', 'ex:x', '7', '"7"', '[]', '()', '(1 2)', 'ex:r']

/** Mulberry32. */
export function dice(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0
    let bits = Math.imul(seed ^ (seed >>> 15), 1 | seed)
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
  const below = count => Math.floor(next() * count)
  const shuffled = items =>
    items
      .map(item => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item)
  return { below, shuffled, chance: share => next() < share, pick: items => items[below(items.length)] }
}

function randomField({ pick, chance, below }, owner, name) {
  const form = pick(['plain', 'plain', 'plain', 'nested', 'nested', 'list', 'nestedList', 'table', 'qualified'])
  const routes = { plain: ['sequence', 'alternative'], nested: ['sequence', 'alternative', 'inverse'] }[form]
  return {
    name,
    form,
    route: routes && chance(0.4) ? pick(routes) : 'direct',
    predicate: `<${PREFIXES.ex}${owner}/${name}>`,
    other: `<${PREFIXES.ex}${owner}/${name}-other>`,
    kind: pick(Object.keys(PLAIN)),
    target: 1 + below(SHAPE_COUNT - 1),
    isSingle: chance(0.5),
    isRequired: form === 'plain' && chance(0.3),
  }
}

function propertyShapes({ name, form, route, predicate, other, kind, target, isSingle, isRequired }) {
  const path = {
    direct: predicate,
    inverse: `[ sh:inversePath ${predicate} ]`,
    sequence: `(${other} ${predicate})`,
    alternative: `[ sh:alternativePath (${predicate} ${other}) ]`,
  }[route]
  const counts = `${isSingle ? '; sh:maxCount 1' : ''} ${isRequired ? '; sh:minCount 1' : ''}`
  const qualified = type =>
    `sh:codeIdentifier "${name}-${type}" ; sh:qualifiedValueShape [ ${PLAIN[type][0]} ] ; sh:qualifiedMaxCount ${isSingle ? 1 : 9}`
  const rules = {
    plain: [`${PLAIN[kind][0]} ${counts}`],
    nested: [`sh:node ex:Shape${target} ${counts}`],
    list: [`sh:maxCount 1 ; sh:memberShape [ ${PLAIN[kind][0]} ]`],
    nestedList: [`sh:maxCount 1 ; sh:memberShape ex:Shape${target}`],
    table: [`sh:maxCount 1 ; sh:memberShape [ sh:memberShape [ ${PLAIN[kind][0]} ] ]`],
    qualified: ['integer', 'link'].map(qualified),
  }[form]
  return rules.map(rule => `sh:property [ sh:path ${path} ; ${rule} ]`).join(' ;\n  ')
}

/** The first shape is the record's. Each may have two branches, which may share a field and differ in its type. */
export function randomShapes(random) {
  const shapes = Array.from({ length: SHAPE_COUNT }, (_, index) => {
    const [left, right, both, ...names] = random.shuffled(NAMES)
    const field = name => randomField(random, index, name)
    const required = name => ({ ...field(name), form: 'plain', route: 'direct', isRequired: true })
    const shared = required(both)
    const branch = (name, kind) => [required(name), { ...shared, kind, isRequired: false }]
    return {
      fields: names.slice(0, 2 + random.below(3)).map(field),
      branches: random.chance(0.3) ? [branch(left, 'integer'), branch(right, 'date')] : [],
    }
  })
  const describe = fields => fields.map(propertyShapes).join(' ;\n  ')
  const statements = shapes.map(({ fields, branches }, index) => {
    const choice = branches.length ? `; sh:or (${branches.map(each => `[ ${describe(each)} ]`).join('\n  ')})` : ''
    const head = index ? `ex:Shape${index}` : 'ex:RecordShape sh:targetClass ex:Record ;'
    return `${head} a sh:NodeShape ;\n  ${describe(fields)} ${choice} .`
  })
  return { shapes, text: statements.join('\n') }
}

/** TriG for ex:r. */
export function randomRecord(random, { shapes }, { isWild = false, prefix = 'n' } = {}) {
  const { pick, chance, below, shuffled } = random
  const lines = []
  const nodes = []
  const state = (...terms) =>
    lines.push(isWild && chance(0.15) ? `ex:g { ${terms.join(' ')} }` : `${terms.join(' ')} .`)
  const several = make => Array.from({ length: 1 + below(3) }, make)
  const plain = kind => (isWild && chance(0.2) ? pick(STRAYS) : pick(PLAIN[kind].slice(1)))

  function nested({ target }, depth) {
    if (isWild && nodes.length && chance(0.25)) return pick(nodes)
    const node = `${chance(0.25) ? 'ex:' : '_:'}${prefix}${nodes.length}`
    nodes.push(node)
    fill(node, shapes[target], depth + 1)
    return node
  }

  function valuesOf(field, depth) {
    const { form, kind, isSingle } = field
    const count = isSingle && !(isWild && chance(0.3)) ? 1 : 1 + below(3)
    const distinct = type => shuffled(PLAIN[type].slice(1)).slice(0, count)
    const list = make => `(${several(make).join(' ')})`
    if (form === 'plain') return isWild ? Array.from({ length: count }, () => plain(kind)) : distinct(kind)
    if (form === 'qualified') return [...distinct('integer'), ...distinct('link')]
    if (form === 'list') return [list(() => plain(kind))]
    if (form === 'table') return [list(() => (chance(0.2) ? '()' : list(() => plain(kind))))]
    if (depth > 1) return []
    return form === 'nested'
      ? Array.from({ length: count }, () => nested(field, depth))
      : [list(() => nested(field, depth))]
  }

  function fill(node, { fields, branches }, depth) {
    if (isWild) state(node, 'ex:unknown', pick(['1', '[ ex:deep 2 ]']))
    for (const field of [...fields, ...(pick(branches) ?? [])]) {
      if (chance(0.25) && (isWild || !field.isRequired)) continue
      const { route, predicate, other } = field
      for (const value of valuesOf(field, depth)) {
        if (route === 'inverse') state(value, predicate, node)
        else if (route === 'sequence') state(node, other, `[ ${predicate} ${value} ]`)
        else state(node, route === 'alternative' && chance(0.5) ? other : predicate, value)
      }
    }
  }

  state('ex:r a ex:Record')
  fill('ex:r', shapes[0], 0)
  return lines.join('\n')
}
