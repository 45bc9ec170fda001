import { LoadfrontError, type Failure } from '@shared/basics/errors'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { PalletisedShipment } from '@shared/pallets/palletised'
import { Wording } from '@shared/presentation/wording'
import { summariseBuild } from '@shared/runs/pallet-build'
import { isMissingFrom, withoutRefuted, type Witness } from '@shared/runs/refutation'
import type { FrontPlan, RunMeasure, RunSample, RunStatus, RunSummary } from '@shared/runs/run'
import type { RunSettings } from '@shared/runs/settings'
import type { Shipment } from '@shared/model/shipment'
import type { PalletEdits } from '@shared/workbench/carton-moves'
import type { Database } from 'better-sqlite3'
import { fingerprintOf, pack, unpack } from './encoding'
import type { PlanStore } from './plans'

/** A run that is this far past its limit has no living owner, even if another program now has its process id. */
const OVERDUE_SECONDS = 60

/** The releases that stored no measure had no other. */
const WORST_DELAY: RunMeasure = { measure: 'worst', isWeighted: false }

interface RunRow {
  id: number
  shipment_id: number
  started_at: string
  process_id: number
  settings: string
  status: RunStatus
  seconds: number
  failure: string | null
  chosen_plan_id: number | null
  out_of_date: number
}

export interface RunState {
  status: RunStatus
  seconds: number
  front?: FrontPlan[]
  thinnedFrom?: number
  failure?: Failure
  samples?: RunSample[]
}

/** What the planner has done to a run's pallets. */
export interface Handwork {
  edits: PalletEdits
  /** When they last changed. ISO 8601, UTC. */
  editedAt?: string
  /** The ids of the run's pallets that were made by hand in earlier runs. */
  inherited: string[]
}

const SELECT = `SELECT runs.*, runs.fingerprint <> shipments.fingerprint AS out_of_date
  FROM runs JOIN shipments ON shipments.id = shipment_id`

function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

export class RunStore {
  /** The runs that this process is working on. */
  private readonly own = new Set<number>()

  constructor(
    private readonly database: Database,
    private readonly plans: PlanStore,
  ) {}

  create(shipmentId: number, shipment: Shipment, settings: RunSettings): number {
    const write = (): number => {
      const { lastInsertRowid } = this.database
        .prepare(
          "INSERT INTO runs (shipment_id, started_at, process_id, settings, fingerprint, status) VALUES (?, ?, ?, ?, ?, 'running')",
        )
        .run(shipmentId, new Date().toISOString(), process.pid, JSON.stringify(settings), fingerprintOf(shipment))
      this.writeDocument(Number(lastInsertRowid), 'shipment', shipment)
      // Apart from the shipment, so that a list of runs need not unpack each one's.
      const words = new Wording(shipment)
      const measure: RunMeasure = { measure: words.measure, isWeighted: words.isWeighted() }
      this.writeDocument(Number(lastInsertRowid), 'measure', measure)
      return Number(lastInsertRowid)
    }
    const id = this.database.transaction(write).immediate()
    this.own.add(id)
    return id
  }

  /** Call this before any plan is recorded. The fingerprint stays the draft's. */
  recordPallets(id: number, shipment: PalletisedShipment, seconds: number, inherited: string[]): void {
    const build: RunSummary['build'] = { ...summariseBuild(shipment), seconds }
    const write = (): void => {
      this.writeDocument(id, 'shipment', shipment)
      this.writeDocument(id, 'build', build)
      if (inherited.length) this.writeDocument(id, 'handwork', { edits: [], inherited } satisfies Handwork)
    }
    this.database.transaction(write).immediate()
  }

  handwork(id: number): Handwork {
    return this.readDocument<Handwork>(id, 'handwork') ?? { edits: [], inherited: [] }
  }

  savePalletEdits(id: number, edits: PalletEdits): void {
    this.writeDocument(id, 'handwork', { ...this.handwork(id), edits, editedAt: new Date().toISOString() })
  }

  /** The run whose pallets are the latest word: the last with plans, unless cartons were moved in another since it began. */
  lastWithPallets(shipmentId: number): RunSummary | undefined {
    const last = this.lastWithPlans(shipmentId)
    const [edited] = this.database
      .prepare<[number], number>(
        "SELECT id FROM runs JOIN run_documents ON run_id = id WHERE shipment_id = ? AND name = 'handwork'",
      )
      .pluck()
      .all(shipmentId)
      .map((id) => ({ id, at: this.handwork(id).editedAt ?? '' }))
      .filter(({ at }) => at > (last?.startedAt ?? ''))
      .sort((a, b) => b.at.localeCompare(a.at))
    if (edited) return this.summary(edited.id)
    return last?.build && last
  }

  /** The front and the status change together or not at all. Returns the claims in them that earlier edits refute. */
  record(id: number, { status, seconds, front, thinnedFrom, failure, samples }: RunState): string[] {
    const write = (): string[] => {
      if (front) {
        this.plans.replaceFront(id, front)
        this.writeDocument(id, 'thinning', { thinnedFrom })
      }
      if (samples) this.writeDocument(id, 'samples', samples)
      this.database
        .prepare('UPDATE runs SET status = ?, seconds = ?, failure = ? WHERE id = ?')
        .run(status, seconds, failure ? JSON.stringify(failure) : null, id)
      return this.witnesses(id).flatMap((witness) => this.withdraw(id, witness))
    }
    try {
      return this.database.transaction(write).immediate()
    } finally {
      if (status !== 'running') this.own.delete(id)
    }
  }

  /**
   * Withdraws every claim that a feasible plan refutes, and returns them in words. A search that is still running may
   * claim the same again, even after that plan is deleted, so its values are kept.
   */
  refute(id: number, { cost, lateness }: Witness): string[] {
    const write = (): string[] => {
      const witness = { cost, lateness }
      const known = this.witnesses(id)
      const isNew = known.every((other) => other.cost > cost || other.lateness > lateness)
      if (isNew && this.summary(id).status === 'running') this.writeDocument(id, 'witnesses', [...known, witness])
      return this.withdraw(id, witness)
    }
    return this.database.transaction(write).immediate()
  }

  /** From now on the plan is kept, whatever the search finds. */
  choose(id: number, planId: number): void {
    const write = (): void => {
      const opened = new Set(this.openedPlans(id)).add(planId)
      const { changes } = this.database
        .prepare(
          'UPDATE runs SET chosen_plan_id = :planId WHERE id = :id AND EXISTS (SELECT 1 FROM plans WHERE run_id = :id AND id = :planId)',
        )
        .run({ id, planId })
      if (!changes) throw new LoadfrontError('not-found', 'That plan is no longer among the options. Choose again.')
      this.writeDocument(id, 'opened', [...opened])
    }
    this.database.transaction(write).immediate()
  }

  /** The ids of all plans that were ever chosen. Of a run from the first release, only the last is known. */
  openedPlans(id: number): number[] {
    return (
      this.readDocument<number[]>(id, 'opened') ??
      this.database
        .prepare<[number], number>('SELECT chosen_plan_id FROM runs WHERE id = ? AND chosen_plan_id IS NOT NULL')
        .pluck()
        .all(id)
    )
  }

  /** Deletes the plans that left the front without being opened. */
  sweep(id: number): void {
    this.database.transaction(() => this.plans.dropSuperseded(id, this.openedPlans(id))).immediate()
  }

  list(shipmentId: number): RunSummary[] {
    const rows = this.database
      .prepare<[number], RunRow>(`${SELECT} WHERE shipment_id = ? ORDER BY runs.id DESC`)
      .all(shipmentId)
    return rows.map((row) => this.summarise(row))
  }

  lastWithPlans(shipmentId: number): RunSummary | undefined {
    const row = this.database
      .prepare<[number], RunRow>(
        `${SELECT} WHERE shipment_id = ? AND EXISTS (SELECT 1 FROM plans WHERE run_id = runs.id AND role = 'front') ORDER BY runs.id DESC`,
      )
      .get(shipmentId)
    return row && this.summarise(row)
  }

  summary(id: number): RunSummary {
    const row = this.database.prepare<[number], RunRow>(`${SELECT} WHERE runs.id = ?`).get(id)
    if (!row) throw new LoadfrontError('not-found', 'That run does not exist.')
    return this.summarise(row)
  }

  /** The shipment as it was when the run started, with its pallets once they are built. */
  shipment(id: number): PalletisedShipment {
    const shipment = this.readDocument<PalletisedShipment>(id, 'shipment')
    if (!shipment) throw new LoadfrontError('not-found', 'That run does not exist.')
    return shipment
  }

  evaluator(id: number): Evaluator {
    return new Evaluator(this.shipment(id))
  }

  /** Empty until the run has ended. */
  samples(id: number): RunSample[] {
    return this.readDocument<RunSample[]>(id, 'samples') ?? []
  }

  private witnesses(id: number): Witness[] {
    return this.readDocument<Witness[]>(id, 'witnesses') ?? []
  }

  private withdraw(id: number, witness: Witness): string[] {
    const run = this.summary(id)
    const claims: string[] = []
    for (const plan of [...run.plans, ...run.edits, ...this.plans.summaries(id, 'superseded')]) {
      const kept = withoutRefuted(plan, witness, run.settings.objectives)
      if (kept !== plan) this.plans.rewrite(id, kept)
      for (const bound of ['costBound', 'boundIfLessLate'] as const)
        if (kept[bound] !== plan[bound]) claims.push(`${bound} ${plan[bound]} of plan ${plan.id}`)
    }
    if (run.status === 'proved' && (claims.length || isMissingFrom(run, witness))) {
      this.database.prepare("UPDATE runs SET status = 'finished' WHERE id = ?").run(id)
      claims.push('the proof of the whole front')
    }
    const by = `A plan made by hand costs ${witness.cost} at lateness ${witness.lateness}`
    return claims.length ? [`${by}. Withdrawn: ${claims.join(', ')}.`] : []
  }

  private writeDocument(id: number, name: string, value: unknown): void {
    this.database
      .prepare('INSERT OR REPLACE INTO run_documents (run_id, name, body) VALUES (?, ?, ?)')
      .run(id, name, pack(value))
  }

  private readDocument<Value>(id: number, name: string): Value | undefined {
    const row = this.database
      .prepare<[number, string], { body: Buffer }>('SELECT body FROM run_documents WHERE run_id = ? AND name = ?')
      .get(id, name)
    return row && unpack<Value>(row.body)
  }

  private isAbandoned(row: RunRow, { timeLimit }: RunSettings): boolean {
    if (row.status !== 'running' || this.own.has(row.id)) return false
    const overdue = Date.now() - Date.parse(row.started_at) > 1000 * (timeLimit + OVERDUE_SECONDS)
    return overdue || row.process_id === process.pid || !isAlive(row.process_id)
  }

  private summarise(row: RunRow): RunSummary {
    const settings: RunSettings = JSON.parse(row.settings)
    const opened = this.openedPlans(row.id)
    return {
      id: row.id,
      shipmentId: row.shipment_id,
      startedAt: row.started_at,
      settings,
      ...(this.readDocument<RunMeasure>(row.id, 'measure') ?? WORST_DELAY),
      status: this.isAbandoned(row, settings) ? 'interrupted' : row.status,
      seconds: row.seconds,
      build: this.readDocument<RunSummary['build']>(row.id, 'build'),
      plans: this.plans.summaries(row.id, 'front'),
      thinnedFrom: this.readDocument<Pick<RunState, 'thinnedFrom'>>(row.id, 'thinning')?.thinnedFrom,
      edits: this.plans.summaries(row.id, 'edited'),
      replaced: this.plans.summaries(row.id, 'superseded').filter(({ id }) => opened.includes(id)),
      chosenPlanId: row.chosen_plan_id ?? undefined,
      outOfDate: row.out_of_date === 1,
      failure: row.failure ? JSON.parse(row.failure) : undefined,
    }
  }
}
