import { css, html, nothing } from 'lit'
import type { SyncReport } from '../../src/features/sync/connector.js'
import type { Pipe } from '../../src/features/sync/pipe.js'
import type { Workspace } from '../../src/store/workspace.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { runningPipes } from '../rdf-store/running-pipes.js'
import type { SyncStatus } from './sync-status.js'

const NEXT_RUNS = 3

const styles = css`
  .pipe {
    display: grid;
    gap: 0.45em;
    padding: 0.7em 0.9em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.4);
    overflow-wrap: anywhere;
  }
  .pipe + .pipe {
    margin-block-start: 0.75em;
  }
  .name {
    font-weight: 600;
  }
  .badge {
    padding: 0.05em 0.55em;
    border-radius: 1em;
    background: var(--_hover);
    font-size: 0.8em;
  }
  .active {
    color: var(--_success);
  }
  .failed {
    color: var(--_danger);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.15em 1em;
    margin: 0;
    font-size: 0.93em;
  }
  dt,
  summary,
  time {
    color: var(--_muted);
  }
  dd {
    margin: 0;
  }
  .times {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.2em;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  details {
    font-size: 0.875em;
  }
  summary {
    padding-block: 0.25em;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  [part='buttons'] {
    gap: 0.1em;
    margin-inline: -0.45em;
  }
`

export class StatusView implements View {
  readonly styles = [styles]
  private readonly pipes = new Latest<Pipe[]>()

  constructor(private readonly host: SyncStatus) {}

  render({ store }: Workspace): unknown {
    const { locale, pipe: wanted } = this.host
    const opened = runningPipes(store)?.opened.value
    const all = this.pipes.follow([opened], async () => [...((await opened) ?? [])]).loaded
    const shown = all.filter(({ name, parameters }) => !wanted || name === wanted || parameters.tags?.includes(wanted))
    return shown.length ? shown.map(pipe => this.renderPipe(pipe)) : html`<p class="muted">${locale.t('noPipes')}</p>`
  }

  private renderPipe(pipe: Pipe): unknown {
    const { locale } = this.host
    const {
      name,
      job,
      log,
      parameters,
      progress: { value: progress },
    } = pipe
    const [isOn, next] = [
      job.state === 'active' || job.state === 'waiting',
      job
        .upcoming(NEXT_RUNS + 1)
        .filter(time => !progress || time > new Date())
        .slice(0, NEXT_RUNS),
    ]
    const button = (text: string, run: () => unknown, isOff = false): unknown =>
      html`<button
        type="button"
        class="quiet"
        aria-disabled=${isOff}
        @click=${() => isOff || Promise.resolve(run()).catch(error => this.host.reportError(error))}
      >
        ${text}
      </button>`
    return html`<section class="pipe" part="pipe" role="group" aria-label=${name}>
      <div class="actions">
        <bdi class="name">${name}</bdi>
        ${parameters.schedule ? html`<span class="badge ${log[0]?.error ? '' : job.state}">${locale.t(`${job.state}Job`)}</span>` : nothing}
        <span class="muted push">${parameters.schedule}</span>
      </div>
      ${progress ? html`<progress aria-label=${name}></progress>` : nothing}
      <dl>
        <dt>${locale.t(progress ? 'running' : 'lastRun')}</dt>
        <dd>
          ${progress ? locale.t('syncCounts', { ...progress }) : log[0] ? this.renderReport(log[0]) : locale.t('never')}
        </dd>
        ${
          next.length
            ? html`<dt>${locale.t('nextRuns')}</dt>
                <dd class="times">${next.map(time => html`<span>${this.timeText(time, 'short')}</span>`)}</dd>`
            : nothing
        }
      </dl>
      <div class="actions" part="buttons">
        ${button(locale.t('syncNow'), () => pipe.sync(), !!progress)}${button(locale.t('verify'), () => pipe.verify(), !!progress)}
        ${parameters.schedule ? button(locale.t(isOn ? 'pause' : 'start'), () => (isOn ? job.pause() : job.start())) : nothing}
        ${button(locale.t('stop'), () => job.stop(), job.state === 'stopped' && !progress)}
      </div>
      ${
        log.length
          ? html`<details>
              <summary>${locale.t('log')}</summary>
              <ul>
                ${log.map(report => html`<li>${this.renderReport(report)}</li>`)}
              </ul>
            </details>`
          : nothing
      }
    </section>`
  }

  private renderReport({ ended, error, conflicts, fetched, added, changed, deleted }: SyncReport): unknown {
    const { locale } = this.host
    const counts = locale.t('syncCounts', { fetched, added, changed, deleted })
    return html`<time datetime=${ended.toISOString()}>${this.timeText(ended)}</time>
      ${error ? html`<span class="failed">${error.name === 'AbortError' ? locale.t('interrupted') : error.message}</span>` : counts}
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
