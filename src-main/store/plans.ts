import { LoadfrontError } from '@shared/basics/errors'
import { maxOf } from '@shared/basics/numbers'
import type { Evaluator } from '@shared/evaluation/evaluate'
import { compareBy } from '@shared/fronts/pareto'
import { OBJECTIVES, type Plan } from '@shared/model/plan'
import { summarisePlan, type FrontPlan, type PlanSummary } from '@shared/runs/run'
import Sqlite, { type Database } from 'better-sqlite3'
import { pack, unpack } from './encoding'

/** A plan that a better one has replaced stays for a while, since the planner may be about to open it, and for good once opened. */
type Role = 'front' | 'superseded' | 'edited'

/** Far above the ids that a search, which may still be running, gives out. */
const FIRST_EDIT_ID = 1_000_000_000

export class PlanStore {
  constructor(
    private readonly database: Database,
    private readonly evaluatorOf: (runId: number) => Evaluator,
  ) {}

  summaries(runId: number, role: Role): PlanSummary[] {
    const summaries = this.database
      .prepare<[number, Role], { summary: string }>('SELECT summary FROM plans WHERE run_id = ? AND role = ?')
      .all(runId, role)
      .map(({ summary }): PlanSummary => JSON.parse(summary))
    const incomplete = summaries.filter(({ latenessBy }) => latenessBy === undefined)
    if (incomplete.length) this.complete(runId, incomplete)
    return summaries.sort(compareBy(OBJECTIVES))
  }

  get(runId: number, planId: number): Plan {
    const row = this.database
      .prepare<[number, number], { summary: string; body: Buffer }>(
        'SELECT summary, body FROM plans JOIN plan_bins USING (run_id) WHERE run_id = ? AND id = ? AND plan_id = id',
      )
      .get(runId, planId)
    if (!row)
      throw new LoadfrontError(
        'not-found',
        'That plan has been replaced by a better one. Choose again from the options.',
      )
    const { cost, lateness, imbalance, costBound, boundIfLessLate }: PlanSummary = JSON.parse(row.summary)
    return {
      cost,
      lateness,
      imbalance,
      costBound,
      boundIfLessLate,
      ...unpack<Pick<Plan, 'bins' | 'unpacked'>>(row.body),
    }
  }

  /** Call this inside a transaction. Only the plans that are new have their bins written. */
  replaceFront(runId: number, front: FrontPlan[]): void {
    this.database.prepare("UPDATE plans SET role = 'superseded' WHERE run_id = ? AND role = 'front'").run(runId)
    const update = this.database.prepare("UPDATE plans SET role = 'front', summary = ? WHERE run_id = ? AND id = ?")
    for (const entry of front) {
      if (!update.run(JSON.stringify(summarisePlan(entry)), runId, entry.id).changes) this.insert(runId, entry, 'front')
    }
  }

  /** Call this inside a transaction. */
  rewrite(runId: number, summary: PlanSummary): void {
    this.database
      .prepare('UPDATE plans SET summary = ? WHERE run_id = ? AND id = ?')
      .run(JSON.stringify(summary), runId, summary.id)
  }

  dropSuperseded(runId: number, except: number[]): void {
    this.database
      .prepare(
        "DELETE FROM plans WHERE run_id = ? AND role = 'superseded' AND id NOT IN (SELECT value FROM json_each(?))",
      )
      .run(runId, JSON.stringify(except))
  }

  /** A new edit takes none of the `usedIds`, since another window may still hold one whose plan was deleted. */
  saveEdit(runId: number, plan: Plan, replacing: number | undefined, usedIds: number[]): number {
    const write = (): number => {
      const last =
        this.database.prepare<[number], number>('SELECT max(id) FROM plans WHERE run_id = ?').pluck().get(runId) ?? 0
      const fresh = Math.max(maxOf(usedIds, (id) => id, last) + 1, FIRST_EDIT_ID)
      const id = replacing !== undefined && this.deleteEdit(runId, replacing) ? replacing : fresh
      this.insert(runId, { id, plan, tidiness: this.evaluatorOf(runId).counts(plan.bins) }, 'edited')
      return id
    }
    return this.database.transaction(write).immediate()
  }

  /** Says whether there was such an edit. The front's own plans cannot be deleted. */
  deleteEdit(runId: number, planId: number): boolean {
    return (
      this.database.prepare("DELETE FROM plans WHERE run_id = ? AND id = ? AND role = 'edited'").run(runId, planId)
        .changes > 0
    )
  }

  /** Earlier releases stored fewer counts. The rest are made on first reading, and kept. */
  private complete(runId: number, summaries: PlanSummary[]): void {
    const evaluator = this.evaluatorOf(runId)
    const counts = summaries.map(({ id }) => evaluator.counts(this.get(runId, id).bins))
    summaries.forEach((summary, index) => Object.assign(summary, counts[index]))
    const patch = this.database.prepare('UPDATE plans SET summary = json_patch(summary, ?) WHERE run_id = ? AND id = ?')
    const write = (): void => summaries.forEach(({ id }, index) => patch.run(JSON.stringify(counts[index]), runId, id))
    try {
      this.database.transaction(write).immediate()
    } catch (error) {
      // A full disk must not keep a run from opening. They are counted again next time.
      if (!(error instanceof Sqlite.SqliteError)) throw error
    }
  }

  private insert(runId: number, entry: FrontPlan, role: Role): void {
    const { bins, unpacked } = entry.plan
    this.database
      .prepare('INSERT INTO plans (run_id, id, role, summary) VALUES (?, ?, ?, ?)')
      .run(runId, entry.id, role, JSON.stringify(summarisePlan(entry)))
    this.database
      .prepare('INSERT INTO plan_bins (run_id, plan_id, body) VALUES (?, ?, ?)')
      .run(runId, entry.id, pack({ bins, unpacked }))
  }
}
