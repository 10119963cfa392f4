import { html, nothing } from 'lit'
import type { SyncReport } from '../../src/features/sync/connector.js'
import type { Pipe } from '../../src/features/sync/pipe.js'
import type { TextKey } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import type { Wait } from '../controllers/readiness.js'
import { runningPipes } from '../rdf-store/running-pipes.js'
import { icon } from '../ui/icons.js'
import { styles } from './sync-status.styles.js'

const NEXT_RUNS = 3
const SKIPPED_ROWS_SHOWN = 20

interface StatusHost extends Host {
  readonly pipe?: string
}

export class StatusView implements View {
  readonly styles = [styles]
  private readonly pipes = new Latest<Pipe[]>()

  constructor(private readonly host: StatusHost) {}

  prepare({ store }: Workspace): Wait | void {
    const opened = runningPipes(store)?.opened.value
    this.pipes.follow([opened], async () => [...((await opened) ?? [])])
    return this.pipes.waitForValue()
  }

  render(): unknown {
    const { locale, pipe: wanted } = this.host
    const all = this.pipes.value ?? []
    const shown = all.filter(({ name, parameters }) => !wanted || name === wanted || parameters.tags?.includes(wanted))
    return shown.length ? shown.map(pipe => this.renderPipe(pipe)) : html`<p class="muted">${locale.t('noPipes')}</p>`
  }

  private renderPipe(pipe: Pipe): unknown {
    const { locale } = this.host
    const { name, job, log, parameters } = pipe
    const isRunning = !!pipe.progress.value
    const badge = html`<span class="badge ${log[0]?.error ? '' : job.state}">${locale.t(`${job.state}Job`)}</span>`
    const onDrag = (event: DragEvent): void => {
      if (!pipe.awaitsFile) return
      event.preventDefault()
      if (event.type === 'drop') this.syncFile(pipe, event.dataTransfer?.files[0])
    }
    return html`<section class="pipe" part="pipe" role="group" aria-label=${name} @dragover=${onDrag} @drop=${onDrag}>
      <div class="actions">
        <bdi class="name">${name}</bdi>
        ${parameters.schedule ? badge : nothing}
        <span class="muted push">${parameters.schedule}</span>
      </div>
      ${isRunning ? html`<progress aria-label=${name}></progress>` : nothing}
      <dl>
        <dt>${locale.t(isRunning ? 'running' : 'lastRun')}</dt>
        <dd>${this.renderLatestRun(pipe)}</dd>
        ${this.renderNextRuns(pipe)}
      </dl>
      ${isRunning ? nothing : this.renderFindings(log[0])}
      ${pipe.awaitsFile ? this.renderFileChoice(pipe) : this.renderButtons(pipe)} ${this.renderLog(pipe)}
    </section>`
  }

  private renderLatestRun({ progress, log }: Pipe): unknown {
    const { locale } = this.host
    if (progress.value) return locale.t('syncCounts', { ...progress.value })
    return log.length ? this.renderReport(log[0]) : locale.t('never')
  }

  private renderNextRuns({ job, progress }: Pipe): unknown {
    const times = job
      .upcoming(NEXT_RUNS + 1)
      .filter(time => !progress.value || time > new Date())
      .slice(0, NEXT_RUNS)
    if (!times.length) return nothing
    return html`<dt>${this.host.locale.t('nextRuns')}</dt>
      <dd class="times">${times.map(time => html`<span>${this.timeText(time, 'short')}</span>`)}</dd>`
  }

  private renderFindings(report?: SyncReport): unknown {
    if (!report) return nothing
    const { locale } = this.host
    const { confirm, skipped, warnings } = report
    const rows = skipped
      .slice(0, SKIPPED_ROWS_SHOWN)
      .map(({ row, reason }) => html`<li>${locale.t('skippedRow', { row, reason })}</li>`)
    const list = html`<details open>
      <summary>${locale.t('skippedRows', { count: skipped.length })}</summary>
      <ul>
        ${rows}
      </ul>
    </details>`
    return html`${skipped.length ? list : warnings.map(warning => html`<span class="failed">${warning}</span>`)}
    ${confirm ? html`<div class="actions" part="buttons">${this.renderButton('deleteAnyway', confirm)}</div>` : nothing}`
  }

  private renderFileChoice(pipe: Pipe): unknown {
    const onChoose = ({ target }: Event): void => {
      const input = target as HTMLInputElement
      this.syncFile(pipe, input.files?.[0])
      input.value = ''
    }
    const choose = ({ currentTarget }: Event): void =>
      (currentTarget as HTMLElement).parentElement!.querySelector('input')!.click()
    const { locale } = this.host
    return html`<div class="actions">
      ${icon('upload')} ${locale.t('dropFile')}
      <button type="button" class="quiet" @click=${choose}>${locale.t('chooseFile')}</button>
      <input type="file" hidden @change=${onChoose} />
    </div>`
  }

  private syncFile(pipe: Pipe, file?: File): void {
    if (file) pipe.sync({ file }).catch(error => this.host.reportError(error))
  }

  private renderButtons(pipe: Pipe): unknown {
    const { job, parameters } = pipe
    const isRunning = !!pipe.progress.value
    const isOn = job.state === 'active' || job.state === 'waiting'
    const sync = this.renderButton('syncNow', () => pipe.sync(), isRunning)
    const verify = this.renderButton('verify', () => pipe.verify(), isRunning)
    const toggle = isOn ? this.renderButton('pause', () => job.pause()) : this.renderButton('start', () => job.start())
    const stop = this.renderButton('stop', () => job.stop(), job.state === 'stopped' && !isRunning)
    return html`<div class="actions" part="buttons">
      ${sync}${verify}${parameters.schedule ? toggle : nothing}${stop}
    </div>`
  }

  private renderButton(text: TextKey, run: () => unknown, isOff = false): unknown {
    const { host } = this
    const onClick = (): void => {
      if (!isOff) Promise.resolve(run()).catch(error => host.reportError(error))
    }
    return html`<button type="button" class="quiet" aria-disabled=${isOff} @click=${onClick}>
      ${host.locale.t(text)}
    </button>`
  }

  private renderLog({ log }: Pipe): unknown {
    if (!log.length) return nothing
    return html`<details>
      <summary>${this.host.locale.t('log')}</summary>
      <ul>
        ${log.map(report => html`<li>${this.renderReport(report)}</li>`)}
      </ul>
    </details>`
  }

  private renderReport({ ended, error, conflicts, fetched, added, changed, deleted }: SyncReport): unknown {
    const { locale } = this.host
    const counts = locale.t('syncCounts', { fetched, added, changed, deleted })
    const cause = error?.name === 'AbortError' ? locale.t('interrupted') : error?.message
    return html`<time datetime=${ended.toISOString()}>${this.timeText(ended)}</time>
      ${error ? html`<span class="failed">${cause}</span>` : counts}
      ${conflicts ? html`<span class="failed">${locale.t('conflicts', { count: conflicts })}</span>` : nothing}`
  }

  /** A schedule is in UTC, so its times say which zone they are shown in. */
  private timeText(time: Date, timeZoneName?: 'short'): string {
    const isToday = time.toDateString() === new Date().toDateString()
    const detail = isToday
      ? ({ second: '2-digit' } as const)
      : ({ year: 'numeric', month: 'short', day: 'numeric' } as const)
    return time.toLocaleString(this.host.locale.tag, { ...detail, hour: 'numeric', minute: '2-digit', timeZoneName })
  }
}
