import { ToolError } from '../../../files/input.js';
import type { Launcher } from './provers.js';

export const launch: Launcher = () => {
  throw new ToolError('there is no adapter for holpy yet');
};
