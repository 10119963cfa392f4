export class NotGivenYet extends Error {}
export class StillLoading extends Error {}
