import { cartLifetime, checkoutUrl } from './config.ts.m4';
import plans from './plans.json.m4';
import './plans.css.m4';

console.log(`${checkoutUrl('shop.example')} keeps a cart for ${cartLifetime} ms`);
for (const { tier, seats, price } of plans) console.log(`Tier ${tier}: ${seats} for $${price}`);

// m4_if(SHOP == 'wholesale')
console.log('Resellers pay by invoice');
// m4_else
console.log('Customers pay by card');
// m4_endif
