// These classes have no decorators. The build adds their selectors, inputs and outputs in Angular's partially compiled
// form, from the table in tools/build/declare-directives.js.

import * as ng from '@angular/core';
import type { EmbeddedViewRef, OnChanges, OnDestroy, OnInit, SimpleChanges } from '@angular/core';
import type { AppPopup } from '../core/elements/app-popup.js';
import { hasDocument } from '../platform/document.js';
import { bindAfterRender, type PopupBinding } from './bind-after-render.js';
import { splitSettings } from './bind-popup.js';
import { requireVersion } from './require-version.js';
import type { BindingProps } from './tags.js';

export type { BindingProps };

/** What an input of `PopupDirective` takes: the setting's value, or the text of a plain attribute. */
export type PopupInput<Name extends keyof BindingProps> =
  | BindingProps[Name]
  | (true extends BindingProps[Name] ? '' | 'true' | 'false' : never)
  | (number extends BindingProps[Name] ? `${number}` : never)
  | null;

/** The variables of `<ng-template popupContent let-dismiss="dismiss">`. */
export interface PopupContentContext {
  /** Closes the popup with `result`. */
  dismiss: (result?: unknown) => void;
}

/**
 * Binds `<app-popup>`, or a tag of your own that has `appPopup`: `<app-popup [(open)]="isOpen">`. Every setting is a
 * typed input, and the component needs no schema.
 */
export class PopupDirective implements OnChanges, OnDestroy {
  /** The popup's element. */
  readonly element: AppPopup = ng.inject<ng.ElementRef<AppPopup>>(ng.ElementRef).nativeElement;
  /** Emits when the popup opens or closes by itself. */
  readonly openChange = new ng.EventEmitter<boolean>();
  /** Keeps what is in `<ng-template popupContent>` rendered while the popup is closed. Default: false. */
  keepMounted: PopupInput<'keepMounted'>;

  /** @internal The `popupContent` templates inside this popup. */
  readonly contents = new Set<PopupContentDirective>();

  readonly #hostView = ng.inject(ng.ChangeDetectorRef);
  readonly #lifetime = new AbortController();
  /** There is none on a server. */
  readonly #binding: PopupBinding | undefined;
  /** True from `opening` until `closed`. */
  #isShowing = false;

  constructor() {
    requireVersion('Angular', '18', ng.VERSION.full);
    if (!hasDocument()) return;
    const zone = ng.inject(ng.NgZone);
    const component = {
      setOpen: (isOpen: boolean) => zone.run(() => this.#reportOpen(isOpen)),
      mountContent: () => zone.run(() => this.#setShowing(true)),
      unmountContent: () => zone.run(() => this.#setShowing(false)),
    };
    this.#binding = zone.runOutsideAngular(() => bindAfterRender(this.element, component, this.#lifetime.signal));
  }

  /** @internal */
  get needsContent(): boolean {
    return this.#isShowing || ng.booleanAttribute(this.keepMounted);
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.#binding?.setSettings(splitSettings(this).settings); // Angular has set each input as a property.
    if (changes['open']) this.#binding?.setOpen(ng.booleanAttribute(changes['open'].currentValue));
    if (changes['keepMounted']) for (const content of this.contents) content.update();
  }

  ngOnDestroy(): void {
    this.#lifetime.abort();
  }

  #reportOpen(isOpen: boolean): void {
    if (!this.openChange.observed) return;
    this.openChange.emit(isOpen);
    // Angular must see the new value now. If a later handler set it back first, the binding would seem unchanged.
    if (!this.#lifetime.signal.aborted) this.#hostView.detectChanges();
  }

  #setShowing(isShowing: boolean): void {
    this.#isShowing = isShowing;
    // The new views render at once, so that the popup can be named, measured and focused.
    for (const content of this.contents) content.update()?.detectChanges();
    if (this.contents.size > 0) this.#hostView.markForCheck(); // The host's view queries have changed.
  }
}

/** Renders an `<ng-template popupContent>` from its popup's `opening` until `closed`. */
export class PopupContentDirective implements OnInit, OnDestroy {
  readonly #popup = ng.inject(PopupDirective, { optional: true }) ?? throwOutsidePopup();
  readonly #template = ng.inject<ng.TemplateRef<PopupContentContext>>(ng.TemplateRef);
  readonly #container = ng.inject(ng.ViewContainerRef);

  /** Tells Angular's type checker what the template's variables are. */
  static ngTemplateContextGuard(_directive: PopupContentDirective, context: unknown): context is PopupContentContext {
    return context !== undefined;
  }

  ngOnInit(): void {
    this.#popup.contents.add(this);
    this.update();
  }

  ngOnDestroy(): void {
    this.#popup.contents.delete(this);
  }

  /** @internal Creates or destroys the view, as the popup needs. Returns the view if it is new. */
  update(): EmbeddedViewRef<PopupContentContext> | undefined {
    if (!this.#popup.needsContent) {
      this.#container.clear();
    } else if (this.#container.length === 0) {
      const dismiss = (result?: unknown) => this.#popup.element.dismiss(result);
      return this.#container.createEmbeddedView(this.#template, { dismiss });
    }
    return undefined;
  }
}

function throwOutsidePopup(): never {
  throw new Error(
    '<ng-template popupContent> is not inside a popup. Put it in an <app-popup>, and add PopupDirective to the ' +
      "component's imports.",
  );
}
