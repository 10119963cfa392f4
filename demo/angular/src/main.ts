import { JsonPipe } from '@angular/common'
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core'
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms'
import { bootstrapApplication } from '@angular/platform-browser'
import 'shacl-elements'
import type { FormChangeDetail } from 'shacl-elements'
import { Book } from './book'
import { People } from './people'

@Component({
  selector: 'app-root',
  imports: [FormsModule, JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button (click)="isShown.set(!isShown())">Toggle</button>
    <a href="?people">Forms that know their validity</a>
    @if (isShown()) {
      <rdf-store config="config.yaml">
        <h1><rdf-label [subject]="record()"></rdf-label></h1>
        <instance-select
          label="Publication"
          of-class="cat:Publication"
          ngDefaultControl
          [(ngModel)]="record"
        ></instance-select>
        <shacl-form
          shape="cat:PublicationShape"
          [subject]="record()"
          ngDefaultControl
          [formControl]="turtle"
          (change)="onChange($event)"
        >
          <button (click)="doi.show()">Look up a DOI</button>
          <wizard-dialog #doi wizard="DOIWizard"></wizard-dialog>
        </shacl-form>
        <h2>A new person</h2>
        <instance-select label="Mentor" of-class="cat:Person" ngDefaultControl [formControl]="mentor"></instance-select>
        <shacl-form shape="cat:PersonShape" create no-buttons ngDefaultControl [(ngModel)]="person"></shacl-form>
      </rdf-store>
    }
    <pre id="state">{{
      { record: record(), isValid: isValid(), turtle: turtle.value, mentor: mentor.value, person: person() } | json
    }}</pre>
  `,
})
class App {
  readonly isShown = signal(true)
  readonly isValid = signal(true)
  readonly record = signal('id:rewetting')
  readonly turtle = new FormControl('')
  readonly mentor = new FormControl('id:moreau')
  readonly person = signal('<urn:example:new> <http://schema.org/familyName> "From the model" .')

  onChange(event: Event): void {
    this.isValid.set((event as CustomEvent<FormChangeDetail>).detail.valid)
  }
}

void bootstrapApplication({ '?people': People, '?book': Book }[location.search] ?? App)
