// Only Angular's compiler reads this file. After a change, run: npm run generate:angular
import { ChangeDetectorRef, Directive, ElementRef, forwardRef, inject, Injector, Input, NgZone } from '@angular/core'
import type { DoCheck, OnDestroy } from '@angular/core'
import { NG_ASYNC_VALIDATORS, NG_VALUE_ACCESSOR, NgControl } from '@angular/forms'
import type { AbstractControl, AsyncValidator, ControlValueAccessor, ValidationErrors } from '@angular/forms'
import { of, type Observable } from 'rxjs'
import { bind } from '../bindings/bind.js'
import type { ShaclForm } from '../index.js'

/**
 * Binds `<shacl-form>` and `<instance-select>` to `ngModel`, `formControl` and `formControlName`. A form's control is
 * pending while it loads, and invalid while its record is, with the problems in `errors.shacl`.
 *
 * @example
 * Component({ imports: [ReactiveFormsModule, ShaclControl], schemas: [CUSTOM_ELEMENTS_SCHEMA],
 *   template: '<shacl-form shapes="shapes.ttl" [formControl]="record"></shacl-form>' })
 */
@Directive({
  selector: `shacl-form[ngModel]:not([ngDefaultControl]), instance-select[ngModel]:not([ngDefaultControl]),
    shacl-form[formControl]:not([ngDefaultControl]), instance-select[formControl]:not([ngDefaultControl]),
    shacl-form[formControlName]:not([ngDefaultControl]), instance-select[formControlName]:not([ngDefaultControl])`,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ShaclControl), multi: true },
    { provide: NG_ASYNC_VALIDATORS, useExisting: forwardRef(() => ShaclControl), multi: true },
  ],
})
export class ShaclControl implements ControlValueAccessor, AsyncValidator, DoCheck, OnDestroy {
  private readonly element: HTMLElement = inject(ElementRef).nativeElement
  private readonly zone = inject(NgZone)
  private readonly view = inject(ChangeDetectorRef)
  private readonly injector = inject(Injector)
  private onChange?: (value: unknown) => void
  private onTouched?: () => void
  private onValidatorChange?: () => void
  private endPending?: (errors: null) => void
  private wasTouched = false
  private wasEdited = false

  private readonly binding = bind(this.element, {
    onValue: (value, isEdit) =>
      this.inAngular(() => {
        this.wasEdited ||= isEdit
        // `onChange` would mark the control as dirty.
        if (isEdit) this.onChange?.(value)
        else this.control?.setValue(value)
      }),
    onVerdict: () => this.inAngular(() => this.onValidatorChange?.()),
    onLeave: () =>
      this.inAngular(() => {
        this.onTouched?.()
        this.wasTouched = !!this.control?.touched
      }),
  })

  // Angular checks no attribute of a custom element. These take one of a few words, so as inputs a typo fails the build.
  @Input() set mode(mode: ShaclForm['mode']) {
    Object.assign(this.element, { mode })
  }

  @Input() set layout(layout: ShaclForm['layout']) {
    Object.assign(this.element, { layout })
  }

  @Input() set collapse(collapse: ShaclForm['collapse']) {
    Object.assign(this.element, { collapse })
  }

  @Input('value-format') set valueFormat(valueFormat: ShaclForm['valueFormat']) {
    Object.assign(this.element, { valueFormat })
  }

  writeValue(value: unknown): void {
    const { control } = this
    // Angular does not tell an accessor of a reset, but only a reset makes an edited control as good as new.
    const isReset = (this.wasEdited || this.wasTouched) && !!control?.pristine && control.untouched
    if (isReset) this.wasEdited = false
    this.binding?.write(value, isReset)
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched
  }

  registerOnValidatorChange(onValidatorChange: () => void): void {
    this.onValidatorChange = onValidatorChange
  }

  setDisabledState(isDisabled: boolean): void {
    if (isDisabled) this.element.setAttribute('disabled', '')
    else this.element.removeAttribute('disabled')
  }

  /** A verdict that is known is given at once, so the control is pending only while there is something to wait for. */
  validate(): Observable<ValidationErrors | null> | Promise<null> {
    const verdict = this.binding?.verdict ?? []
    // Angular asks again when the verdict has come.
    if (verdict === 'pending') return new Promise(resolve => (this.endPending = resolve))
    return of(verdict.length ? { shacl: verdict } : null)
  }

  /** A control that the application marks as touched, as on submitting, shows all its problems. */
  ngDoCheck(): void {
    const isTouched = !!this.control?.touched
    if (isTouched && !this.wasTouched) this.binding?.showProblems()
    this.wasTouched = isTouched
  }

  ngOnDestroy(): void {
    this.binding?.stop()
    this.endPending?.(null)
  }

  /** Looked up late, since Angular's directive injects this one. */
  private get control(): AbstractControl | null | undefined {
    return this.injector.get(NgControl, null, { self: true })?.control
  }

  private inAngular(change: () => void): void {
    this.zone.run(() => {
      change()
      this.view.markForCheck()
    })
  }
}
