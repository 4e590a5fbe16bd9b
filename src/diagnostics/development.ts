/** Whether the extra checks and warnings are on. The production builds replace this module, and so drop them. */
export const DEVELOPMENT: boolean = true;
