import { JsonPipe } from '@angular/common'
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core'
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms'
import type { FieldProblem, RecordJson } from 'shacl-elements'
import { ShaclControl } from 'shacl-elements/angular'

@Component({
  selector: 'app-root',
  imports: [FormsModule, JsonPipe, ReactiveFormsModule, ShaclControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <rdf-store config="config.yaml">
      <form aria-label="Reactive" [formGroup]="group" (ngSubmit)="send()">
        <shacl-form subject="id:moreau" value-format="json" no-buttons formControlName="person"></shacl-form>
        <instance-select label="Friends" of-class="cat:Person" multiple formControlName="friends"></instance-select>
        <button>Send</button>
        <button type="button" (click)="group.reset()">Reset</button>
        <button type="button" (click)="group.patchValue({ person: { familyName: null } })">Forget the name</button>
        <button type="button" (click)="group.disabled ? group.enable() : group.disable()">Lock</button>
      </form>
      <pre id="reactive">{{ state | json }}</pre>

      <form aria-label="Template-driven" #driven="ngForm">
        <instance-select
          label="Person"
          of-class="cat:Person"
          [(ngModel)]="subject"
          [ngModelOptions]="{ standalone: true }"
        ></instance-select>
        <shacl-form [subject]="subject()" name="person" [(ngModel)]="turtle"></shacl-form>
        <button type="reset">Reset</button>
      </form>
      <pre id="driven">{{
        { status: driven.status, dirty: driven.dirty, touched: driven.touched, subject: subject(), turtle: turtle() }
          | json
      }}</pre>
    </rdf-store>
  `,
})
export class People {
  readonly group = new FormGroup({
    person: new FormControl<RecordJson | null>(null),
    friends: new FormControl(['id:lindqvist']),
  })
  readonly sent = signal<unknown>(undefined)
  readonly subject = signal('id:okafor')
  readonly turtle = signal('')

  get state(): object {
    const { status, dirty, touched, value, controls } = this.group
    const problems: FieldProblem[] = controls.person.errors?.['shacl'] ?? []
    return { status, dirty, touched, ...value, paths: problems.map(each => each.path), sent: this.sent() }
  }

  send(): void {
    if (this.group.valid) this.sent.set(this.group.value.person?.['familyName'])
    else this.group.markAllAsTouched()
  }
}
