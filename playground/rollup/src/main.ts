import { edition, rightsIn } from './rights.ts.m4';
import roles from './roles.json.m4';
import './badges.css.m4';

for (const [role, mask] of Object.entries(roles)) {
  console.log(`In the ${edition} edition, the ${role} may ${rightsIn(mask).join(', ')}`);
}
