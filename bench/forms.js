import { fetchPeer, inPage, median, OURS, rounded } from './harness.js'
import { fields, instances, nested, nodeShapes } from './workloads.js'

/** Runs in the page: retypes the title a few times. */
async function timeEdits() {
  const form = document.querySelector('shacl-form')
  const input = window.bench.inputsIn(form.shadowRoot ?? form).find(each => each.value === 'Old title')
  const times = []
  for (let round = 0; round < 5; round++) {
    const { time } = await window.bench.timed(
      () =>
        new Promise(resolve => {
          form.addEventListener('change', event => event.detail && resolve())
          input.value = `Title ${round}`
          for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
        }),
    )
    times.push(time)
  }
  if (!form.serialize().includes('Title 4')) throw new Error('The edit did not reach the graph')
  return times
}

const measure = (browser, script, workload) =>
  inPage(browser, script, workload, async ({ page, heap, scriptSize }) => {
    const { time, blocked } = await page.evaluate(() => window.bench.timed(window.bench.openForm))
    return { open: time, blocked, size: scriptSize(), edit: median(await page.evaluate(timeEdits)), heap: await heap() }
  })

/** The scripts take turns, so that a slow moment of the machine falls on all. */
async function medians(browser, scripts, workload, runs) {
  const results = scripts.map(() => [])
  for (let run = 0; run < runs; run++)
    for (const [index, script] of scripts.entries()) results[index].push(await measure(browser, script, workload))
  return results.map(all =>
    Object.fromEntries(Object.keys(all[0]).map(key => [key, median(all.map(each => each[key]))])),
  )
}

export async function besidePeer(browser, runs) {
  const workloads = {
    '10 fields': fields(10),
    '30 fields': fields(30),
    '300 fields': fields(300),
    '50 nested records': nested(50),
    '500 nested records': nested(500),
    '5,000 instances': instances(5000),
    '50,000 instances': instances(50_000),
  }
  const rows = [
    ['Form', 'Open, ms', 'Peer', 'Times faster', 'Edit, ms', 'Peer', 'Memory, MB', 'Peer', 'Script, kB', 'Peer'],
  ]
  for (const [name, workload] of Object.entries(workloads)) {
    const [ours, peer] = await medians(browser, [OURS, fetchPeer()], workload, runs)
    rows.push([
      name,
      ...[
        ours.open,
        peer.open,
        peer.open / ours.open,
        ours.edit,
        peer.edit,
        ours.heap,
        peer.heap,
        ours.size,
        peer.size,
      ].map(rounded),
    ])
  }
  return rows
}

export async function growth(browser, runs) {
  const sizes = [
    ['fields', fields, 300],
    ['nested records', nested, 500],
    ['triples', count => instances(count / 2), 100_000],
    ['node shapes', nodeShapes, 100],
  ]
  const rows = [['Input', 'Open, ms', 'Longest block, ms', 'Edit, ms', 'Memory, MB']]
  for (const [name, make, size] of sizes) {
    for (const count of [size, size * 10]) {
      const [{ open, blocked, edit, heap }] = await medians(browser, [OURS], make(count), Math.ceil(runs / 2))
      rows.push([
        `${count.toLocaleString('en')} ${name}`,
        rounded(open),
        blocked ? rounded(blocked) : 'under 50',
        rounded(edit),
        rounded(heap),
      ])
    }
  }
  return rows
}
