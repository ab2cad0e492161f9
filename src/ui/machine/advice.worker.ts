import { Channel } from '../../engine/worker/channel.ts';
import { ADVICE } from './advice.ts';

// The caller hears of a failure, and goes without the advice.
new Channel(self, ADVICE, () => {});
