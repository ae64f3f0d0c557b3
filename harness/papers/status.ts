/** A claim's status follows from what was last measured for it; nobody types one in. */
import {
  boundsOf,
  type Claim,
  type Paper,
  paperIds,
  readPaper,
  readRecord,
} from '../../references/literature/paper.js';
import { isWithin } from '../verdicts/bounds.js';

export type ClaimStatus = Claim & {
  /** `not-run` only until a new claim's experiment has been recorded. */
  readonly status: 'reproduced' | 'differs' | 'out-of-reach' | 'not-run';
  readonly measured?: number;
  /** The argument of `verify --paper` that measures it again. */
  readonly check?: string;
};

export interface PaperStatus extends Omit<Paper, 'claims'> {
  readonly claims: readonly ClaimStatus[];
}

export function statusOf(paper: string, claim: Claim, measured: number | undefined): ClaimStatus {
  if (!('experiment' in claim)) return { ...claim, status: 'out-of-reach' };
  const status =
    measured === undefined ? 'not-run' : isWithin(measured, boundsOf(claim.expected)) ? 'reproduced' : 'differs';
  return { ...claim, status, measured, check: `${paper}/${claim.experiment}` };
}

export function listPapers(): PaperStatus[] {
  return paperIds().map((id) => {
    const [paper, record] = [readPaper(id), readRecord(id)];
    return { ...paper, claims: paper.claims.map((claim) => statusOf(id, claim, record[claim.id])) };
  });
}
