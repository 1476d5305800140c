import { CUSTOM_ELEMENTS_SCHEMA, Component, input, output } from '@angular/core';
import 'flash-on/mini';

@Component({
  selector: 'app-badge',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <flash-on #badge [attr.trigger]="count()" (play-start)="trend.emit($event.detail.trend)" />
    <button (click)="badge.cancel()">Dismiss</button>
  `,
})
export class Badge {
  count = input.required<number>();
  trend = output<'up' | 'down' | undefined>();
}
