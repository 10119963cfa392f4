import { JsonPipe } from '@angular/common'
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core'
import { FormControl, ReactiveFormsModule } from '@angular/forms'
import type { RecordJson } from 'shacl-elements'
import { ShaclControl } from 'shacl-elements/angular'

const SHAPES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <http://schema.org/> .
  [] sh:targetClass schema:Book ;
     sh:property [ sh:path schema:name ; sh:name "Title" ; sh:minCount 1 ; sh:maxCount 1 ] .`

@Component({
  selector: 'app-root',
  imports: [JsonPipe, ReactiveFormsModule, ShaclControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <shacl-form [shapes]="shapes" value-format="json" [formControl]="book"></shacl-form>
    <output>{{ book.valid ? (book.value | json) : 'Not complete' }}</output>
  `,
})
export class Book {
  readonly shapes = SHAPES
  readonly book = new FormControl<RecordJson | null>(null)
}
