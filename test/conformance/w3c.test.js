// Runs the W3C SHACL test suite, which is not part of this repository. SHACL_TEST_SUITE names its `core` folder.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Parser } from 'n3'
import { Dataset } from '../../src/foundations/graph/dataset.ts'
import { namespace, rdf, sh } from '../../src/foundations/rdf/namespaces.ts'
import { factory, termKey } from '../../src/foundations/rdf/terms.ts'
import { readPath, writePath } from '../../src/shacl/shapes/path.ts'
import { ShapesGraph } from '../../src/shacl/shapes/shapes-graph.ts'
import { componentOf, resultPath } from '../../src/shacl/validation/report.ts'
import { Validator } from '../../src/shacl/validation/validator.ts'

const mf = namespace('http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#')
const sht = namespace('http://www.w3.org/ns/shacl-test#')
const folder = process.env.SHACL_TEST_SUITE
const loaded = new Map()

function load(url) {
  const parse = () => new Parser({ baseIRI: url, factory }).parse(readFileSync(fileURLToPath(url), 'utf8'))
  return loaded.get(url) ?? loaded.set(url, new Dataset(parse())).get(url)
}

const line = (path, ...terms) => [path && writePath(path), ...terms.map(term => term && termKey(term))].join(' | ')

const entries = readdirSync(folder, { recursive: true })
  .filter(name => name.endsWith('.ttl'))
  .flatMap(name => {
    const manifest = load(pathToFileURL(join(folder, name)).href)
    return manifest.subjects(rdf.type, sht.Validate).map(entry => ({ name, manifest, entry }))
  })

test('the suite is complete', () => assert.equal(entries.length, 98))

for (const { name, manifest, entry } of entries) {
  test(name, () => {
    const [action, report] = [mf.action, mf.result].map(predicate => manifest.object(entry, predicate))
    const [data, shapesGraph] = [sht.dataGraph, sht.shapesGraph].map(graph =>
      load(manifest.object(action, graph).value),
    )
    const shapes = new ShapesGraph(shapesGraph)
    const validator = new Validator(data, shapes.background)
    const results = shapesGraph
      .subjects(null, null)
      .map(term => shapes.shape(term))
      .flatMap(shape => shapes.focusNodes(data, shape).flatMap(focus => validator.results(focus, shape)))

    const actual = results.map(each =>
      line(resultPath(each), each.focus, each.value, each.shape.term, componentOf(each), each.shape.severity),
    )
    const expected = manifest.objects(report, sh.result).map(result => {
      const path = manifest.object(result, sh.resultPath)
      const keys = ['focusNode', 'value', 'sourceShape', 'sourceConstraintComponent', 'resultSeverity']
      return line(path && readPath(manifest, path), ...keys.map(key => manifest.object(result, sh[key])))
    })
    assert.deepEqual(actual.sort(), expected.sort())
    assert.equal(String(!results.length), manifest.object(report, sh.conforms).value)
  })
}
