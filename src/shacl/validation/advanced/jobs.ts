import type { Changeset } from '../../../foundations/graph/changeset.js'
import { GraphView, type Graph } from '../../../foundations/graph/graph.js'
import { ReadLog } from '../../../foundations/graph/read-log.js'
import { cached } from '../../../foundations/util/collections.js'
import { Pacer } from '../../../foundations/util/pacing.js'

interface Job<Reader> {
  readers: Set<Reader>
  answer?: unknown
  /** Stands for the run that counts. It is missing while the job has to run again. */
  turn?: object
}

/** Runs a validator's queries, one at a time. An answer is kept until something that it read changes. */
export class Jobs<Reader> {
  private readonly jobs = new Map<string, Job<Reader>>()
  private readonly reads = new ReadLog(() => new Set<Job<Reader>>())
  private readonly pacer = new Pacer()
  private queue: Promise<void> = Promise.resolve()
  private waiting = 0

  constructor(
    private readonly data: Graph,
    private readonly outdate: (readers: Reader[]) => void,
  ) {}

  get isBusy(): boolean {
    return this.waiting > 0
  }

  async idle(): Promise<void> {
    while (this.isBusy) await this.queue
  }

  /** `run` must not reject. */
  answerFor<Answer>(reader: Reader, key: string, run: (data: Graph) => Promise<Answer>): Answer | undefined {
    const job = cached(this.jobs, key, (): Job<Reader> => ({ readers: new Set() }))
    job.readers.add(reader)
    if (!job.turn) {
      const turn = {}
      job.turn = turn
      this.waiting++
      this.queue = this.queue.then(() => this.take(job, turn, run))
    }
    return job.answer as Answer | undefined
  }

  invalidate(changes?: Changeset): void {
    for (const job of this.reads.take(changes).flatMap(jobs => [...jobs])) {
      job.turn = undefined
      this.tellReaders(job)
    }
  }

  private async take(job: Job<Reader>, turn: object, run: (data: Graph) => Promise<unknown>): Promise<void> {
    if (this.pacer.isDue) await this.pacer.pause()
    const logged = new GraphView((subject, predicate, object, graph) => {
      this.reads.noteFor(subject, predicate, object).add(job)
      return this.data.quads(subject, predicate, object, graph)
    })
    const answer = job.turn === turn ? await run(logged) : undefined
    this.waiting--
    if (job.turn !== turn) return
    job.answer = answer
    this.tellReaders(job)
  }

  private tellReaders({ readers }: Job<Reader>): void {
    const all = [...readers]
    readers.clear()
    this.outdate(all)
  }
}
