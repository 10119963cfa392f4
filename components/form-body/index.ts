import '../instance-select/index.js'
import '../instance-upload/index.js'
import '../sparql-table/index.js'
import { define } from '../ui/tags.js'
import { ChunkElement } from './chunk.js'
import { FieldElement } from './field-element.js'
import { BodyElement } from './form-body.js'
import { NodeElement } from './node-element.js'

define('shacl-form-chunk', ChunkElement)
define('shacl-form-field', FieldElement)
define('shacl-form-node', NodeElement)
define('shacl-form-body', BodyElement)
