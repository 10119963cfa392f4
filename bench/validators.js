// Times our validator beside shacl-engine on one record with nested parts, both reading from our dataset.
import { Parser } from 'n3'
import { Validator as ShaclEngine } from 'shacl-engine'
import { Dataset } from '../src/foundations/graph/dataset.ts'
import { factory, literal, namedNode, quad } from '../src/foundations/rdf/terms.ts'
import { ShapesGraph } from '../src/shacl/shapes/shapes-graph.ts'
import { Validator } from '../src/shacl/validation/validator.ts'
import { Store } from '../src/core.ts'
import { inPage, median, OURS, rounded } from './harness.js'
import { nested, register } from './workloads.js'

const ex = name => namedNode(`http://example.org/${name}`)
const read = text => new Dataset(new Parser({ factory }).parse(text))
const environment = Object.assign(Object.create(factory), { dataset: quads => new Dataset(quads) })

const ENGINES = {
  ours(shapes, data) {
    const validator = new Validator(data)
    const shape = new ShapesGraph(shapes).shape(ex('RecordShape'))
    return changes => {
      validator.invalidate(changes)
      return validator.results(ex('record'), shape)
    }
  },
  'shacl-engine'(shapes, data) {
    const engine = new ShaclEngine(shapes, { factory: environment })
    return async () =>
      (await engine.validate({ dataset: data, terms: [ex('record')] }, [{ terms: [ex('RecordShape')] }])).results
  },
}

async function timed(run) {
  const start = performance.now()
  await run()
  return (performance.now() - start).toFixed(1)
}

export async function validators() {
  const rows = [['Nested records', 'Engine', 'First run, ms', 'After an edit, ms']]
  for (const count of [500, 5000]) {
    for (const [name, create] of Object.entries(ENGINES)) {
      const workload = nested(count)
      const [shapes, data] = [read(workload.shapes), read(workload.data)]
      let validate
      const first = await timed(() => (validate = create(shapes, data))())
      const removed = data.quads(ex('record'), ex('title'))
      const added = [quad(ex('record'), ex('title'), literal('Edited'))]
      data.delete(removed[0]).add(added[0])
      rows.push([count, name, first, await timed(() => validate({ added, removed }))])
    }
  }
  return rows
}

/** Runs in the page. */
async function timeValidation() {
  const { store } = await window.bench.openForm()
  return window.bench.timed(() => store.validate())
}

/** All the data of a store against all its shapes. The engines take turns, each on data that it has not seen. */
export async function wholeStore(browser, runs) {
  const workload = register(20_000)
  const times = { ours: [], theirs: [] }
  const found = {}
  for (let run = 0; run < runs; run++) {
    const store = new Store()
    await store.load(workload)
    times.ours.push(Number(await timed(async () => (found.ours = (await store.validate()).results.length))))
    const [shapes, dataset] = [read(workload.shapes), read(workload.data)]
    const validate = () => new ShaclEngine(shapes, { factory: environment }).validate({ dataset })
    times.theirs.push(Number(await timed(async () => (found.theirs = (await validate()).results.length))))
  }
  const { time, blocked } = await inPage(browser, OURS, workload, ({ page }) => page.evaluate(timeValidation))
  return [
    ['100,000 triples', 'Time, ms', 'Results', 'Longest block, ms'],
    ['`store.validate()` in Node', rounded(median(times.ours)), found.ours, ''],
    ['shacl-engine in Node', rounded(median(times.theirs)), found.theirs, ''],
    ['`store.validate()` in a page', rounded(time), '', blocked ? rounded(blocked) : 'under 50'],
  ]
}
