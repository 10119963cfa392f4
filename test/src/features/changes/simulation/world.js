// Two users on one server. Each text that is typed is unique, so it can be followed wherever it goes.
import assert from 'node:assert/strict'
import * as fc from 'fast-check'
import { conflictsOf } from '../../../../../src/features/changes/state.ts'
import { Dataset } from '../../../../../src/foundations/graph/dataset.ts'
import { preview } from '../../../../../src/foundations/graph/overlay.ts'
import { describe } from '../../../../../src/foundations/graph/records.ts'
import { rdf } from '../../../../../src/foundations/rdf/namespaces.ts'
import { isBlank, isLiteral } from '../../../../../src/foundations/rdf/terms.ts'
import { readerOf } from '../../../../../src/features/editing/readers.ts'
import { fieldsOf } from '../../../../support/forms.js'
import { assertSameGraph, ex, parse } from '../../../../support/helpers.js'
import { OUTCOMES, Server } from './server.js'
import { DATA, RECORDS, rowsOf, User } from './user.js'

const pick = (list, number) => list[number % list.length]
const textsIn = quads => quads.flatMap(({ object }) => (isLiteral(object) ? object.value : []))
/** A store's data, or what saving a form would make of it. */
const viewOf = workspace => (workspace.root ? preview(workspace.graph.base, workspace.shownChanges) : workspace.graph)
const shownIn = workspace => textsIn(describe(viewOf(workspace), RECORDS))
const conflictsFor = user => user.spaces.flatMap(workspace => conflictsOf(workspace).value)

function assertWellFormed(graph, where) {
  const all = new Dataset(graph.quads())
  const held = new Dataset(describe(all, RECORDS))
  for (const node of all.subjects(null, null)) {
    const count = predicate => all.quads(node, predicate).length
    assert.ok(held.describes(node), `${where} has an orphan: ${textsIn(all.quads(node))}`)
    assert.equal(count(rdf.first), count(rdf.rest), `${where} has a broken list`)
    for (const single of [rdf.first, ex.steps, ex.title, ex.city, ex.zip])
      assert.ok(count(single) <= 1, `${where} has two values for ${single.value}`)
    if (isBlank(node)) assert.equal(all.quads(null, null, node).length, 1, `${where} has a node twice`)
  }
  for (const head of all.objects(null, ex.steps)) assert.ok(all.list(head), `${where} has a list that does not end`)
}

/** What a user can do in one form. `onPurpose` runs an edit, and notes the texts that it takes away. */
const EDITS = {
  type({ form, first, world, onPurpose }) {
    const row = pick(
      rowsOf(form).filter(each => !each.nested),
      first,
    )
    onPurpose(() => row.type(world.newText(), readerOf(row)))
  },
  commit: ({ form }) => form.flush(),
  add({ form, first, world }) {
    form.flush()
    const field = pick(
      fieldsOf(form).filter(each => each.canAdd),
      first,
    )
    const added = field.add()
    const row = added.nested ? rowsOf(added.nested)[0] : added
    row.type(world.newText(), readerOf(row))
  },
  remove({ form, first, onPurpose }) {
    form.flush()
    const row = pick(
      rowsOf(form).filter(each => each.value),
      first,
    )
    if (row) onPurpose(() => row.field.remove(row))
  },
  move({ form, first, second }) {
    form.flush()
    const rows = rowsOf(form).filter(row => row.entry?.cell)
    if (rows.length) rows[0].field.move(pick(rows, first), pick(rows, second))
  },
  undo: ({ form, onPurpose }) => onPurpose(() => form.undo()),
  redo: ({ form, onPurpose }) => {
    form.flush()
    return onPurpose(() => form.redo())
  },
  save({ form }) {
    form.flush()
    if (form.isReadyToSave) form.save()
  },
}

const OF_THE_PAGE = {
  submit: ({ user, first }) => user.submit(pick(Object.keys(OUTCOMES), first)),
  'hear back': ({ user }) => user.letSubmitEnd(),
  reload: ({ user }) => user.store.reload(),
  async crash({ user }) {
    await user.leave()
    await user.open()
  },
  async restore({ user, first }) {
    if (user.offers.length) await user.restore(pick(user.offers, first))
  },
  resolve({ user, first, second, world }) {
    for (const form of user.forms) form.flush()
    const conflict = pick(conflictsFor(user), first)
    if (conflict) world.resolve(conflict, pick(['mine', 'theirs', ...(conflict.canKeepBoth ? ['both'] : [])], second))
  },
}

const EXPECTED_FAILURES = /someone else has changed|403|not known whether/
const WEIGHTS = { type: 4, add: 2, save: 4, submit: 4, resolve: 3, restore: 2, reload: 2, 'hear back': 2 }
const anyAction = fc.oneof(
  ...Object.keys({ ...EDITS, ...OF_THE_PAGE }).map(name => ({
    arbitrary: fc.constant(name),
    weight: WEIGHTS[name] ?? 1,
  })),
)
/** An action, the user, their form, and two numbers that pick what it acts on. */
const anyStep = fc.tuple(anyAction, fc.nat(1), fc.constantFrom(0, 0, 0, 1, 1, 2), fc.nat(27), fc.nat(5))
export const anySteps = most => fc.array(anyStep, { maxLength: most, size: 'max' })

class World {
  server = new Server(DATA)
  /** The texts that were entered, and that nobody has removed on purpose. */
  owed = new Set(textsIn(parse(DATA)))
  #count = 0

  newText() {
    const text = `text ${++this.#count}`
    this.owed.add(text)
    return text
  }

  resolve(conflict, side) {
    const [kept, given] = side === 'mine' ? [conflict.mine, conflict.theirs] : [conflict.theirs, conflict.mine]
    const dropped = side === 'both' ? [] : textsIn(given).filter(text => !textsIn(kept).includes(text))
    for (const text of dropped) this.owed.delete(text)
    conflict.resolve(side)
  }

  async take([action, userIndex, formIndex, first, second]) {
    const user = this.users[userIndex]
    const form = user.forms[formIndex]
    const onPurpose = edit => {
      const before = shownIn(form)
      edit()
      const after = shownIn(form)
      for (const text of before) if (!after.includes(text)) this.owed.delete(text)
    }
    const outcome = await (EDITS[action] ?? OF_THE_PAGE[action])({ world: this, user, form, first, second, onPurpose })
    if (outcome instanceof Error && !EXPECTED_FAILURES.test(outcome.message)) throw outcome
  }

  check() {
    const { graph } = this.server
    assertWellFormed(graph, 'the server')
    const safe = new Set(textsIn(graph.quads()))
    for (const [number, user] of this.users.entries()) {
      for (const [index, workspace] of user.spaces.entries()) {
        assertWellFormed(viewOf(workspace), `user ${number}’s ${index ? `form ${index - 1}` : 'store'}`)
        for (const text of shownIn(workspace)) safe.add(text)
      }
      for (const text of conflictsFor(user).flatMap(each => textsIn(each.theirs))) safe.add(text)
      for (const { edit } of user.offers) for (const [, text] of edit.added.matchAll(/"(.*?)"/g)) safe.add(text)
    }
    assert.deepEqual(
      [...this.owed].filter(text => !safe.has(text)),
      [],
      'texts are lost',
    )
  }

  /** Each user restores, decides, saves and submits until nothing is left. */
  async finish() {
    for (const user of this.users) await user.letSubmitEnd()
    for (const user of this.users) {
      while (user.offers.length) await user.restore(user.offers[0])
      for (const form of [...user.forms, undefined, undefined]) {
        form?.flush()
        while (conflictsFor(user).length) this.resolve(conflictsFor(user)[0], 'mine')
        if (form) form.save()
        else await user.submit('accepted')
        this.check()
      }
    }
    for (const user of this.users) {
      await user.store.reload()
      for (const workspace of user.spaces) assertSameGraph(viewOf(workspace).quads(), this.server.graph)
    }
  }
}

/** Throws where a guarantee is broken, after any step or once all has been submitted. */
export async function simulate(steps) {
  const world = new World()
  world.users = [await new User(world.server).open(), await new User(world.server).open()]
  try {
    for (const step of steps) {
      await world.take(step)
      world.check()
    }
    await world.finish()
  } finally {
    for (const user of world.users) await user.leave()
    world.server.close()
  }
}
