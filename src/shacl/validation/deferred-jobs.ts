import type { Finding } from './constraint.js'

/** One asynchronous constraint on one focus node. */
export interface Job {
  findings: Finding[]
  /** The state of the data that the job last started on. */
  generation?: number
}

/** Runs asynchronous constraints. An answer about data that has changed since is dropped. */
export class DeferredJobs {
  private generation = 0
  private readonly running = new Set<Promise<void>>()

  get isBusy(): boolean {
    return this.running.size > 0
  }

  /** Marks every answer, given or still to come, as being about old data. */
  outdate(): void {
    this.generation++
  }

  ensureCurrent(job: Job, run: () => Promise<Finding[]>, onAnswer: () => void): void {
    const { generation } = this
    if (job.generation === generation) return
    job.generation = generation
    const task = run().then(findings => {
      this.running.delete(task)
      if (generation !== this.generation) return
      job.findings = findings
      onAnswer()
    })
    this.running.add(task)
  }

  async idle(): Promise<void> {
    while (this.isBusy) await Promise.all(this.running)
  }
}
