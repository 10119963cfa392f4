// Generated from source.ts by `npm run generate:angular`.
import type { DoCheck, OnDestroy } from '@angular/core';
import type { AsyncValidator, ControlValueAccessor, ValidationErrors } from '@angular/forms';
import { type Observable } from 'rxjs';
import type { ShaclForm } from '../index.js';
import * as i0 from "@angular/core";
/**
 * Binds `<shacl-form>` and `<instance-select>` to `ngModel`, `formControl` and `formControlName`. A form's control is
 * pending while it loads, and invalid while its record is, with the problems in `errors.shacl`.
 *
 * @example
 * Component({ imports: [ReactiveFormsModule, ShaclControl], schemas: [CUSTOM_ELEMENTS_SCHEMA],
 *   template: '<shacl-form shapes="shapes.ttl" [formControl]="record"></shacl-form>' })
 */
export declare class ShaclControl implements ControlValueAccessor, AsyncValidator, DoCheck, OnDestroy {
    private readonly element;
    private readonly zone;
    private readonly view;
    private readonly injector;
    private onChange?;
    private onTouched?;
    private onValidatorChange?;
    private endPending?;
    private wasTouched;
    private wasEdited;
    private readonly binding;
    set mode(mode: ShaclForm['mode']);
    set layout(layout: ShaclForm['layout']);
    set collapse(collapse: ShaclForm['collapse']);
    set valueFormat(valueFormat: ShaclForm['valueFormat']);
    writeValue(value: unknown): void;
    registerOnChange(onChange: (value: unknown) => void): void;
    registerOnTouched(onTouched: () => void): void;
    registerOnValidatorChange(onValidatorChange: () => void): void;
    setDisabledState(isDisabled: boolean): void;
    /** A verdict that is known is given at once, so the control is pending only while there is something to wait for. */
    validate(): Observable<ValidationErrors | null> | Promise<null>;
    /** A control that the application marks as touched, as on submitting, shows all its problems. */
    ngDoCheck(): void;
    ngOnDestroy(): void;
    /** Looked up late, since Angular's directive injects this one. */
    private get control();
    private inAngular;
    static ɵfac: i0.ɵɵFactoryDeclaration<ShaclControl, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<ShaclControl, "shacl-form[ngModel]:not([ngDefaultControl]), instance-select[ngModel]:not([ngDefaultControl]),    shacl-form[formControl]:not([ngDefaultControl]), instance-select[formControl]:not([ngDefaultControl]),    shacl-form[formControlName]:not([ngDefaultControl]), instance-select[formControlName]:not([ngDefaultControl])", never, { "mode": { "alias": "mode"; "required": false; }; "layout": { "alias": "layout"; "required": false; }; "collapse": { "alias": "collapse"; "required": false; }; "valueFormat": { "alias": "value-format"; "required": false; }; }, {}, never, never, true, never>;
}
