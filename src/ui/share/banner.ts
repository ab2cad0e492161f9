import { create } from 'zustand';

/** A link's banner can be put away, and brought back from the toolbar. */
export const useBanner = create(() => ({ isDismissed: false }));
