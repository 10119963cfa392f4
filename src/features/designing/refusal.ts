import type { DesignerTextKey } from '../../foundations/i18n/designer/en.js'

/** An input that would make the shapes wrong. The design stays as it was, and the text with this key says why. */
export class Refusal extends Error {
  constructor(
    readonly reason: DesignerTextKey,
    readonly values: Record<string, string | number> = {},
  ) {
    super(reason)
  }
}
