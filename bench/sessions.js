// Measures that follow one page over time.
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inPage, median, OURS, rounded } from './harness.js'
import { concepts, fields, instances } from './workloads.js'

export const mounting = browser =>
  inPage(browser, OURS, fields(30), async ({ page, heap }) => {
    const mount = (count, isShared) =>
      page.evaluate(
        async ([times, inStore]) => {
          if (inStore && !document.querySelector('rdf-store'))
            document.body.innerHTML = '<rdf-store shapes="shapes.ttl" data="data.ttl"></rdf-store>'
          for (let index = 0; index < times; index++) {
            const form = inStore
              ? document.querySelector('rdf-store').appendChild(document.createElement('shacl-form'))
              : await window.bench.openForm()
            if (inStore) await new Promise(resolve => form.addEventListener('ready', resolve))
            form.remove()
          }
          await window.bench.painted()
        },
        [count, isShared],
      )
    const rows = [['Memory in MB after mounting and removing a form', '50 times', '250 times', '450 times']]
    for (const isShared of [false, true]) {
      const sizes = []
      for (const count of [50, 200, 200]) {
        await mount(count, isShared)
        sizes.push((await heap()).toFixed(2))
      }
      rows.push([isShared ? 'in one store' : 'alone', ...sizes])
    }
    return rows
  })

/** Runs in the page: from a keystroke to the frame that shows its results. */
async function timeKeystrokes({ texts, hints }) {
  const { inputsIn, openForm, timed } = window.bench
  const form = Object.assign(await openForm(), { hints })
  const combobox = () => inputsIn(form.shadowRoot).find(each => each.role === 'combobox')
  while (!combobox()) await window.bench.painted()
  const input = combobox()
  const times = []
  for (const text of texts) {
    const { time } = await timed(async () => {
      input.value = text
      input.dispatchEvent(new Event('input'))
      do await new Promise(resolve => setTimeout(resolve))
      while (!input.getRootNode().querySelector('[aria-busy=false] .option'))
    })
    times.push(time)
    // A quick typist's pace, after a second's look at the open list.
    await new Promise(resolve => setTimeout(resolve, text ? 100 : 1000))
  }
  return times
}

export async function searching(browser) {
  const typed = text => Array.from(text, (_, index) => text.slice(0, index + 1))
  const row = (name, workload, phrases) =>
    inPage(browser, OURS, workload, async ({ page }) => {
      const [first, ...times] = await page.evaluate(timeKeystrokes, {
        texts: ['', ...phrases.flatMap(typed)],
        hints: workload.hints,
      })
      return [name, ...[first, median(times), Math.max(...times)].map(rounded)]
    })
  return [
    ['A select on', 'First opening, ms', 'Keystroke, median ms', 'Slowest, ms'],
    await row('100,000 instances', instances(100_000), ['person 12345', '99 pers', 'example']),
    await row('100,000 concepts in a tree', concepts(100_000), ['topic 12345', '99 subj', 't777', 'example']),
  ]
}

export const hashing = browser =>
  inPage(browser, OURS, {}, async ({ page }) => {
    const folder = mkdtempSync(join(tmpdir(), 'bench-'))
    const file = join(folder, 'large.bin')
    writeFileSync(file, '')
    truncateSync(file, 2 ** 30)
    await page.evaluate(() => {
      document.body.innerHTML = '<rdf-store><instance-upload></instance-upload></rdf-store>'
      const hashed = new Promise(upload =>
        document.querySelector('rdf-store').store.use({
          name: 'bench',
          uploaders: [
            {
              name: 'none',
              upload: async () => {
                upload()
                return 'urn:none'
              },
            },
          ],
        }),
      )
      addEventListener('input', () => (window.timing = window.bench.timed(() => hashed)), { capture: true, once: true })
    })
    await page.locator('input[type=file]').setInputFiles(file)
    const { time, blocked } = await page.evaluate(() => window.timing)
    rmSync(folder, { recursive: true })
    return [
      ['File', 'Hashed in, s', 'Longest block, ms'],
      ['1 GB', rounded(time / 1000), blocked ? rounded(blocked) : 'under 50'],
    ]
  })
