// Stands in for app-views.ts in hindsight.js, whose core has none of those problems.
export const APP_VIEWS = {};
