m4_include(<~site.m4~>)m4_dnl
import styles from '../styles/legacy.m4.module.scss';

export default function Legacy() {
  return <h1 className={styles.title}>GREETING m4_ifelse(OVERRIDE, <~~>, <~EDITION~>, <~OVERRIDE~>)</h1>;
}
