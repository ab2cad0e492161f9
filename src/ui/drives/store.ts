import { ALL_DRIVES } from './names.ts';
import { createEarly } from '../controls/early-store.ts';

/** Something that the report offers to do, once. */
export interface Offer {
  label: string;
  run(): unknown;
}

/** What became of one dropped file, where there is more to say than that it was stored. */
export interface Remark {
  source: string;
  outcome: string;
  isProblem?: boolean;
  notes?: string[];
  offers?: Offer[];
}

interface DrivesStore {
  selected: number;
  /** For each drive, a number that grows whenever any tab changes it. */
  revisions: number[];
  /** The drive that files being dragged over the page would land on. */
  dropDrive: number | undefined;
  remarks: Remark[];
  /** Whether the browser has promised, during this visit, not to clear the drives by itself. */
  isPersistent: boolean;
}

export const useDrives = createEarly<DrivesStore>(() => ({
  selected: 0,
  revisions: ALL_DRIVES.map(() => 0),
  dropDrive: undefined,
  remarks: [],
  isPersistent: false,
}));

export function selectDrive(selected: number): void {
  useDrives.setState({ selected });
}

export function driveChanged(drive: number): void {
  useDrives.setState(({ revisions }) => ({ revisions: revisions.with(drive, revisions[drive] + 1) }));
}

export function withdrawOffer(taken: Offer): void {
  useDrives.setState(({ remarks }) => ({
    remarks: remarks.map((remark) => ({ ...remark, offers: remark.offers?.filter((offer) => offer !== taken) })),
  }));
}
