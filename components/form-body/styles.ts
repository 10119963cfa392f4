import { textStyles } from '../ui/text.styles.js'
import { theme } from '../ui/theme.styles.js'
import { formStyles } from './form.styles.js'
import { layoutStyles } from './layout.styles.js'
import { structureStyles } from './structure.styles.js'

/** For every element that shows a form in its shadow root. */
export const formBodyStyles = [theme, formStyles, structureStyles, textStyles, layoutStyles]
