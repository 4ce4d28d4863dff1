import { cartLifetime, checkoutUrl } from './config.ts.m4';
import plans from './plans.json.m4';
import './plans.css.m4';

console.log(`${checkoutUrl('shop.example')} keeps a cart for ${cartLifetime} ms`);
for (const { tier, seats, price } of plans) console.log(`Tier ${tier}: ${seats} for $${price}`);
