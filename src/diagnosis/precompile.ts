import { precompilePlaybooks } from './load.ts';

// The last step of the build.
precompilePlaybooks();
