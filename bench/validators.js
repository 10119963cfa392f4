// Times our validator beside shacl-engine on one record with nested parts, both reading from our dataset.
import { Parser } from 'n3'
import { Validator as ShaclEngine } from 'shacl-engine'
import { Dataset } from '../src/foundations/graph/dataset.ts'
import { factory, literal, namedNode, quad } from '../src/foundations/rdf/terms.ts'
import { ShapesGraph } from '../src/shacl/shapes/shapes-graph.ts'
import { Validator } from '../src/shacl/validation/validator.ts'
import { nested } from './workloads.js'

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
