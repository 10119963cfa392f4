// shacl-vue's year editors, under its names.
import { datatypeOf } from '../../../src/foundations/rdf/datatypes/index.js'
import { xsd } from '../../../src/foundations/rdf/namespaces.js'
import type { Term } from '../../../src/foundations/rdf/terms.js'
import { fieldPart } from '../../ui/field-parts.js'
import type { Editor } from '../widgets.js'
import { datatypeFor, holdsLine, wantsResource } from './text-box.js'
import type { YearEditorName } from './year-box.js'

const box = fieldPart(() => import('./year-box.js'))

function yearEditor(name: YearEditorName, own: Term): Editor {
  return {
    name,
    rank(rule, value) {
      if (!holdsLine(value) || wantsResource(rule, value)) return -1
      const datatype = datatypeFor(rule, value)
      if (datatype.equals(own)) return rule.datatypes.length && rule.variants.length === 1 ? 11 : 0
      return !rule.datatypes.length || datatypeOf(datatype).isValid(datatypeOf(own).example!) ? 0 : -1
    },
    render: context => box.current?.yearBox(context, name, own),
  }
}

export const yearField = yearEditor('W3CISO8601YearEditor', xsd.gYear)
export const yearMonthField = yearEditor('W3CISO8601YearMonthEditor', xsd.gYearMonth)
