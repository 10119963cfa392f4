// Generated from source.ts by `npm run generate:angular`.
import { ChangeDetectorRef, Directive, ElementRef, forwardRef, inject, Injector, Input, NgZone } from '@angular/core';
import { NG_ASYNC_VALIDATORS, NG_VALUE_ACCESSOR, NgControl } from '@angular/forms';
import { of } from 'rxjs';
import { bind } from '../bindings/bind.ts';
import * as i0 from "@angular/core";
/**
 * Binds `<shacl-form>` and `<instance-select>` to `ngModel`, `formControl` and `formControlName`. A form's control is
 * pending while it loads, and invalid while its record is, with the problems in `errors.shacl`.
 *
 * @example
 * Component({ imports: [ReactiveFormsModule, ShaclControl], schemas: [CUSTOM_ELEMENTS_SCHEMA],
 *   template: '<shacl-form shapes="shapes.ttl" [formControl]="record"></shacl-form>' })
 */
export class ShaclControl {
    constructor() {
        this.element = inject(ElementRef).nativeElement;
        this.zone = inject(NgZone);
        this.view = inject(ChangeDetectorRef);
        this.injector = inject(Injector);
        this.wasTouched = false;
        this.wasEdited = false;
        this.binding = bind(this.element, {
            onValue: (value, isEdit) => this.inAngular(() => {
                this.wasEdited ||= isEdit;
                // `onChange` would mark the control as dirty.
                if (isEdit)
                    this.onChange?.(value);
                else
                    this.control?.setValue(value);
            }),
            onVerdict: () => this.inAngular(() => this.onValidatorChange?.()),
            onLeave: () => this.inAngular(() => {
                this.onTouched?.();
                this.wasTouched = !!this.control?.touched;
            }),
        });
    }
    // Angular checks no attribute of a custom element. These take one of a few words, so as inputs a typo fails the build.
    set mode(mode) {
        Object.assign(this.element, { mode });
    }
    set layout(layout) {
        Object.assign(this.element, { layout });
    }
    set collapse(collapse) {
        Object.assign(this.element, { collapse });
    }
    set valueFormat(valueFormat) {
        Object.assign(this.element, { valueFormat });
    }
    writeValue(value) {
        const { control } = this;
        // Angular does not tell an accessor of a reset, but only a reset makes an edited control as good as new.
        const isReset = (this.wasEdited || this.wasTouched) && !!control?.pristine && control.untouched;
        if (isReset)
            this.wasEdited = false;
        this.binding?.write(value, isReset);
    }
    registerOnChange(onChange) {
        this.onChange = onChange;
    }
    registerOnTouched(onTouched) {
        this.onTouched = onTouched;
    }
    registerOnValidatorChange(onValidatorChange) {
        this.onValidatorChange = onValidatorChange;
    }
    setDisabledState(isDisabled) {
        if (isDisabled)
            this.element.setAttribute('disabled', '');
        else
            this.element.removeAttribute('disabled');
    }
    /** A verdict that is known is given at once, so the control is pending only while there is something to wait for. */
    validate() {
        const verdict = this.binding?.verdict ?? [];
        // Angular asks again when the verdict has come.
        if (verdict === 'pending')
            return new Promise(resolve => (this.endPending = resolve));
        return of(verdict.length ? { shacl: verdict } : null);
    }
    /** A control that the application marks as touched, as on submitting, shows all its problems. */
    ngDoCheck() {
        const isTouched = !!this.control?.touched;
        if (isTouched && !this.wasTouched)
            this.binding?.showProblems();
        this.wasTouched = isTouched;
    }
    ngOnDestroy() {
        this.binding?.stop();
        this.endPending?.(null);
    }
    /** Looked up late, since Angular's directive injects this one. */
    get control() {
        return this.injector.get(NgControl, null, { self: true })?.control;
    }
    inAngular(change) {
        this.zone.run(() => {
            change();
            this.view.markForCheck();
        });
    }
    static { this.ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: ShaclControl, deps: [], target: i0.ɵɵFactoryTarget.Directive }); }
    static { this.ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "21.2.28", type: ShaclControl, isStandalone: true, selector: "shacl-form[ngModel]:not([ngDefaultControl]), instance-select[ngModel]:not([ngDefaultControl]),\n    shacl-form[formControl]:not([ngDefaultControl]), instance-select[formControl]:not([ngDefaultControl]),\n    shacl-form[formControlName]:not([ngDefaultControl]), instance-select[formControlName]:not([ngDefaultControl])", inputs: { mode: "mode", layout: "layout", collapse: "collapse", valueFormat: ["value-format", "valueFormat"] }, providers: [
            { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ShaclControl), multi: true },
            { provide: NG_ASYNC_VALIDATORS, useExisting: forwardRef(() => ShaclControl), multi: true },
        ], ngImport: i0 }); }
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: ShaclControl, decorators: [{
            type: Directive,
            args: [{
                    selector: `shacl-form[ngModel]:not([ngDefaultControl]), instance-select[ngModel]:not([ngDefaultControl]),
    shacl-form[formControl]:not([ngDefaultControl]), instance-select[formControl]:not([ngDefaultControl]),
    shacl-form[formControlName]:not([ngDefaultControl]), instance-select[formControlName]:not([ngDefaultControl])`,
                    providers: [
                        { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ShaclControl), multi: true },
                        { provide: NG_ASYNC_VALIDATORS, useExisting: forwardRef(() => ShaclControl), multi: true },
                    ],
                }]
        }], propDecorators: { mode: [{
                type: Input
            }], layout: [{
                type: Input
            }], collapse: [{
                type: Input
            }], valueFormat: [{
                type: Input,
                args: ['value-format']
            }] } });
