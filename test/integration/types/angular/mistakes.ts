import { Component } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { ShaclControl } from 'shacl-elements/angular'

// With CUSTOM_ELEMENTS_SCHEMA, Angular would let the unknown property pass.
@Component({
  imports: [FormsModule, ShaclControl],
  template: `<shacl-form ngModel layout="step" value-format="jsno" [subjct]="1"></shacl-form>`,
})
export class Mistakes {}
