divert(-1)
ifdef(`STAGE', `', `define(`STAGE', `local')')

# PICK(in production, in preview, locally)
define(`PICK', `ifelse(
  STAGE, `production', `$1',
  STAGE, `preview', `$2',
  STAGE, `local', `$3',
  `errprint(`there is no stage named 'STAGE)m4exit(1)')')

define(`REPLICAS', PICK(12, 2, 1))
divert(0)dnl
