import data from '../lib/data.json.m4';
import styles from './card.module.css.m4';

export function Card() {
  return <p className={styles.card}>{data.power + m4_incr(0)}</p>;
}
