// The entry point of the worker of `askAsync`.
import { serve } from './platform.js';

serve();
