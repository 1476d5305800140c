import { Component, signal } from '@angular/core';
import { Price } from './price';

@Component({
  selector: 'app-shop',
  imports: [Price],
  template: `
    <app-price [sku]="sku()" [price]="price()" (played)="ends.set(ends() + 1)" />
    <app-price sku="late" [price]="fetched()" />
    @defer (hydrate on idle) {
      <app-price sku="deferred" [price]="9" />
    }
    <button (click)="fetched.set(7)">Fetch</button>
    <button (click)="price.set(price() + 1)">Raise</button>
    <button (click)="sku.set('jam'); price.set(1)">Next</button>
    <p>Ends: {{ ends() }}</p>
  `,
})
export default class Shop {
  sku = signal('tea');
  price = signal(5);
  fetched = signal<number | undefined>(undefined);
  ends = signal(0);
}
